/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The points at which a datasheet can be read two ways. One sequence can be
 * right under any mix of them.
 */
#ifndef LCDM_READINGS_H
#define LCDM_READINGS_H

/**
 * enum lcdm_reading - the other reading of a point, and in brackets the default
 * @LCDM_R_SELECT_HOLD: a serial chip select is held from the last clock edge of
 *	either direction (from the last rising one)
 * @LCDM_R_CLASH_WRITES: while /WR and /RD are both low, raising /WR or chip select
 *	latches a write (nothing)
 * @LCDM_R_SLOW_START: the S6A0090, S6A0093 and S6B0756 need 1 ms after VDD, and the
 *	ST7565R a UC1701's 5 ms (none). The S6A0072 needs the HD44780's 40 ms and, without a
 *	reset pulse, 4.1 ms and 100 us after the first two function sets (only its own reset).
 * @LCDM_R_SLOW_OSCILLATOR: below 4.5 V, the S6A0072's oscillator runs at 15/19 of
 *	&lcdm_config.osc_khz (all of it). An external clock keeps its rate.
 * @LCDM_R_TWO_LINES_NEED_A: the S6A0072's second row is blank unless A = 1 (either A
 *	works)
 * @LCDM_R_M1_FITS_GLASS: its second eight cells are blank unless M1 matches the glass
 *	(M1 only chooses whether the display shifts as one line or two)
 * @LCDM_R_STRICT_ADDRESS: on the S6A0072 and KS0066, setting an address without RAM is
 *	a violation (only writing there is)
 * @LCDM_R_CONVERTER_NEEDS_OS: the S6A0090's converter and static icons need OS = 1 even
 *	with an external clock (that clock runs them)
 * @LCDM_R_SLOW_RESET: the S6A0090's reset pulse and the wait after it are 1 ms each (the
 *	S6A0093's 10 us); the ST7565R's are 1 ms and a UC1701's 5 ms (2 us)
 * @LCDM_R_SLOW_SUPPLY: the S6A0090's supply settles in the 100 ms that Rockbox gives a
 *	related chip (the S6A0093's 20 ms)
 * @LCDM_R_POWER_OFF_WAITS: the S6A0090 and S6A0093 need 1 ms after display off, and 1 ms
 *	before VDD goes; the ST7565R needs 100 ms before that (waits only between steps)
 * @LCDM_R_PACKED_ROWS: the S6A0093's small row under a tall one shows the second line of
 *	RAM (the third)
 * @LCDM_R_PARTIAL_RESET: a reset leaves the S6A0093's double height, line shift and bias,
 *	and the ST7565R's booster; the S6B0756's E2 leaves SHL (all are restored)
 * @LCDM_R_COLUMN_LATCH: half a column address joins the half last written (the other
 *	half of the counter)
 * @LCDM_R_FULL_POWER_OFF: a graphic chip's display and supply must be off before VDD
 *	goes (power save is enough)
 * @LCDM_R_SUPPLY_TABLE: on the S6A0090, S6B0756 and ST7565R, VC VR VF may only be 111,
 *	011, 001 or 000 (any steps). Without its regulator, the S6B0756's converter makes
 *	boost x VCI.
 * @LCDM_R_SUPPLY_NEEDS_CLOCK: the S6B0756's supply stops without the oscillator and in
 *	power save, so its 30 ms count from AB and E1 too (from the power control alone)
 * @LCDM_R_ICONS_KEEP_DUTY: enabling the S6B0756's icons costs the picture a line (adds
 *	one to the duty)
 * @LCDM_R_NO_LINE_WRAP: the S-4544A scans junk after line 63 (line 0)
 * @LCDM_R_SELECT_CLEARS_READ: chip select leaves FF in its read latch (a dummy read
 *	survives)
 * @LCDM_R_BIAS_FORGOTTEN: switching its supply off restores a bias of 1/6.75 (bias select
 *	is only ignored meanwhile)
 * @LCDM_R_FAILED_RESET: VDD rose too slowly for the KS0066's own reset, so all but 8 bits
 *	and display off is junk (it has cleared itself)
 * @LCDM_R_LOCKED_FUNCTION: after another instruction, its N and F stay until DL changes
 *	or a third function set in a row (any function set changes them)
 * @LCDM_R_LATE_COUNTER: after data, its busy flag falls at Hitachi's 37 us and the address
 *	changes at 43 (together)
 * @LCDM_R_STATIC_INDICATOR: the ST7565R of version 1.5, where AC has no operand, and power
 *	save after AD is standby (version 1.7, where both take 00 and it is always sleep)
 * @LCDM_R_FLOW_IS_RULE: its ratio and volume must be set before its supply starts (the
 *	start-up flow is advice)
 * @LCDM_R_BOOST_IS_TEST: its F8 begins a test mode, as an SPLC501C's does, so a NOP must
 *	follow the operand (F8 only sets the booster)
 * @LCDM_R_INVERTED_ADC_STATUS: its status has the opposite of ADC, as the S-4544A's does
 *	(ADC as it was set)
 * @LCDM_NR_READINGS: how many there are
 */
enum lcdm_reading {
	LCDM_R_SELECT_HOLD,
	LCDM_R_CLASH_WRITES,
	LCDM_R_SLOW_START,
	LCDM_R_SLOW_OSCILLATOR,
	LCDM_R_TWO_LINES_NEED_A,
	LCDM_R_M1_FITS_GLASS,
	LCDM_R_STRICT_ADDRESS,
	LCDM_R_CONVERTER_NEEDS_OS,
	LCDM_R_SLOW_RESET,
	LCDM_R_SLOW_SUPPLY,
	LCDM_R_POWER_OFF_WAITS,
	LCDM_R_PACKED_ROWS,
	LCDM_R_PARTIAL_RESET,
	LCDM_R_COLUMN_LATCH,
	LCDM_R_FULL_POWER_OFF,
	LCDM_R_SUPPLY_TABLE,
	LCDM_R_SUPPLY_NEEDS_CLOCK,
	LCDM_R_ICONS_KEEP_DUTY,
	LCDM_R_NO_LINE_WRAP,
	LCDM_R_SELECT_CLEARS_READ,
	LCDM_R_BIAS_FORGOTTEN,
	LCDM_R_FAILED_RESET,
	LCDM_R_LOCKED_FUNCTION,
	LCDM_R_LATE_COUNTER,
	LCDM_R_STATIC_INDICATOR,
	LCDM_R_FLOW_IS_RULE,
	LCDM_R_BOOST_IS_TEST,
	LCDM_R_INVERTED_ADC_STATUS,
	LCDM_NR_READINGS
};

#endif
