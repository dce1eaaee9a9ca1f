// SPDX-License-Identifier: GPL-2.0-only
/*
 * The simulator's SPI controller, with spidev as the host of an S6B0756 in 3-pin mode.
 */
#include <linux/spi/spidev.h>
#include <sys/ioctl.h>

#include "lib/harness.h"

#define MHZ	1000000

/* Commands that need nothing before them: set the page address, and no operation. */
#define PAGES	"\xb0\xb1\xb2\xb3\xb4\xb5\xb6\xb7\xb0"
#define NOP	0xe3

FIXTURE(spi) { struct panel *panel; int fd; };

static void use(FIXTURE_DATA(spi) * self, const char *name)
{
	struct panel *p = panel_open(name);

	p->driver = "spidev";
	panel_set(p, "driver_override", p->driver);
	panel_bind(p);
	snprintf(p->node, sizeof(p->node), "/dev/%s", file_find(format("%s/spidev/*", p->sysfs)));
	self->panel = p;
	self->fd = panel_fd(p, O_RDWR);
}

FIXTURE_SETUP(spi) { panels_setup(_metadata); }

FIXTURE_TEARDOWN(spi)
{
	close(self->fd);
	panels_teardown(_metadata);
}

static int try_send(int fd, const void *bytes, size_t len, uint32_t hz)
{
	struct spi_ioc_transfer xfer = { .tx_buf = (uintptr_t)bytes, .len = len, .speed_hz = hz };

	return ioctl(fd, SPI_IOC_MESSAGE(1), &xfer) < 0 ? -errno : 0;
}

static int try_set(int fd, unsigned long request, uint8_t value)
{
	return ioctl(fd, request, &value) ? -errno : 0;
}

TEST_F(spi, mode_0_delivers_bytes_msb_first)
{
	use(self, "like_spi0");
	EXPECT_EQ(0, try_send(self->fd, PAGES, 2, MHZ));
	EXPECT_STREQ("B0 B1", sim_bytes(self->panel));
	EXPECT_EQ(1, sim_counter(self->panel, "spi_messages"));
}

/* The data line is low when the clock rises to its idle level, so each byte arrives halved. */
TEST_F(spi, mode_3_has_an_extra_bit_until_the_clock_has_risen)
{
	use(self, "like_spi0");
	EXPECT_EQ(0, try_set(self->fd, SPI_IOC_WR_MODE, SPI_MODE_3));
	EXPECT_EQ(0, try_send(self->fd, "\x02\x04", 2, MHZ));
	EXPECT_EQ(0, try_send(self->fd, "\x02\x04", 2, MHZ));
	EXPECT_STREQ("01 02 02 04", sim_bytes(self->panel));
	EXPECT_EQ(SPI_MODE_3, sim_state(self->panel, "spi_mode"));
}

/* The neighbour leaves the data line high, so this time the bit is a one. */
TEST_F(spi, a_neighbour_in_mode_0_brings_that_bit_back)
{
	use(self, "shared");
	EXPECT_EQ(0, try_set(self->fd, SPI_IOC_WR_MODE, SPI_MODE_3));
	EXPECT_EQ(0, try_send(self->fd, "\x02\x04", 2, MHZ));
	ASSERT_TRUE(WAIT_FOR(SOON_MS, sim_counter(self->panel, "neighbour_messages")));
	EXPECT_EQ(0, try_send(self->fd, "\x02\x04", 2, MHZ));
	EXPECT_STREQ("01 02 81 02", sim_bytes(self->panel));
}

TEST_F(spi, lsb_first_and_other_word_sizes_are_refused)
{
	use(self, "like_spi0");
	EXPECT_EQ(-EINVAL, try_set(self->fd, SPI_IOC_WR_LSB_FIRST, 1));
	EXPECT_EQ(-EINVAL, try_set(self->fd, SPI_IOC_WR_BITS_PER_WORD, 9));
	EXPECT_EQ(-EINVAL, try_set(self->fd, SPI_IOC_WR_BITS_PER_WORD, 16));
}

TEST_F(spi, a_controller_without_cpha_refuses_mode_3)
{
	use(self, "like_spi1");
	EXPECT_EQ(-EINVAL, try_set(self->fd, SPI_IOC_WR_MODE, SPI_MODE_3));
	EXPECT_EQ(0, try_set(self->fd, SPI_IOC_WR_MODE, SPI_MODE_2));
}

TEST_F(spi, the_clock_is_rounded_down_to_an_even_divider)
{
	use(self, "like_spi0");
	EXPECT_EQ(0, try_send(self->fd, PAGES, 1, 10 * MHZ));
	EXPECT_EQ(250 * MHZ / 26, sim_state(self->panel, "spi_hz"));
	EXPECT_EQ(0, try_send(self->fd, PAGES, 1, 1000));
	EXPECT_EQ(250 * MHZ / 65536, sim_state(self->panel, "spi_hz"));
}

TEST_F(spi, a_transfer_lasts_until_its_last_bit)
{
	uint8_t nops[1000];
	uint64_t start;

	use(self, "like_spi0");
	memset(nops, NOP, sizeof(nops));
	start = now_ns();
	EXPECT_EQ(0, try_send(self->fd, nops, sizeof(nops), MHZ));
	EXPECT_LE(start + 8000000, now_ns());
	EXPECT_EQ(8000000, sim_counter(self->panel, "spi_wire_ns"));
	EXPECT_EQ(999 * 8000,
		  sim_counter(self->panel, "last_ns") - sim_counter(self->panel, "first_ns"));
}

TEST_F(spi, a_clock_that_is_too_fast_is_a_violation)
{
	use(self, "like_spi0");
	EXPECT_EQ(0, try_send(self->fd, PAGES, 1, 50 * MHZ));
	EXPECT_TRUE(sim_caught(self->panel, "pulse"));
}

TEST_F(spi, chip_select_has_no_setup_time_of_its_own)
{
	use(self, "no_setup");
	EXPECT_EQ(0, try_set(self->fd, SPI_IOC_WR_MODE, SPI_MODE_3));
	EXPECT_EQ(0, try_send(self->fd, PAGES, 1, MHZ));
	EXPECT_TRUE(sim_caught(self->panel, "setup"));
}

TEST_F(spi, chip_select_has_no_hold_time_of_its_own)
{
	use(self, "no_hold");
	EXPECT_EQ(0, try_send(self->fd, PAGES, 1, MHZ));
	EXPECT_TRUE(sim_caught(self->panel, "hold"));
}

TEST_F(spi, data_that_changes_on_the_sampling_edge_is_a_violation)
{
	use(self, "like_spi0");
	EXPECT_EQ(0, try_set(self->fd, SPI_IOC_WR_MODE, SPI_MODE_1));
	EXPECT_EQ(0, try_send(self->fd, PAGES, 1, MHZ));
	EXPECT_TRUE(sim_caught(self->panel, "hold"));
}

TEST_F(spi, a_long_transfer_is_split_and_a_long_message_refused)
{
	use(self, "small");
	EXPECT_EQ(0, try_send(self->fd, PAGES, 8, MHZ));
	EXPECT_EQ(2, sim_counter(self->panel, "spi_transfers"));
	EXPECT_EQ(-EMSGSIZE, try_send(self->fd, PAGES, 9, MHZ));
	EXPECT_EQ(8, sim_counter(self->panel, "bytes"));
	EXPECT_TRUE(sim_caught(self->panel, "spi-size"));
}

TEST_F(spi, a_buffer_on_the_stack_is_caught)
{
	use(self, "like_spi0");
	file_write(sim_file(self->panel, "provoke"), "dma");
	EXPECT_TRUE(sim_caught(self->panel, "dma"));
}

TEST_F(spi, a_failed_transfer_sends_a_part)
{
	use(self, "like_spi0");
	sim_fail_once(self->panel, "spi", 2, 1);
	EXPECT_EQ(0, try_send(self->fd, PAGES, 2, MHZ));
	EXPECT_EQ(-EIO, try_send(self->fd, &PAGES[2], 2, MHZ));
	EXPECT_EQ(0, try_send(self->fd, &PAGES[4], 2, MHZ));
	EXPECT_STREQ("B0 B1 B2 B4 B5", sim_bytes(self->panel));
}

TEST_HARNESS_MAIN
