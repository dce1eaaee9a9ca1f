/* SPDX-License-Identifier: GPL-2.0-only */
/* The little that the models take from the kernel, and its stand-ins on the host. */
#ifndef LCDM_PORT_H
#define LCDM_PORT_H

#include <linux/types.h>

#ifdef __KERNEL__

#include <linux/array_size.h>
#include <linux/bitops.h>
#include <linux/sprintf.h>
#include <linux/stdarg.h>
#include <linux/string.h>

#else

#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

typedef __u8 u8;
typedef __u16 u16;
typedef __u32 u32;
typedef __s32 s32;
typedef __u64 u64;

#define BIT(n)		(1UL << (n))
#define BIT_ULL(n)	(1ULL << (n))
#define ARRAY_SIZE(a)	(sizeof(a) / sizeof(*(a)))
#define __ffs(word)	__builtin_ctzl(word)
#define __printf(...)	/* the kernel build checks the formats */

#endif
#endif
