// SPDX-License-Identifier: GPL-2.0-only
/* The names by which device trees, debugfs and messages refer to things. */
#include "model.h"

const char *const lcdm_chip_names[LCDM_NR_CHIPS] = {
	[LCDM_S6A0072] = "s6a0072",
	[LCDM_S6A0090] = "s6a0090",
	[LCDM_S6A0093] = "s6a0093",
	[LCDM_S6B0756] = "s6b0756",
	[LCDM_S4544A] = "s4544a",
	[LCDM_KS0066] = "ks0066",
	[LCDM_ST7565R] = "st7565r",
};

const char *const lcdm_bus_names[LCDM_NR_BUSES] = {
	[LCDM_BUS_6800_8] = "6800-8",
	[LCDM_BUS_6800_4] = "6800-4",
	[LCDM_BUS_8080_8] = "8080-8",
	[LCDM_BUS_8080_4] = "8080-4",
	[LCDM_BUS_SERIAL] = "serial",
	[LCDM_BUS_SERIAL_3PIN] = "serial-3pin",
};

const char *const lcdm_pin_names[LCDM_NR_PINS] = {
	"db0", "db1", "db2", "db3", "db4", "db5", "db6", "db7",
	[LCDM_RS] = "rs",
	[LCDM_E] = "e",
	[LCDM_RW] = "rw",
	[LCDM_WR] = "wr",
	[LCDM_RD] = "rd",
	[LCDM_CS] = "cs",
	[LCDM_RESET] = "reset",
	[LCDM_VDD] = "vdd",
	[LCDM_SCK] = "sck",
	[LCDM_SI] = "si",
	[LCDM_SO] = "so",
};

const char *const lcdm_reading_names[LCDM_NR_READINGS] = {
	[LCDM_R_SELECT_HOLD] = "select-hold",
	[LCDM_R_CLASH_WRITES] = "clash-writes",
	[LCDM_R_SLOW_START] = "slow-start",
	[LCDM_R_SLOW_OSCILLATOR] = "slow-oscillator",
	[LCDM_R_TWO_LINES_NEED_A] = "two-lines-need-a",
	[LCDM_R_M1_FITS_GLASS] = "m1-fits-glass",
	[LCDM_R_STRICT_ADDRESS] = "strict-address",
	[LCDM_R_CONVERTER_NEEDS_OS] = "converter-needs-os",
	[LCDM_R_SLOW_RESET] = "slow-reset",
	[LCDM_R_SLOW_SUPPLY] = "slow-supply",
	[LCDM_R_POWER_OFF_WAITS] = "power-off-waits",
	[LCDM_R_PACKED_ROWS] = "packed-rows",
	[LCDM_R_PARTIAL_RESET] = "partial-reset",
	[LCDM_R_COLUMN_LATCH] = "column-latch",
	[LCDM_R_FULL_POWER_OFF] = "full-power-off",
	[LCDM_R_SUPPLY_TABLE] = "supply-table",
	[LCDM_R_SUPPLY_NEEDS_CLOCK] = "supply-needs-clock",
	[LCDM_R_ICONS_KEEP_DUTY] = "icons-keep-duty",
	[LCDM_R_NO_LINE_WRAP] = "no-line-wrap",
	[LCDM_R_SELECT_CLEARS_READ] = "select-clears-read",
	[LCDM_R_BIAS_FORGOTTEN] = "bias-forgotten",
	[LCDM_R_FAILED_RESET] = "failed-reset",
	[LCDM_R_LOCKED_FUNCTION] = "locked-function",
	[LCDM_R_LATE_COUNTER] = "late-counter",
	[LCDM_R_STATIC_INDICATOR] = "static-indicator",
	[LCDM_R_FLOW_IS_RULE] = "flow-is-rule",
	[LCDM_R_BOOST_IS_TEST] = "boost-is-test",
	[LCDM_R_INVERTED_ADC_STATUS] = "inverted-adc-status",
};

const char *const lcdm_state_names[LCDM_STATE_ON + 1] = {
	[LCDM_STATE_UNPOWERED] = "unpowered",
	[LCDM_STATE_SLEEP] = "sleep",
	[LCDM_STATE_STANDBY] = "standby",
	[LCDM_STATE_OFF] = "off",
	[LCDM_STATE_ON] = "on",
};

const char *const lcdm_violation_names[LCDM_NR_VIOLATION_KINDS] = {
	[LCDM_V_SETUP] = "setup",
	[LCDM_V_HOLD] = "hold",
	[LCDM_V_PULSE] = "pulse",
	[LCDM_V_CYCLE] = "cycle",
	[LCDM_V_RESET] = "reset",
	[LCDM_V_BUSY] = "busy",
	[LCDM_V_EARLY_READ] = "early-read",
	[LCDM_V_FLOATING] = "floating",
	[LCDM_V_CONTENTION] = "contention",
	[LCDM_V_UNPOWERED] = "unpowered",
	[LCDM_V_UNDEFINED] = "undefined",
	[LCDM_V_TEST] = "test",
	[LCDM_V_ADDRESS] = "address",
	[LCDM_V_PROTOCOL] = "protocol",
	[LCDM_V_POWER_ORDER] = "power-order",
	[LCDM_V_POWER_WAIT] = "power-wait",
	[LCDM_V_POWER_OFF] = "power-off",
	[LCDM_V_SUPPLY] = "supply",
	[LCDM_V_OVERVOLTAGE] = "overvoltage",
	[LCDM_V_OTP] = "otp",
	[LCDM_V_JUNK] = "junk",
	[LCDM_V_BACKFEED] = "backfeed",
};

const char *const lcdm_disturbance_names[LCDM_NR_DISTURBANCES] = {
	[LCDM_D_WARM] = "warm",
	[LCDM_D_WARM_ON] = "warm-on",
	[LCDM_D_WARM_ASLEEP] = "warm-asleep",
	[LCDM_D_HALF_NIBBLE] = "half-nibble",
	[LCDM_D_HALF_INSTRUCTION] = "half-instruction",
	[LCDM_D_DATA_RUN] = "data-run",
	[LCDM_D_MODIFY_READ] = "modify-read",
	[LCDM_D_STRAY_STROBE] = "stray-strobe",
	[LCDM_D_CORRUPT_RAM] = "corrupt-ram",
	[LCDM_D_CORRUPT_REGISTERS] = "corrupt-registers",
	[LCDM_D_SELF_RESET] = "self-reset",
	[LCDM_D_POWER_CYCLE] = "power-cycle",
	[LCDM_D_LOST_NIBBLE] = "lost-nibble",
	[LCDM_D_ABSENT] = "absent",
	[LCDM_D_PRESENT] = "present",
	[LCDM_D_OTP_VOLTAGE_ON] = "otp-voltage-on",
	[LCDM_D_OTP_VOLTAGE_OFF] = "otp-voltage-off",
};
