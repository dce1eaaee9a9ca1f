/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A simulated panel: a chip model behind a GPIO chip, an SPI controller or an I2C expander.
 */
#ifndef SIM_H
#define SIM_H

#include <linux/gpio/driver.h>
#include <linux/spinlock.h>
#include <linux/types.h>
#include <linux/workqueue.h>

#include "lines.h"
#include "model/model.h"

struct dentry;
struct seq_file;
struct sim_i2c;
struct spi_controller;

/**
 * enum sim_rule - a rule of the kernel or of the controller, as against one of the chip
 * @SIM_RULE_ATOMIC: a line or a bus controller is used from atomic context
 * @SIM_RULE_DMA: an SPI buffer is on a stack, or outside the linear map
 * @SIM_RULE_SPI_SIZE: a transfer or a message is larger than the controller allows
 * @SIM_NR_RULES: how many there are
 */
enum sim_rule {
	SIM_RULE_ATOMIC,
	SIM_RULE_DMA,
	SIM_RULE_SPI_SIZE,
	SIM_NR_RULES
};

/**
 * struct sim_breaches - how one rule was broken
 * @count: how often
 * @time: when it first was
 * @message: by what
 */
struct sim_breaches {
	u32 count;
	u64 time;
	const char *message;
};

enum sim_target {
	SIM_TARGET_SPI,
	SIM_TARGET_I2C,
	SIM_TARGET_GPIO,
	SIM_TARGET_BACKLIGHT,
	SIM_NR_TARGETS
};

/**
 * struct sim_fault - the failure that is planned for one target
 * @countdown: 1 if the next access fails, and so on; 0 if none does
 * @lasting: the accesses after that one fail too
 * @sent: the bytes that a failing SPI or I2C transfer sends first
 */
struct sim_fault {
	u32 countdown;
	bool lasting;
	u32 sent;
};

/**
 * struct sim_counters - what the host did, beyond the bytes that the chip counts
 * @gpio_writes: calls that set the chip's bus or reset lines, or their direction
 * @gpio_reads: calls that sample what the chip puts on the data lines
 * @gpio_read_backs: calls that read the bus or reset lines otherwise
 * @rs_changes: edges on RS
 * @backlight_changes: edges on the backlight line
 * @spi_messages: messages begun
 * @spi_transfers: transfers begun
 * @neighbour_messages: messages to the second device
 * @spi_wire_ns: the time for which the SPI clock ran
 * @i2c_transfers: transfers begun on the I2C adapter
 * @i2c_writes: bytes that reached the expander's pins
 * @i2c_reads: bytes that sampled them
 * @i2c_wire_ns: the time for which that bus was busy
 * @i2c_longest_ns: the time of its longest transfer
 * @faults: accesses that were made to fail
 */
struct sim_counters {
	u64 gpio_writes;
	u64 gpio_reads;
	u64 gpio_read_backs;
	u64 rs_changes;
	u64 backlight_changes;
	u64 spi_messages;
	u64 spi_transfers;
	u64 neighbour_messages;
	u64 spi_wire_ns;
	u64 i2c_transfers;
	u64 i2c_writes;
	u64 i2c_reads;
	u64 i2c_wire_ns;
	u64 i2c_longest_ns;
	u64 faults;
};

/**
 * struct sim_write - a change to some lines
 * @mask: which lines
 * @driven: those of them that the host drives; it releases the rest
 * @levels: those that it drives high
 */
struct sim_write {
	u32 mask;
	u32 driven;
	u32 levels;
};

/**
 * struct sim - one panel
 * @dev: its platform device
 * @label: its name
 * @gpio: its lines
 * @access_ns: what an access to them takes
 * @instant: the chip's clock stops during such an access
 * @posted: a write reaches the pins only with the next access
 * @pulled: the lines have pulls, and go back to them when they are freed
 * @spi: its SPI controller, or NULL
 * @max_transfer: that controller's limit in bytes
 * @max_message: likewise
 * @neighbour: sends a message to a second device on that controller
 * @i2c: its I2C adapter and expander, or NULL
 * @lock: guards all that follows; a spinlock, since the lines need not sleep
 * @model: the chip
 * @outputs: mask of the lines that the host drives
 * @levels: mask of those that it drives high
 * @asleep: mask of the @pulled lines that have never been given a direction
 * @on_its_way: the @posted write that has yet to reach the pins
 * @left_at: when the last access to an @instant line ended
 * @lag_ns: how far the chip's clock is behind the kernel's
 * @select_at: when the SPI core selected the chip, until a transfer tells the model
 * @deselect_at: when the hold time after the last transfer ends, or 0
 * @wire_at: the time of the last edge of the message under way, or 0
 * @spi_mode: of the last transfer
 * @spi_requested_hz: the clock that it asked for
 * @spi_hz: the clock that it got
 * @counters: traffic since they were last cleared
 * @faults: planned failures
 * @breaches: violations of the module's own rules
 * @glass: room to render the glass in
 */
struct sim {
	struct device *dev;
	const char *label;
	struct gpio_chip gpio;
	u32 access_ns;
	bool instant;
	bool posted;
	bool pulled;
	struct spi_controller *spi;
	u32 max_transfer;
	u32 max_message;
	struct work_struct neighbour;
	struct sim_i2c *i2c;

	spinlock_t lock; /* guards the rest */
	struct lcdm *model;
	u32 outputs;
	u32 levels;
	u32 asleep;
	struct sim_write on_its_way;
	u64 left_at;
	u64 lag_ns;
	u64 select_at;
	u64 deselect_at;
	u64 wire_at;
	u32 spi_mode;
	u32 spi_requested_hz;
	u32 spi_hz;
	struct sim_counters counters;
	struct sim_fault faults[SIM_NR_TARGETS];
	struct sim_breaches breaches[SIM_NR_RULES];
	struct lcdm_glass glass;
};

/* config.c */
int sim_read_config(struct device *dev, struct lcdm_config *cfg);

/* gpio.c */
int sim_add_gpio(struct sim *sim);
void sim_drive(struct sim *sim, u64 now, u32 mask, u32 driven, u32 levels);
void sim_land_write(struct sim *sim, u64 now);
void sim_catch_up(struct sim *sim);

/* spi.c */
int sim_add_spi(struct sim *sim);

/* i2c.c */
int sim_add_i2c(struct sim *sim);
int sim_i2c_plug(struct sim *sim, const char *request);

/* fault.c */
extern const char *const sim_rule_names[SIM_NR_RULES];

void sim_breach(struct sim *sim, enum sim_rule rule, const char *message);
void sim_check_context(struct sim *sim, const char *message);
bool sim_access_fails(struct sim *sim, enum sim_target target);
int sim_plan_fault(struct sim *sim, const char *request);
int sim_provoke(struct sim *sim, const char *request);

/* debugfs.c */
int sim_add_debugfs(struct sim *sim, struct dentry *root);

/* overlay.c */
void sim_add_overlay_file(struct dentry *root);
int sim_remove_overlay(void);

/* report.c: the caller holds the lock. */
void sim_summarise(struct sim *sim, char *buf, size_t size);
void sim_show_glass(struct seq_file *s, struct sim *sim);
void sim_show_dots(struct seq_file *s, struct sim *sim);
void sim_show_icons(struct seq_file *s, struct sim *sim);
void sim_show_text(struct seq_file *s, struct sim *sim);
void sim_show_cells(struct seq_file *s, struct sim *sim);
void sim_show_state(struct seq_file *s, struct sim *sim);
void sim_show_registers(struct seq_file *s, struct sim *sim);
void sim_show_counters(struct seq_file *s, struct sim *sim);
void sim_show_bytes(struct seq_file *s, struct sim *sim);
void sim_show_violations(struct seq_file *s, struct sim *sim);

#endif
