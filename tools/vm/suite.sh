# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034,SC2154

# Suites that have been renamed. The former name still selects each of them.
declare -A renamed=(
	[dtoverlay]=shipped_overlays
	[overlay]=node_hotplug
	[sim_hd44780]=mainline_on_s6a0072
	[sim_ks0066]=mainline_on_ks0066
	[text_mode]=text_on_graphic
	[text_modes]=text_extensions
)

# find_suites: list every suite in suite_names. For each name, set stem_of to the path of
# its files below $suites without their suffix, and area_of to the folder that they are in.
# KUnit's tests are in the driver, so kunit has neither.
find_suites() {
	local stem name

	declare -ga suite_names=()
	declare -gA stem_of=() area_of=()
	while read -r stem; do
		name=${stem##*/} name=${name%_test}
		[ -z "${stem_of[$name]-}" ] ||
			die "two suites are named '$name': ${stem_of[$name]}.c and $stem.c"
		[ "$name" != kunit ] || die "$stem.c has the name of KUnit's suite"
		suite_names+=("$name")
		stem_of[$name]=$stem
		[[ $stem != */* ]] || area_of[$name]=${stem%%/*}
	done < <(find "$suites" -name '*_test.c' -printf '%P\n' | sed 's/\.c$//' | sort)
	[ ! -d "$top/drivers/auxdisplay/stnlcd/tests" ] || suite_names+=(kunit)

	# A word in SUITE must have only one meaning.
	for name in "${!stem_of[@]}"; do
		[ -z "${renamed[$name]-}" ] ||
			die "${stem_of[$name]}.c has the former name of ${renamed[$name]}"
		[[ " ${area_of[*]} " != *" $name "* ]] ||
			die "${stem_of[$name]}.c has the name of the folder $name"
	done
}

# read_conf SUITE: set the variables that a suite's .conf may change.
#
# KERNELS        Where it runs: stock, 16k (Debian's with 16 KiB pages), armhf (Debian's
#                for 32-bit ARMv7) or debug.
# CPUS           Run this many CPUs in real time, for races.
# TIMEOUT        Seconds of host time for the boot; the debug kernel gets four times that.
# CMDLINE        Words for the kernel's command line.
# MODULES        More of the kernel's modules for modprobe. The timer, oneshot, pattern
#                and default-on LED triggers are always there.
# MAINLINE       y offers mainline's hd44780, ssd130x-spi and gpio-pcf857x to modprobe.
#                The debug kernel has no ssd130x-spi.
# PACKAGES       Debian packages for the guest. The suite then runs only under
#                make test-clients. Call their programs by full path, as busybox's shell
#                prefers its own fbset and setfont. A first word "bookworm" takes them
#                from Debian 12, whatever the host is.
# FILES          FILE:/PATH pairs to copy from the checkout to the guest.
# TARGETS        Make targets to build first.
# DRIVER_VARS    Variables for the driver's build, such as CONFIG_STNLCD_OTP_WRITE=y.
# EXPECT_REPORT  A regular expression for kernel reports that the suite provokes. One has
#                to appear, and any other still fails.
# EXPECT_PANIC   y means that the last test passes by panicking the kernel.
# FORBID         A regular expression that no line of the console may match.
read_conf() {
	KERNELS='stock debug' CPUS='' TIMEOUT=180 CMDLINE='' MODULES='' MAINLINE='' PACKAGES=''
	FILES='' TARGETS='' DRIVER_VARS='' EXPECT_REPORT='' EXPECT_PANIC='' FORBID=''

	if [ "$1" = kunit ]; then
		KERNELS=debug
	elif [ -e "$suites/${stem_of[$1]}.conf" ]; then
		# shellcheck source=/dev/null
		. "$suites/${stem_of[$1]}.conf"
	fi
	# A suite that no kernel runs would never fail.
	[[ "$KERNELS " =~ ^((stock|16k|armhf|debug) +)+$ ]] ||
		die "$1_test.conf: KERNELS is a list of stock, 16k, armhf and debug, not '$KERNELS'"
}
