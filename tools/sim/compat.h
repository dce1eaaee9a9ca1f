/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Differences between kernel versions.
 */
#ifndef SIM_COMPAT_H
#define SIM_COMPAT_H

#include <linux/gpio/driver.h>
#include <linux/version.h>

/*
 * A GPIO chip's setters return an error from 6.15, as set_rv and
 * set_multiple_rv, and take over the plain names in 6.17.
 */
#ifdef SIM_HAVE_GPIO_SET_RV
#define SIM_GPIO_SET			set_rv
#define SIM_GPIO_SET_MULTIPLE		set_multiple_rv
#else
#define SIM_GPIO_SET			set
#define SIM_GPIO_SET_MULTIPLE		set_multiple
#endif

#if defined(SIM_HAVE_GPIO_SET_RV) || LINUX_VERSION_CODE >= KERNEL_VERSION(6, 17, 0)
#define SIM_GPIO_SET_CAN_FAIL		true
#define SIM_GPIO_SET_TYPE		int
#define SIM_GPIO_SET_RESULT(ret)	(ret)
#else
#define SIM_GPIO_SET_CAN_FAIL		false
#define SIM_GPIO_SET_TYPE		void
#define SIM_GPIO_SET_RESULT(ret)	((void)(ret))
#endif

#endif
