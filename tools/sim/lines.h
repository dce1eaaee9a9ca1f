/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The lines of a simulated panel's GPIO chip, for device trees and for C.
 * Those below SIM_BACKLIGHT go to the chip's pins.
 */
#ifndef SIM_LINES_H
#define SIM_LINES_H

#define SIM_DB0		0
#define SIM_DB4		4
#define SIM_RS		8
#define SIM_E		9
#define SIM_RW		10
#define SIM_WR		11
#define SIM_RD		12
#define SIM_CS		13
#define SIM_RESET	14
#define SIM_VDD		15
#define SIM_SCK		16
#define SIM_SI		17
#define SIM_SO		18
#define SIM_BACKLIGHT	19
#define SIM_SPARE	20
#define SIM_NR_LINES	24

#endif
