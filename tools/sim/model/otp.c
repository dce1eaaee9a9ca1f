// SPDX-License-Identifier: GPL-2.0-only
/* The S6B0756's one-time programmable cells, which hold a volume offset. */
#include "chip.h"

#define PULSE_NS	(100 * LCDM_MS)

/* @mistake says how the calibration flow is not followed, or is NULL. */
void lcdm_otp_arm(struct lcdm *m, int offset, const char *mistake)
{
	if (m->otp.programmed)
		mistake = "a second time";

	if (mistake) {
		lcdm_violate(m, LCDM_V_OTP, "EF arms the OTP %s", mistake);
	} else if (!m->muted) {
		m->otp.armed = true;
		m->otp.wanted = offset;
		m->otp.since = m->now;
	}
}

/* The cells are written while the chip is armed and the voltage is there. */
static void end_pulse(struct lcdm *m)
{
	if (m->otp.armed && m->otp.voltage && !m->otp.programmed &&
	    lcdm_require(m, LCDM_V_OTP, "the programming pulse", m->otp.since, PULSE_NS)) {
		m->otp.programmed = true;
		m->otp.offset = m->otp.wanted;
	}
}

void lcdm_otp_disarm(struct lcdm *m)
{
	end_pulse(m);
	m->otp.armed = false;
}

void lcdm_otp_voltage(struct lcdm *m, bool on)
{
	if (!on)
		end_pulse(m);
	else if (!m->otp.voltage)
		m->otp.since = m->now;
	m->otp.voltage = on;
}
