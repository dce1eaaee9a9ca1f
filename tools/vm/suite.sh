# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034,SC2154

# read_conf SUITE: set the variables that Documentation/testing.rst describes.
read_conf() {
	KERNELS='stock debug' CPUS='' TIMEOUT=180 CMDLINE='' MODULES='' MAINLINE='' PACKAGES=''
	FILES='' TARGETS='' DRIVER_VARS='' EXPECT_REPORT='' EXPECT_PANIC='' FORBID=''

	if [ "$1" = kunit ]; then
		KERNELS=debug
	elif [ -e "$suites/$1_test.conf" ]; then
		# shellcheck source=/dev/null
		. "$suites/$1_test.conf"
	fi
	# A suite that no kernel runs would never fail.
	[[ "$KERNELS " =~ ^((stock|16k|debug) +)+$ ]] ||
		die "$1_test.conf: KERNELS is a list of stock, 16k and debug, not '$KERNELS'"
}
