// SPDX-License-Identifier: GPL-2.0-only
/*
 * What all buses share: the queue, the first error, execution times and the reset line.
 */
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "../property.h"
#include "bus.h"
#include "line.h"

#define CREATE_TRACE_POINTS
#include "trace.h"

#define STNLCD_EXEC_SLACK_US	2

/* The gap between polls doubles up to this, so the polling times out after twice as long. */
#define STNLCD_LAST_POLL_US	8192

/*
 * Set up the common part of a bus whose device, ops and wiring are filled in. The chip is
 * left in reset, where stray edges on the other lines do no harm.
 */
int stnlcd_bus_init(struct stnlcd_bus *bus, size_t queue_size)
{
	static const char * const backpack[] = {
		"samsung,backpack-pins", "samsung,backlight-active-low", NULL
	};
	struct device *dev = bus->dev;

	if (!bus->ops->set_backlight &&
	    stnlcd_check_all_absent(dev, backpack, "must be absent except on an I2C backpack"))
		return -EINVAL;

	/* devres aligns its data for DMA, and shares no cache line. */
	bus->queue = devm_kzalloc(dev, queue_size, GFP_KERNEL);
	if (!bus->queue)
		return -ENOMEM;
	bus->queue_size = queue_size;

	if (!(bus->wiring->flags & STNLCD_WIRE_RESET))
		return stnlcd_check_absent(dev, "reset-gpios",
				     "must be absent, as this chip has no reset pin");

	return stnlcd_line_get(dev, "reset", GPIOD_OUT_HIGH, &bus->reset);
}

static int stnlcd_bus_poll_busy(struct stnlcd_bus *bus)
{
	unsigned int gap_us;
	u8 status;
	int ret;

	/* The status can be on the stack: only parallel buses poll, and they use no DMA. */
	for (gap_us = 1; gap_us <= STNLCD_LAST_POLL_US; gap_us *= 2) {
		ret = bus->ops->read(bus, false, &status, 1);
		if (ret)
			return ret;

		if (!(status & bus->exec_time.busy_flag)) {
			fsleep(bus->exec_time.after_busy_us);
			return 0;
		}
		fsleep(gap_us);
	}

	return -ETIMEDOUT;
}

/*
 * The wait comes before the next byte rather than after the last, so the end
 * of an update costs nothing, and time spent elsewhere counts towards it.
 */
static int stnlcd_bus_wait_ready(struct stnlcd_bus *bus)
{
	ktime_t now = ktime_get();

	if (ktime_before(now, bus->ready_at)) {
		unsigned long us = ktime_us_delta(bus->ready_at, now) + 1;

		usleep_range(us, us + STNLCD_EXEC_SLACK_US);
	}

	return bus->exec_time.busy_flag ? stnlcd_bus_poll_busy(bus) : 0;
}

static int stnlcd_bus_transfer(struct stnlcd_bus *bus, bool read, bool rs, size_t len)
{
	typeof(bus->ops->write) transfer = read ? bus->ops->read : bus->ops->write;
	unsigned int busy_us = rs ? bus->exec_time.data_us : bus->exec_time.command_us;
	size_t i;
	int ret;

	if (!busy_us || bus->pads)
		return transfer(bus, rs, bus->queue, len);

	for (i = 0; i < len; i++) {
		ret = stnlcd_bus_wait_ready(bus);
		if (ret)
			return ret;

		ret = transfer(bus, rs, &bus->queue[i], 1);
		if (ret)
			return ret;

		bus->ready_at = ktime_add_us(ktime_get(), busy_us);
	}

	return 0;
}

static void stnlcd_bus_drain(struct stnlcd_bus *bus)
{
	if (bus->queued && !bus->error)
		bus->error = stnlcd_bus_transfer(bus, false, bus->queued_rs, bus->queued);
	bus->queued = 0;
}

/* Send what is queued, and let other devices use the bus. */
static void stnlcd_bus_yield(struct stnlcd_bus *bus)
{
	stnlcd_bus_drain(bus);
	if (bus->ops->release)
		bus->ops->release(bus);
}

static void stnlcd_bus_queue(struct stnlcd_bus *bus, bool rs, const u8 *bytes, size_t len)
{
	if (rs != bus->queued_rs && !bus->three_pin) {
		stnlcd_bus_drain(bus);
		bus->queued_rs = rs;
	}

	while (len) {
		size_t n = stnlcd_bus_reserve(bus, len);

		memcpy(bus->queue + bus->queued, bytes, n);
		bus->queued += n;
		bytes += n;
		len -= n;
	}
}

/*
 * Make room, so that the next @len bytes go out within one chip select. Returns @len, or
 * less if the bus cannot take that many at once.
 */
size_t stnlcd_bus_reserve(struct stnlcd_bus *bus, size_t len)
{
	if (bus->queued + len > bus->queue_size)
		stnlcd_bus_drain(bus);

	return min(len, bus->queue_size);
}

static void stnlcd_bus_instruction(struct stnlcd_bus *bus, const u8 *bytes, size_t len)
{
	if (bus->error)
		return;

	trace_stnlcd_command(bus->dev, bytes, len);
	stnlcd_bus_queue(bus, false, bytes, len);
}

void stnlcd_bus_command(struct stnlcd_bus *bus, u8 command)
{
	stnlcd_bus_instruction(bus, &command, 1);
}

void stnlcd_bus_command2(struct stnlcd_bus *bus, u8 command, u8 argument)
{
	const u8 bytes[] = { command, argument };

	stnlcd_bus_instruction(bus, bytes, sizeof(bytes));
}

void stnlcd_bus_data(struct stnlcd_bus *bus, const u8 *data, size_t len)
{
	if (bus->error)
		return;

	trace_stnlcd_data(bus->dev, data, len);
	stnlcd_bus_queue(bus, true, data, len);
}

/* Send half a command on a 4-bit bus. The caller waits for the chip before and after it. */
void stnlcd_bus_nibble(struct stnlcd_bus *bus, u8 nibble)
{
	stnlcd_bus_drain(bus);
	if (bus->error)
		return;

	trace_stnlcd_nibble(bus->dev, &nibble, 1);
	bus->error = bus->ops->write_nibble(bus, nibble);
}

/**
 * stnlcd_bus_read() - send what is queued, then read within one chip select
 * @bus: a readable bus
 * @rs: data rather than status
 * @skip: how many dummy bytes come first
 * @buf: filled in, with zeroes after an error
 * @len: its size; with @skip, at most &stnlcd_bus.queue_size
 */
void stnlcd_bus_read(struct stnlcd_bus *bus, bool rs, size_t skip, u8 *buf, size_t len)
{
	memset(buf, 0, len);
	stnlcd_bus_drain(bus);
	if (!bus->error)
		bus->error = stnlcd_bus_transfer(bus, true, rs, skip + len);
	if (bus->error)
		return;

	trace_stnlcd_read(bus->dev, bus->queue, skip + len);
	memcpy(buf, bus->queue + skip, len);
}

/* Send what is queued, and then wait for at least @us. */
void stnlcd_bus_wait(struct stnlcd_bus *bus, unsigned int us)
{
	if (bus->error)
		return;

	/* The chip may get a command whose transfer fails, so recovery must make up the wait. */
	stnlcd_bus_yield(bus);
	bus->missed_wait_us = bus->error ? us : 0;

	/* fsleep() may take twice as long as it is asked to. */
	if (!bus->error)
		usleep_range(us, us + us / 8);
}

void stnlcd_bus_set_backlight(struct stnlcd_bus *bus, bool on)
{
	stnlcd_bus_drain(bus);
	if (!bus->error && bus->ops->set_backlight)
		bus->error = bus->ops->set_backlight(bus, on);
}

/*
 * Finish the byte and the wait that an error interrupted. On some chips, nothing else but
 * the reset pin would get the two halves of a 4-bit bus back in step.
 */
void stnlcd_bus_recover(struct stnlcd_bus *bus)
{
	if (!bus->error && bus->ops->recover)
		bus->error = bus->ops->recover(bus);
	if (bus->missed_wait_us)
		stnlcd_bus_wait(bus, bus->missed_wait_us);
}

static void stnlcd_bus_set_reset(struct stnlcd_bus *bus, bool active)
{
	stnlcd_bus_yield(bus);
	if (!bus->error)
		bus->error = stnlcd_line_set(bus->reset, active);
}

/*
 * Take the reset pin low, if it has a line. That holds most chips in reset. A chip that
 * resets on an edge may rest at either level, and gets its pulse once it has VDD.
 */
void stnlcd_bus_hold_reset(struct stnlcd_bus *bus)
{
	bool by_edge = bus->wiring->flags & STNLCD_WIRE_RESET_EDGE;

	if (bus->reset)
		stnlcd_bus_set_reset(bus, !by_edge || gpiod_is_active_low(bus->reset));
}

/*
 * Take the lines low, so that none of them feeds a chip whose VDD is off. The bus then
 * needs stnlcd_bus_recover() before its next byte.
 */
void stnlcd_bus_lower_lines(struct stnlcd_bus *bus)
{
	stnlcd_bus_hold_reset(bus);
	if (!bus->error && bus->ops->lower_lines)
		bus->error = bus->ops->lower_lines(bus);
}

/* Wait for at least @us, counted from when the switch of VDD has really moved. */
void stnlcd_bus_power_on(struct stnlcd_bus *bus, unsigned int us)
{
	/* The switch is probably a GPIO beside ours, and its driver does not flush the write. */
	if (!bus->error && bus->ops->flush_posted)
		bus->error = bus->ops->flush_posted(bus);
	stnlcd_bus_wait(bus, us);
}

/* Pulse the reset line, if there is one, and wait until the chip takes commands. */
void stnlcd_bus_reset(struct stnlcd_bus *bus)
{
	if (!bus->reset)
		return;

	stnlcd_bus_set_reset(bus, true);
	stnlcd_bus_wait(bus, bus->wiring->reset_us);
	stnlcd_bus_set_reset(bus, false);
	if (bus->wiring->after_reset_us)
		stnlcd_bus_wait(bus, bus->wiring->after_reset_us);
}

/* Send what is queued. Returns 0, or the first error since the last commit. */
int stnlcd_bus_commit(struct stnlcd_bus *bus)
{
	int ret;

	stnlcd_bus_yield(bus);
	ret = bus->error;
	bus->error = 0;

	return ret;
}
