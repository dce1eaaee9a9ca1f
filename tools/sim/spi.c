// SPDX-License-Identifier: GPL-2.0-only
/*
 * An SPI controller with the limits of every Raspberry Pi's at once, for a node with
 * spi-controller. It shifts only 8-bit words, MSB first, and divides 250 MHz by an even
 * number. spi-no-cpha (as the Pi's spi1), spi-max-transfer-size and spi-max-message-size
 * limit it further, and with spi-short-words it shifts 4 to 8 bits, as a Pi 5's can. A
 * second child is a neighbour, whose message is waiting for the bus whenever one of the
 * panel's ends.
 *
 * A transfer hands the model each edge with the time at which the hardware
 * would make it, and then waits until the last of them is past.
 */
#include <linux/delay.h>
#include <linux/devm-helpers.h>
#include <linux/mm.h>
#include <linux/property.h>
#include <linux/sched/task_stack.h>
#include <linux/spi/spi.h>
#include <linux/timekeeping.h>
#include <linux/units.h>

#include "sim.h"

#define SIM_SPI_CLOCK_HZ	(250 * HZ_PER_MHZ)
#define SIM_SPI_MIN_DIVIDER	2
#define SIM_SPI_MAX_DIVIDER	65536
/* spi-bcm2835 polls a transfer up to this long, and sleeps through a longer one. */
#define SIM_SPI_POLL_NS		(30 * NSEC_PER_USEC)

/* The second chip select leads nowhere. */
#define SIM_SPI_NEIGHBOUR	1
/* Long enough for the neighbour's worker to run. */
#define SIM_SPI_YIELD_US	50

static struct sim *sim_of(struct spi_device *spi)
{
	return spi_controller_get_devdata(spi->controller);
}

static bool sim_spi_is_neighbour(struct spi_device *spi)
{
	return spi_get_chipselect(spi, 0) == SIM_SPI_NEIGHBOUR;
}

static u32 sim_spi_idle_clock(struct spi_device *spi)
{
	return spi->mode & SPI_CPOL ? BIT(SIM_SCK) : 0;
}

/*
 * Chip select gets the setup and hold times that the device asks for, and not
 * the time that the software happens to take: it falls as late as they allow,
 * which only the first transfer can tell, and rises as early.
 */
static void sim_spi_set_cs(struct spi_device *spi, bool high)
{
	struct sim *sim = sim_of(spi);
	u64 now = ktime_get_ns();
	unsigned long flags;

	if (sim_spi_is_neighbour(spi))
		return;

	spin_lock_irqsave(&sim->lock, flags);
	/* A Pi's chip select is a GPIO, and so an access even in a message without a byte. */
	if (high && sim->select_at)
		sim_land_write(sim, now);
	sim->select_at = high ? 0 : now;
	if (high)
		sim_drive(sim, min_not_zero(now, sim->deselect_at), BIT(SIM_CS), BIT(SIM_CS),
			  BIT(SIM_CS));
	sim->deselect_at = 0;
	sim->wire_at = 0;
	spin_unlock_irqrestore(&sim->lock, flags);
}

/*
 * As on a Pi 5, the clock takes its idle level only with the first transfer,
 * when the chip is already selected.
 *
 * Return: when the first of @bytes begins, which is no earlier than @start.
 */
static u64 sim_spi_frame(struct spi_device *spi, struct spi_transfer *xfer, u64 start,
			 unsigned int bytes, u32 half_ns)
{
	u32 idle = sim_spi_idle_clock(spi);
	struct sim *sim = sim_of(spi);

	lockdep_assert_held(&sim->lock);

	if (sim->select_at) {
		u64 select_at = max(sim->select_at, start - spi_delay_to_ns(&spi->cs_setup, xfer));

		sim_land_write(sim, select_at);
		sim_drive(sim, select_at, BIT(SIM_CS), BIT(SIM_CS), 0);
	}
	if ((sim->levels & BIT(SIM_SCK)) != idle) {
		sim_drive(sim, start, BIT(SIM_SCK), BIT(SIM_SCK), idle);
		start += half_ns;
	}
	sim->select_at = 0;
	sim->wire_at = start;
	sim->deselect_at = start + (u64)bytes * 2 * xfer->bits_per_word * half_ns +
			   spi_delay_to_ns(&xfer->delay, xfer) +
			   spi_delay_to_ns(&spi->cs_hold, xfer);

	return start;
}

static size_t sim_spi_max_transfer_size(struct spi_device *spi)
{
	return sim_of(spi)->max_transfer;
}

static size_t sim_spi_max_message_size(struct spi_device *spi)
{
	return sim_of(spi)->max_message;
}

static bool sim_spi_is_dma_safe(const void *buf, size_t len)
{
	return !buf || !len ||
	       (virt_addr_valid(buf) && virt_addr_valid(buf + len - 1) && !object_is_on_stack(buf));
}

/* The SPI core splits a transfer that is too long, but not a message. */
static int sim_spi_check_message(struct sim *sim, struct spi_message *msg)
{
	bool fits = msg->frame_length <= sim->max_message;
	struct spi_transfer *xfer;

	sim_check_context(sim, "an SPI message is sent");

	list_for_each_entry(xfer, &msg->transfers, transfer_list) {
		fits &= xfer->len <= sim->max_transfer;
		if (!sim_spi_is_dma_safe(xfer->tx_buf, xfer->len) ||
		    !sim_spi_is_dma_safe(xfer->rx_buf, xfer->len))
			sim_breach(sim, SIM_RULE_DMA, "an SPI buffer is not safe for DMA");
	}
	if (fits)
		return 0;

	sim_breach(sim, SIM_RULE_SPI_SIZE, "a transfer or a message is too large");

	return -EMSGSIZE;
}

static int sim_spi_prepare_message(struct spi_controller *host, struct spi_message *msg)
{
	struct sim *sim = sim_of(msg->spi);
	unsigned long flags;
	int ret;

	ret = sim_spi_check_message(sim, msg);
	if (ret)
		return ret;

	spin_lock_irqsave(&sim->lock, flags);
	if (sim_spi_is_neighbour(msg->spi))
		sim->counters.neighbour_messages++;
	else
		sim->counters.spi_messages++;
	spin_unlock_irqrestore(&sim->lock, flags);

	/* It waits for the bus while this message has it, and so is next. */
	if (host->num_chipselect > SIM_SPI_NEIGHBOUR && !sim_spi_is_neighbour(msg->spi)) {
		queue_work(system_highpri_wq, &sim->neighbour);
		usleep_range(SIM_SPI_YIELD_US, SIM_SPI_YIELD_US + 1);
	}

	return 0;
}

static int sim_spi_send_to_neighbour(struct device *dev, void *unused)
{
	static const u8 byte = 0xff;

	if (!sim_spi_is_neighbour(to_spi_device(dev)))
		return 0;

	return spi_write_then_read(to_spi_device(dev), &byte, sizeof(byte), NULL, 0);
}

static void sim_spi_neighbour_work(struct work_struct *work)
{
	struct sim *sim = container_of(work, struct sim, neighbour);

	device_for_each_child(&sim->spi->dev, NULL, sim_spi_send_to_neighbour);
}

/* All that the chip sees of another device's message is where it leaves the clock and the data. */
static int sim_spi_transfer_elsewhere(struct spi_device *spi)
{
	const u32 both = BIT(SIM_SCK) | BIT(SIM_SI);
	struct sim *sim = sim_of(spi);
	unsigned long flags;

	spin_lock_irqsave(&sim->lock, flags);
	sim_drive(sim, ktime_get_ns(), both, both, sim_spi_idle_clock(spi) | BIT(SIM_SI));
	spin_unlock_irqrestore(&sim->lock, flags);

	return 0;
}

/* Exchange byte @i of @xfer, whose first half period begins at @time. */
static void sim_spi_shift(struct spi_device *spi, struct spi_transfer *xfer, unsigned int i,
			  u64 time, u32 half_ns)
{
	const u32 both = BIT(SIM_SCK) | BIT(SIM_SI);
	u32 idle = sim_spi_idle_clock(spi);
	u32 first_half = spi->mode & SPI_CPHA ? idle ^ BIT(SIM_SCK) : idle;
	u8 out = xfer->tx_buf ? ((const u8 *)xfer->tx_buf)[i] : 0;
	struct sim *sim = sim_of(spi);
	unsigned long flags;
	u8 in = 0;
	int bit;

	spin_lock_irqsave(&sim->lock, flags);
	for (bit = xfer->bits_per_word - 1; bit >= 0; bit--) {
		sim_drive(sim, time, both, both, first_half | (out & BIT(bit) ? BIT(SIM_SI) : 0));
		time += half_ns;
		if (xfer->rx_buf && lcdm_get_pins(sim->model, time, BIT(SIM_SO)))
			in |= BIT(bit);
		sim_drive(sim, time, BIT(SIM_SCK), BIT(SIM_SCK), ~first_half);
		time += half_ns;
	}
	sim_drive(sim, time, BIT(SIM_SCK), BIT(SIM_SCK), idle);
	sim->wire_at = time;
	sim->counters.spi_wire_ns += 2 * xfer->bits_per_word * half_ns;
	spin_unlock_irqrestore(&sim->lock, flags);

	if (xfer->rx_buf)
		((u8 *)xfer->rx_buf)[i] = in;
}

static void sim_spi_wait(u64 end)
{
	s64 left = end - ktime_get_ns();

	if (left > SIM_SPI_POLL_NS) {
		unsigned long us = div_u64(left, NSEC_PER_USEC);

		usleep_range(us, us + 1);
	}
	while (ktime_get_ns() < end)
		barrier();
}

static int sim_spi_transfer_one(struct spi_controller *host, struct spi_device *spi,
				struct spi_transfer *xfer)
{
	u32 divider = round_up(DIV_ROUND_UP(SIM_SPI_CLOCK_HZ, xfer->speed_hz), 2);
	struct sim *sim = sim_of(spi);
	unsigned int len = xfer->len;
	unsigned long flags;
	unsigned int i;
	u32 half_ns;
	bool fails;
	u64 time;

	/* A Pi 5's controller shifts nothing while no chip is selected. */
	if (xfer->cs_off)
		return -ETIMEDOUT;

	if (sim_spi_is_neighbour(spi))
		return sim_spi_transfer_elsewhere(spi);

	divider = min(divider, SIM_SPI_MAX_DIVIDER);
	half_ns = divider / 2 * (NSEC_PER_SEC / SIM_SPI_CLOCK_HZ);
	xfer->effective_speed_hz = SIM_SPI_CLOCK_HZ / divider;

	spin_lock_irqsave(&sim->lock, flags);
	sim->spi_mode = spi->mode;
	sim->spi_requested_hz = xfer->speed_hz;
	sim->spi_hz = xfer->effective_speed_hz;
	sim->counters.spi_transfers++;
	fails = sim_access_fails(sim, SIM_TARGET_SPI);
	if (fails)
		len = min(len, sim->faults[SIM_TARGET_SPI].sent);
	time = sim_spi_frame(spi, xfer, ktime_get_ns(), len, half_ns);
	spin_unlock_irqrestore(&sim->lock, flags);

	for (i = 0; i < len; i++) {
		sim_spi_shift(spi, xfer, i, time, half_ns);
		time += 2 * xfer->bits_per_word * half_ns;
	}
	sim_spi_wait(time);

	return fails ? -EIO : 0;
}

int sim_add_spi(struct sim *sim)
{
	const u32 lines = BIT(SIM_CS) | BIT(SIM_SCK) | BIT(SIM_SI);
	struct device *dev = sim->dev;
	struct spi_controller *host;
	int ret;

	host = devm_spi_alloc_host(dev, 0);
	if (!host)
		return -ENOMEM;

	sim->spi = host;
	sim->max_transfer = U32_MAX;
	sim->max_message = U32_MAX;
	device_property_read_u32(dev, "spi-max-transfer-size", &sim->max_transfer);
	device_property_read_u32(dev, "spi-max-message-size", &sim->max_message);

	spi_controller_set_devdata(host, sim);
	device_set_node(&host->dev, dev_fwnode(dev));
	host->bus_num = -1;
	host->num_chipselect = device_get_child_node_count(dev) > 1 ? 2 : 1;
	host->mode_bits = SPI_CPOL;
	if (!device_property_read_bool(dev, "spi-no-cpha"))
		host->mode_bits |= SPI_CPHA;
	host->bits_per_word_mask = SPI_BPW_MASK(8);
	if (device_property_read_bool(dev, "spi-short-words"))
		host->bits_per_word_mask = SPI_BPW_RANGE_MASK(4, 8);
	host->max_speed_hz = SIM_SPI_CLOCK_HZ / SIM_SPI_MIN_DIVIDER;
	host->max_transfer_size = sim_spi_max_transfer_size;
	host->max_message_size = sim_spi_max_message_size;
	host->set_cs = sim_spi_set_cs;
	host->prepare_message = sim_spi_prepare_message;
	host->transfer_one = sim_spi_transfer_one;

	spin_lock_irq(&sim->lock);
	sim_drive(sim, ktime_get_ns(), lines, lines, BIT(SIM_CS));
	spin_unlock_irq(&sim->lock);

	ret = devm_work_autocancel(dev, &sim->neighbour, sim_spi_neighbour_work);
	if (ret)
		return ret;

	return devm_spi_register_controller(dev, host);
}
