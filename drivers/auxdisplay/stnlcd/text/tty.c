// SPDX-License-Identifier: GPL-2.0-only
/*
 * /dev/ttyLCDn: a panel's screen as a terminal, for output only.
 *
 * As in a serial driver, each tty number has a line, which outlives the panel that uses
 * it. A file that was hung up can therefore stay open while another panel reuses the
 * number.
 */
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/serial.h>
#include <linux/slab.h>
#include <linux/tty.h>
#include <linux/tty_driver.h>

#include "input/terminal.h"
#include "panel.h"

#define STNLCD_TTY_LINES	64

/* Writes never have to wait for room, unless tcflow() has stopped the output. */
#define STNLCD_TTY_ROOM		4096

/* One tty line. @text is the panel that currently has its number, or NULL. */
struct stnlcd_tty {
	struct tty_port port;
	struct mutex lock;	/* guards the fields below; taken before text->lock */
	struct stnlcd_text *text;
	struct stnlcd_terminal terminal;
};

static struct tty_driver *stnlcd_tty_driver;

static struct stnlcd_tty *to_line(struct tty_port *port)
{
	return container_of(port, struct stnlcd_tty, port);
}

/* The caller must hold line->lock, and line->text must not be NULL. */
static int set_window_size(struct stnlcd_tty *line, struct tty_struct *tty)
{
	struct winsize size = { .ws_col = line->text->screen->columns };

	scoped_guard(mutex, &line->text->lock)
		size.ws_row = line->text->screen->rows;
	return tty_do_resize(tty, &size);
}

static int stnlcd_tty_activate(struct tty_port *port, struct tty_struct *tty)
{
	struct stnlcd_tty *line = to_line(port);

	/* A hung-up file keeps the tty alive, so clear any stop left from before the hang-up. */
	scoped_guard(spinlock_irq, &tty->flow.lock) {
		tty->flow.tco_stopped = false;
		tty->flow.stopped = false;
	}

	guard(mutex)(&line->lock);
	return line->text ? set_window_size(line, tty) : -ENODEV;
}

static const struct tty_port_operations stnlcd_port_ops = {
	.activate = stnlcd_tty_activate,
};

static int stnlcd_tty_open(struct tty_struct *tty, struct file *file)
{
	return tty_port_open(tty->port, tty, file);
}

/* All writers share one stream, so a close must not abort the sequence of another writer. */
static void stnlcd_tty_close(struct tty_struct *tty, struct file *file)
{
	struct stnlcd_tty *line = to_line(tty->port);
	struct stnlcd_text *text;

	tty_port_close(tty->port, tty, file);

	guard(mutex)(&line->lock);
	text = line->text;
	if (!text)
		return;

	/* Reset the stream on the last close, or when a writer closes during UTF-16. */
	guard(mutex)(&text->lock);
	if (!tty_port_initialized(tty->port) ||
	    (file->f_mode & FMODE_WRITE && stnlcd_decode_is_utf16(&line->terminal.stream.decoder)))
		stnlcd_terminal_end(&line->terminal, text->screen);
	stnlcd_flush_now(text->lcd);
}

static void stnlcd_tty_hangup(struct tty_struct *tty)
{
	tty_port_hangup(tty->port);
}

/*
 * With ONLCR, the line discipline replaces each 0x0a byte by a separate write of CR LF.
 * In UTF-16 the extra byte would misalign all that follows, so drop it and have the
 * terminal do the carriage return.
 */
static void write_terminal(struct stnlcd_terminal *term, struct stnlcd_screen *screen, bool onlcr,
			   const u8 *buf, size_t count)
{
	bool newline_mode = term->newline_mode;

	if (!onlcr || !stnlcd_decode_is_utf16(&term->stream.decoder)) {
		stnlcd_terminal_write(term, screen, buf, count);
		return;
	}

	if (count == 2 && buf[1] == '\n') {
		buf++;
		count--;
	}
	term->newline_mode = true;
	stnlcd_terminal_write(term, screen, buf, count);
	term->newline_mode = newline_mode;
}

static ssize_t stnlcd_tty_write(struct tty_struct *tty, const u8 *buf, size_t count)
{
	struct stnlcd_tty *line = to_line(tty->port);
	struct stnlcd_text *text;

	/*
	 * With OPOST, the line discipline checks for room before it writes, and would
	 * lose a newline that is refused here because the output has stopped in between.
	 */
	if (tty->flow.stopped && !O_OPOST(tty))
		return 0;

	guard(mutex)(&line->lock);
	text = line->text;
	if (!text)
		return -EIO;

	guard(mutex)(&text->lock);
	stnlcd_text_end_banner(text);
	write_terminal(&line->terminal, text->screen, O_OPOST(tty) && O_ONLCR(tty), buf, count);
	stnlcd_mark_dirty(text->lcd);
	return count;
}

static unsigned int stnlcd_tty_write_room(struct tty_struct *tty)
{
	return tty->flow.stopped ? 0 : STNLCD_TTY_ROOM;
}

/* tcdrain() waits for the display. The lock is dropped first, so that writers can go on. */
static void stnlcd_tty_wait_until_sent(struct tty_struct *tty, int timeout)
{
	struct stnlcd_tty *line = to_line(tty->port);
	struct stnlcd *lcd = NULL;

	scoped_guard(mutex, &line->lock) {
		if (!line->text)
			return;
		lcd = line->text->lcd;
		stnlcd_get(lcd);
	}
	stnlcd_sync(lcd);
	stnlcd_put(lcd);
}

/* The window size is that of the display, and cannot be changed. */
static int stnlcd_tty_resize(struct tty_struct *tty, struct winsize *size)
{
	guard(mutex)(&tty->winsize_mutex);
	return size->ws_row == tty->winsize.ws_row && size->ws_col == tty->winsize.ws_col ?
	       0 : -EINVAL;
}

/* Other line disciplines write from atomic context, and this driver's write sleeps. */
static int stnlcd_tty_ldisc_ok(struct tty_struct *tty, int ldisc)
{
	return ldisc == N_TTY ? 0 : -EINVAL;
}

/* After a hang-up, the tty core attaches the discipline in c_line without calling ldisc_ok(). */
static void stnlcd_tty_set_termios(struct tty_struct *tty, const struct ktermios *old)
{
	tty->termios.c_line = N_TTY;
	tty_termios_copy_hw(&tty->termios, old);
}

static const struct tty_operations stnlcd_tty_ops = {
	.open = stnlcd_tty_open,
	.close = stnlcd_tty_close,
	.hangup = stnlcd_tty_hangup,
	.write = stnlcd_tty_write,
	.write_room = stnlcd_tty_write_room,
	.wait_until_sent = stnlcd_tty_wait_until_sent,
	.resize = stnlcd_tty_resize,
	.ldisc_ok = stnlcd_tty_ldisc_ok,
	.set_termios = stnlcd_tty_set_termios,
};

/* Tell the terminal's programs if the number of rows has changed. Call without text->lock. */
void stnlcd_tty_update_size(struct stnlcd_text *text)
{
	struct stnlcd_tty *line = READ_ONCE(text->tty);
	struct tty_struct *tty;

	if (!line)
		return;

	tty = tty_port_tty_get(&line->port);
	scoped_guard(mutex, &line->lock)
		if (tty && line->text == text)
			set_window_size(line, tty);
	tty_kref_put(tty);
}

static void stnlcd_tty_unregister(void *data)
{
	struct stnlcd_text *text = data;
	struct stnlcd_tty *line = text->tty;
	struct tty_struct *tty;

	scoped_guard(mutex, &line->lock)
		line->text = NULL;

	tty = tty_port_tty_get(&line->port);
	if (tty)
		tty_vhangup(tty);
	tty_kref_put(tty);
	tty_unregister_device(stnlcd_tty_driver, text->number);
}

/* Only one panel at a time has a given number, so this needs no lock. */
static struct stnlcd_tty *get_line(unsigned int number)
{
	struct stnlcd_tty *line;

	if (stnlcd_tty_driver->ports[number])
		return to_line(stnlcd_tty_driver->ports[number]);

	line = kzalloc(sizeof(*line), GFP_KERNEL);
	if (!line)
		return NULL;

	mutex_init(&line->lock);
	tty_port_init(&line->port);
	line->port.ops = &stnlcd_port_ops;
	line->port.closing_wait = ASYNC_CLOSING_WAIT_NONE;
	tty_port_link_device(&line->port, stnlcd_tty_driver, number);
	return line;
}

/* Register the terminal for text->number, until the panel is unbound. */
int devm_stnlcd_tty_register(struct stnlcd_text *text)
{
	struct device *dev = text->lcd->ctrl.dev;
	struct stnlcd_tty *line;
	struct device *node;

	if (text->number >= STNLCD_TTY_LINES) {
		dev_warn(dev, "%s gets no terminal, as there are only %d\n", text->name,
			 STNLCD_TTY_LINES);
		return 0;
	}

	line = get_line(text->number);
	if (!line)
		return -ENOMEM;

	scoped_guard(mutex, &line->lock) {
		stnlcd_terminal_init(&line->terminal);
		line->text = text;
	}
	WRITE_ONCE(text->tty, line);

	node = tty_register_device(stnlcd_tty_driver, text->number, dev);
	if (IS_ERR(node)) {
		scoped_guard(mutex, &line->lock)
			line->text = NULL;
		return dev_err_probe(dev, PTR_ERR(node), "cannot register the terminal\n");
	}

	return devm_add_action_or_reset(dev, stnlcd_tty_unregister, text);
}

int __init stnlcd_tty_init(void)
{
	struct tty_driver *driver;
	int ret;

	driver = tty_alloc_driver(STNLCD_TTY_LINES, TTY_DRIVER_REAL_RAW | TTY_DRIVER_DYNAMIC_DEV);
	if (IS_ERR(driver))
		return PTR_ERR(driver);

	driver->driver_name = "stnlcd";
	driver->name = "ttyLCD";
	driver->type = TTY_DRIVER_TYPE_CONSOLE;
	driver->init_termios = tty_std_termios;
	driver->init_termios.c_iflag |= IUTF8;
	driver->init_termios.c_cflag |= CLOCAL;
	tty_set_operations(driver, &stnlcd_tty_ops);

	ret = tty_register_driver(driver);
	if (ret) {
		tty_driver_kref_put(driver);
		return ret;
	}

	stnlcd_tty_driver = driver;
	return 0;
}

void stnlcd_tty_exit(void)
{
	tty_unregister_driver(stnlcd_tty_driver);

	for (unsigned int i = 0; i < STNLCD_TTY_LINES; i++) {
		struct tty_port *port = stnlcd_tty_driver->ports[i];

		if (port) {
			tty_port_destroy(port);
			kfree(to_line(port));
		}
	}
	tty_driver_kref_put(stnlcd_tty_driver);
}
