/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A serial bus, as spi.c runs it and spi-probe.c sets it up.
 */
#ifndef STNLCD_SPI_H
#define STNLCD_SPI_H

#include <linux/container_of.h>

#include "bus.h"

/* A word of this many bits is less than a byte, even with a stray bit before it. */
#define STNLCD_SPI_SHORT_WORD	4

/**
 * struct stnlcd_spi - a serial bus
 * @bus: the common part
 * @spi: the device
 * @dc: register select, or NULL in 3-pin mode
 * @rw: high for a read, or NULL
 * @mode: the mode in which the chip is written, SPI_MODE_0 or SPI_MODE_3
 * @locked: this device holds the controller's bus lock
 * @scratch: in mode 3, a byte that is safe for DMA
 */
struct stnlcd_spi {
	struct stnlcd_bus bus;
	struct spi_device *spi;
	struct gpio_desc *dc;
	struct gpio_desc *rw;
	u32 mode;
	bool locked;
	u8 *scratch;
};

static inline struct stnlcd_spi *to_stnlcd_spi(struct stnlcd_bus *bus)
{
	return container_of(bus, struct stnlcd_spi, bus);
}

extern const struct stnlcd_bus_ops stnlcd_spi_ops;

int stnlcd_spi_set_mode(struct spi_device *spi, u32 mode);

#endif /* STNLCD_SPI_H */
