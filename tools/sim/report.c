// SPDX-License-Identifier: GPL-2.0-only
/*
 * What a panel's files in debugfs say.
 */
#include <linux/seq_file.h>

#include "sim.h"

#define SIM_REPLACEMENT_CHARACTER	0xfffd

static const struct lcdm_glass *sim_render(struct sim *sim)
{
	lockdep_assert_held(&sim->lock);

	lcdm_render(sim->model, &sim->glass);

	return &sim->glass;
}

static void sim_put_dots(struct seq_file *s, const u8 *dots, unsigned int count)
{
	static const char signs[] = {
		[0] = '.',
		[LCDM_ON] = '#',
		[LCDM_BLINKS] = '+',
		[LCDM_ON | LCDM_BLINKS] = '*',
	};

	while (count--)
		seq_putc(s, signs[*dots++]);
	seq_putc(s, '\n');
}

static void sim_put_utf8(struct seq_file *s, u16 c)
{
	if (c < 0x80) {
		seq_putc(s, c);
		return;
	}

	if (c < 0x800) {
		seq_putc(s, 0xc0 | c >> 6);
	} else {
		seq_putc(s, 0xe0 | c >> 12);
		seq_putc(s, 0x80 | (c >> 6 & 0x3f));
	}
	seq_putc(s, 0x80 | (c & 0x3f));
}

static void sim_put_value(struct seq_file *s, const char *key, s64 value)
{
	seq_printf(s, "%s %lld\n", key, value);
}

void sim_show_glass(struct seq_file *s, struct sim *sim)
{
	seq_write(s, sim_render(sim), sizeof(sim->glass));
}

void sim_show_dots(struct seq_file *s, struct sim *sim)
{
	const struct lcdm_glass *glass = sim_render(sim);
	unsigned int y;

	for (y = 0; y < glass->height; y++)
		sim_put_dots(s, &glass->dots[y * glass->width], glass->width);
}

void sim_show_icons(struct seq_file *s, struct sim *sim)
{
	const struct lcdm_glass *glass = sim_render(sim);

	sim_put_dots(s, glass->icons, glass->nr_icons);
}

static u16 sim_cell_character(const struct lcdm_cell *cell)
{
	if (cell->kind == LCDM_CELL_BLANK)
		return ' ';
	if (cell->kind == LCDM_CELL_ROM && cell->unicode)
		return cell->unicode;

	return SIM_REPLACEMENT_CHARACTER;
}

void sim_show_text(struct seq_file *s, struct sim *sim)
{
	const struct lcdm_glass *glass = sim_render(sim);
	unsigned int row, column;

	for (row = 0; row < glass->rows; row++) {
		for (column = 0; column < glass->columns; column++)
			sim_put_utf8(s, sim_cell_character(&glass->cells[row][column]));
		seq_putc(s, '\n');
	}
}

void sim_show_cells(struct seq_file *s, struct sim *sim)
{
	static const char *const sources[] = {
		[LCDM_CELL_BLANK] = "blank",
		[LCDM_CELL_ROM] = "rom",
		[LCDM_CELL_CGRAM] = "cgram",
	};
	const struct lcdm_glass *glass = sim_render(sim);
	unsigned int row, column;

	for (row = 0; row < glass->rows; row++) {
		for (column = 0; column < glass->columns; column++) {
			const struct lcdm_cell *cell = &glass->cells[row][column];

			seq_printf(s, "%u %u %s %02x %*phN\n", row, column, sources[cell->kind],
				   cell->code, LCDM_CELL_HEIGHT, cell->bitmap);
		}
	}
}

static u32 sim_count_violations(struct sim *sim)
{
	u32 total = lcdm_get_violations(sim->model)->count;
	unsigned int i;

	for (i = 0; i < SIM_NR_RULES; i++)
		total += sim->breaches[i].count;

	return total;
}

void sim_summarise(struct sim *sim, char *buf, size_t size)
{
	const struct lcdm_glass *glass = sim_render(sim);
	unsigned int column;
	size_t len;

	len = scnprintf(buf, size, "%s, backlight %u, violations %u",
			lcdm_state_names[glass->state], !!(sim->levels & BIT(SIM_BACKLIGHT)),
			sim_count_violations(sim));

	/* A lit glass adds its first row of text, with a question mark for all but ASCII. */
	for (column = 0; glass->state == LCDM_STATE_ON && column < glass->columns; column++) {
		u16 c = sim_cell_character(&glass->cells[0][column]);

		len += scnprintf(buf + len, size - len, "%s%c", column ? "" : ", ",
				 c < 0x80 ? c : '?');
	}
}

static void sim_put_violation_counts(struct seq_file *s, struct sim *sim)
{
	const struct lcdm_violations *violations = lcdm_get_violations(sim->model);
	unsigned int i;

	for (i = 0; i < LCDM_NR_VIOLATION_KINDS; i++)
		seq_printf(s, "violations.%s %u\n", lcdm_violation_names[i],
			   violations->by_kind[i]);
	for (i = 0; i < SIM_NR_RULES; i++)
		seq_printf(s, "violations.%s %u\n", sim_rule_names[i], sim->breaches[i].count);
	sim_put_value(s, "violations", sim_count_violations(sim));
}

void sim_show_state(struct seq_file *s, struct sim *sim)
{
	const struct lcdm_glass *glass = sim_render(sim);

	seq_printf(s, "state %s\n", lcdm_state_names[glass->state]);
	sim_put_value(s, "drive_mv", glass->drive_mv);
	sim_put_value(s, "darkness", glass->darkness);
	sim_put_value(s, "width", glass->width);
	sim_put_value(s, "height", glass->height);
	sim_put_value(s, "columns", glass->columns);
	sim_put_value(s, "rows", glass->rows);
	sim_put_value(s, "cursor", glass->cursor);
	sim_put_value(s, "cursor_column", glass->cursor_column);
	sim_put_value(s, "cursor_row", glass->cursor_row);
	sim_put_value(s, "backlight", !!(sim->levels & BIT(SIM_BACKLIGHT)));
	seq_printf(s, "outputs %#x\nlevels %#x\n", sim->outputs, sim->levels);
	seq_printf(s, "readings %#x\n", lcdm_get_config(sim->model)->readings);
	sim_put_value(s, "spi_mode", sim->spi_mode);
	sim_put_value(s, "spi_requested_hz", sim->spi_requested_hz);
	sim_put_value(s, "spi_hz", sim->spi_hz);
	sim_put_violation_counts(s, sim);
}

void sim_show_registers(struct seq_file *s, struct sim *sim)
{
	const char *name;
	unsigned int i;
	int value;

	for (i = 0; (name = lcdm_register(sim->model, i, &value)); i++)
		sim_put_value(s, name, value);
}

void sim_show_counters(struct seq_file *s, struct sim *sim)
{
	const struct lcdm_stats *stats = lcdm_get_stats(sim->model);
	const struct sim_counters *counters = &sim->counters;

	sim_put_value(s, "commands", stats->commands);
	sim_put_value(s, "data", stats->data);
	sim_put_value(s, "bytes", stats->commands + stats->data);
	sim_put_value(s, "reads", stats->reads);
	sim_put_value(s, "first_ns", stats->first_ns);
	sim_put_value(s, "last_ns", stats->last_ns);
	sim_put_value(s, "blanks", stats->blanks);
	sim_put_value(s, "resets", stats->resets);
	sim_put_value(s, "gpio_writes", counters->gpio_writes);
	sim_put_value(s, "gpio_reads", counters->gpio_reads);
	sim_put_value(s, "gpio_read_backs", counters->gpio_read_backs);
	sim_put_value(s, "rs_changes", counters->rs_changes);
	sim_put_value(s, "backlight_changes", counters->backlight_changes);
	sim_put_value(s, "spi_messages", counters->spi_messages);
	sim_put_value(s, "spi_transfers", counters->spi_transfers);
	sim_put_value(s, "neighbour_messages", counters->neighbour_messages);
	sim_put_value(s, "spi_wire_ns", counters->spi_wire_ns);
	sim_put_value(s, "i2c_transfers", counters->i2c_transfers);
	sim_put_value(s, "i2c_writes", counters->i2c_writes);
	sim_put_value(s, "i2c_reads", counters->i2c_reads);
	sim_put_value(s, "i2c_wire_ns", counters->i2c_wire_ns);
	sim_put_value(s, "i2c_longest_ns", counters->i2c_longest_ns);
	sim_put_value(s, "faults", counters->faults);
}

void sim_show_bytes(struct seq_file *s, struct sim *sim)
{
	const struct lcdm_stats *stats = lcdm_get_stats(sim->model);
	u32 i;

	for (i = stats->logged - min(stats->logged, LCDM_KEPT_BYTES); i < stats->logged; i++) {
		const struct lcdm_byte *byte = &stats->log[i % LCDM_KEPT_BYTES];
		const char *control = byte->read ? "status" : "command";

		seq_printf(s, "%llu %s %s %02x\n", byte->time, byte->read ? "read" : "write",
			   byte->rs ? "data" : control, byte->value);
	}
}

void sim_show_violations(struct seq_file *s, struct sim *sim)
{
	const struct lcdm_violations *violations = lcdm_get_violations(sim->model);
	unsigned int i;

	for (i = 0; i < min(violations->count, LCDM_KEPT_VIOLATIONS); i++) {
		const struct lcdm_violation *violation = &violations->first[i];

		seq_printf(s, "%llu %s: %s\n", violation->time,
			   lcdm_violation_names[violation->kind], violation->message);
	}

	for (i = 0; i < SIM_NR_RULES; i++) {
		const struct sim_breaches *breaches = &sim->breaches[i];

		if (breaches->count)
			seq_printf(s, "%llu %s: %s\n", breaches->time, sim_rule_names[i],
				   breaches->message);
	}
}
