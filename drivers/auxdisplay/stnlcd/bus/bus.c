// SPDX-License-Identifier: GPL-2.0-only
/*
 * What all buses share: the queue, the sticky error, pacing and the reset line.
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

#define STNLCD_PACE_SLACK_US	2

/* The gaps between polls double up to this, so the time-out is twice as long. */
#define STNLCD_LAST_POLL_US	8192

/**
 * stnlcd_bus_init() - set up the common part of a bus
 * @bus: with its device, ops and wiring filled in
 * @queue_size: the most bytes that the bus takes at once
 *
 * The chip is left in reset, where stray edges on the other lines do no harm.
 *
 * Return: 0 or an errno.
 */
int stnlcd_bus_init(struct stnlcd_bus *bus, size_t queue_size)
{
	struct device *dev = bus->dev;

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

static int stnlcd_bus_poll(struct stnlcd_bus *bus)
{
	unsigned int gap_us;
	u8 status;
	int ret;

	/* Only parallel chips have a busy flag, so the stack will do. */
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
static int stnlcd_bus_await(struct stnlcd_bus *bus)
{
	ktime_t now = ktime_get();

	if (ktime_before(now, bus->ready_at)) {
		unsigned long us = ktime_us_delta(bus->ready_at, now) + 1;

		usleep_range(us, us + STNLCD_PACE_SLACK_US);
	}

	return bus->exec_time.busy_flag ? stnlcd_bus_poll(bus) : 0;
}

static int stnlcd_bus_transfer(struct stnlcd_bus *bus, bool read, bool rs, size_t len)
{
	typeof(bus->ops->write) transfer = read ? bus->ops->read : bus->ops->write;
	unsigned int busy_us = rs ? bus->exec_time.data_us : bus->exec_time.command_us;
	size_t i;
	int ret;

	if (!busy_us)
		return transfer(bus, rs, bus->queue, len);

	for (i = 0; i < len; i++) {
		ret = stnlcd_bus_await(bus);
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

/* Send what is queued, and leave the bus to others. */
static void stnlcd_bus_pause(struct stnlcd_bus *bus)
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

/**
 * stnlcd_bus_reserve() - keep the next bytes within one chip select
 * @bus: the bus
 * @len: how many
 *
 * Return: @len, or fewer if the bus cannot take that many at once.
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

/**
 * stnlcd_bus_command() - queue an instruction
 * @bus: the bus
 * @command: its one byte
 */
void stnlcd_bus_command(struct stnlcd_bus *bus, u8 command)
{
	stnlcd_bus_instruction(bus, &command, 1);
}

/**
 * stnlcd_bus_command2() - queue an instruction of two bytes
 * @bus: the bus
 * @command: the first
 * @argument: the second
 */
void stnlcd_bus_command2(struct stnlcd_bus *bus, u8 command, u8 argument)
{
	const u8 bytes[] = { command, argument };

	stnlcd_bus_instruction(bus, bytes, sizeof(bytes));
}

/**
 * stnlcd_bus_data() - queue data
 * @bus: the bus
 * @data: the bytes, which are copied
 * @len: how many
 */
void stnlcd_bus_data(struct stnlcd_bus *bus, const u8 *data, size_t len)
{
	if (bus->error)
		return;

	trace_stnlcd_data(bus->dev, data, len);
	stnlcd_bus_queue(bus, true, data, len);
}

/**
 * stnlcd_bus_nibble() - send one strobe's worth of a command, unpaced
 * @bus: a 4-bit bus
 * @nibble: the value of its four lines
 */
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

/**
 * stnlcd_bus_wait() - send what is queued, then wait
 * @bus: the bus
 * @us: at least this long
 */
void stnlcd_bus_wait(struct stnlcd_bus *bus, unsigned int us)
{
	if (bus->error)
		return;

	/* A command may arrive although its transfer fails, or when it is finished. */
	stnlcd_bus_pause(bus);
	bus->missed_wait_us = bus->error ? us : 0;

	/* fsleep() may take twice as long as it is asked to. */
	if (!bus->error)
		usleep_range(us, us + us / 8);
}

/**
 * stnlcd_bus_recover() - finish the byte and the wait that an error interrupted
 * @bus: the bus
 *
 * Some chips have no way to get a 4-bit bus back in step but their reset pin.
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
	stnlcd_bus_pause(bus);
	if (!bus->error)
		bus->error = stnlcd_line_set(bus->reset, active);
}

/**
 * stnlcd_bus_hold_reset() - take the reset pin low, if it has a line
 * @bus: the bus
 *
 * That holds most chips in reset. One that resets on an edge may rest at either
 * level, and gets its pulse once it has VDD.
 */
void stnlcd_bus_hold_reset(struct stnlcd_bus *bus)
{
	bool by_edge = bus->wiring->flags & STNLCD_WIRE_RESET_EDGE;

	if (bus->reset)
		stnlcd_bus_set_reset(bus, !by_edge || gpiod_is_active_low(bus->reset));
}

/**
 * stnlcd_bus_lower_lines() - take the lines low, so that none feeds a chip without VDD
 * @bus: the bus, which needs stnlcd_bus_recover() before its next byte
 */
void stnlcd_bus_lower_lines(struct stnlcd_bus *bus)
{
	stnlcd_bus_hold_reset(bus);
	if (!bus->error)
		bus->error = bus->ops->lower_lines(bus);
}

/**
 * stnlcd_bus_power_on() - wait for a chip whose VDD has just been switched on
 * @bus: the bus
 * @us: at least this long
 */
void stnlcd_bus_power_on(struct stnlcd_bus *bus, unsigned int us)
{
	/* The switch is likely to be a line beside ours, whose driver does not flush it. */
	if (!bus->error)
		bus->error = bus->ops->flush_posted(bus);
	stnlcd_bus_wait(bus, us);
}

/**
 * stnlcd_bus_reset() - reset the chip and wait for it, if it has the line
 * @bus: the bus
 */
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

/**
 * stnlcd_bus_commit() - send what is queued, and collect the error
 * @bus: the bus
 *
 * Return: 0, or the first error since the last commit.
 */
int stnlcd_bus_commit(struct stnlcd_bus *bus)
{
	int ret;

	stnlcd_bus_pause(bus);
	ret = bus->error;
	bus->error = 0;

	return ret;
}
