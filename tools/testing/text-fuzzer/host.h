/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The little that the pure parts of the text front end take from the kernel,
 * in terms of the C library. It is included first, and the <linux/...> headers
 * that they name are empty files.
 */
#ifndef FUZZ_HOST_H
#define FUZZ_HOST_H

#include <assert.h>
#include <ctype.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#define u8	uint8_t
#define u16	uint16_t
#define u32	uint32_t
#define u64	uint64_t
#define s16	int16_t

#define U8_MAX		UINT8_MAX
#define UINT_MAX	UINT32_MAX

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(__typeof__(*(array))))
#define BIT(n)			(1UL << (n))
#define BIT_ULL(n)		(1ULL << (n))
#define DIV_ROUND_UP(n, d)	(((n) - 1) / (d) + 1)
#define container_of(p, type, member)	((type *)((char *)(p) - offsetof(type, member)))
#define fallthrough		__attribute__((__fallthrough__))
#define __ffs			__builtin_ctzl
#define hweight8		__builtin_popcount
#define hweight64		__builtin_popcountll

/* kzalloc(size, GFP_KERNEL) is calloc(size, 1). */
#define GFP_KERNEL			1
#define kzalloc				calloc
#define struct_size(p, member, count)	offsetof(__typeof__(*(p)), member[count])

#define for_each_set_bit(bit, mask, size) \
	for (unsigned int next_ = 0; (next_ = (bit) = next_set_bit(*(mask), next_)) < (size); \
	     next_++)

static inline unsigned int next_set_bit(unsigned long mask, unsigned int from)
{
	return mask >> from ? from + __ffs(mask >> from) : UINT_MAX;
}

static inline int min(int a, int b)
{
	return a < b ? a : b;
}

static inline int max(int a, int b)
{
	return a > b ? a : b;
}

static inline int clamp(int value, int lowest, int highest)
{
	return max(lowest, min(value, highest));
}

static inline int hex_to_bin(unsigned char ch)
{
	if (!isxdigit(ch))
		return -1;
	return isdigit(ch) ? ch - '0' : tolower(ch) - 'a' + 10;
}

#endif
