# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# The Debian packages that installing needs. tools/vm/need is for the tests' host,
# and does not run on a 32-bit Pi.

missing_for_stage() {
	command -v cpp >/dev/null || echo cpp
	command -v dtc >/dev/null || echo device-tree-compiler
	[ -x /usr/bin/python3 ] || echo python3
	[ -e "$X11_FONTS/4x6.pcf.gz" ] || echo xfonts-base
}

missing_tools() {
	missing_for_stage
	command -v dkms >/dev/null || echo dkms
	# Debian 13's dkms only recommends a compiler.
	command -v gcc >/dev/null || echo gcc
}

# require PACKAGE...: name them all at once, so that one more try is enough.
require() {
	[ $# = 0 ] || die "packages are missing. Install them, and try again:"$'\n\n'"    sudo apt install $*"
}

# apt-get takes a name that it does not know for a pattern, so it is given no such name.
apt_has() {
	apt-cache pkgnames "$1" | grep -xF "$1" >/dev/null
}

# Fail, with advice, if no kernel in use has headers or is one of the KERNELs.
refuse_unless_any() {
	local kernel

	[ $# = 0 ] || return 0
	for kernel in $(kernels_in_use); do
		! can_build "$kernel" || return 0
	done
	for kernel in $(next_boot); do
		advise "$kernel"
	done >&2
	exit 1
}

# can_get PACKAGE: download it with all that it needs. That the lists name it proves little,
# since a part may be missing, or may have been replaced since they were read.
can_get() {
	apt_has "$1" && host_apt "download $1" --download-only --no-remove "$1"
}

# Install the tools, and the headers of this boot's kernel and of the next one's. It
# installs nothing where that would not lead to a module.
install_missing() {
	local packages kernel headers meta bare=() offered=()

	mapfile -t packages < <(missing_tools)
	for kernel in $(kernels_in_use); do
		! wants_headers "$kernel" || bare+=("$kernel")
	done
	refuse_unless_any "${bare[@]}"
	[ $((${#packages[@]} + ${#bare[@]})) -gt 0 ] || return 0

	if command -v apt-get >/dev/null; then
		read_host_lists
		for kernel in "${bare[@]}"; do
			read -r headers meta < <(header_packages "$kernel" | xargs)
			if ! can_get "$headers"; then
				echo "apt does not offer $headers, or not all that it needs." >&2
				continue
			fi
			offered+=("$kernel")
			packages+=("$headers")
			if [ -z "$meta" ] || [[ " ${packages[*]} " == *" $meta "* ]]; then
				continue
			elif can_get "$meta"; then
				packages+=("$meta")
			else
				echo "Going on without $meta. Install it later, so that" \
					"the next kernel gets its headers and the module." >&2
			fi
		done
		refuse_unless_any "${offered[@]}"
		# dkms recommends the headers of a kernel that is not the Pi's.
		[ ${#packages[@]} = 0 ] ||
			host_apt "install ${packages[*]}" --no-remove "${packages[@]}" ||
			die "apt cannot install ${packages[*]}, for the reason above." \
				"If its archive is incomplete, try again in some hours."
	fi

	mapfile -t packages < <(missing_tools)
	require "${packages[@]}"
	refuse_unless_any
}
