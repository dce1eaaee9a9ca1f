# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
#
# What install, uninstall and deb share.

# A first-boot script has no HOME, from which lib.sh names a cache that is not used here.
HOME=${HOME-/}
# shellcheck source=tools/vm/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/../vm/lib.sh"

umask 022
here=$top/tools/install
root=${DESTDIR-}
share=usr/share/stnlcd

# setting NAME [FILE]: a value of dkms.conf.
setting() {
	sed -n "s/^$1=\"\(.*\)\"\$/\1/p" "${2:-$here/dkms.conf}"
}

version=$(setting PACKAGE_VERSION)

# The Debian packages that stage needs and this machine lacks.
missing_for_stage() {
	command -v cpp >/dev/null || echo cpp
	command -v dtc >/dev/null || echo device-tree-compiler
	[ -x /usr/bin/python3 ] || echo python3
	[ -e "$X11_FONTS/4x6.pcf.gz" ] || echo xfonts-base
}

# require PACKAGE...: name them all at once, so that one more try is enough.
require() {
	[ $# = 0 ] || die "packages are missing. Install them, and try again:"$'\n\n'"    sudo apt install $*"
}

# stage DIR: lay out every file in the new directory DIR/root, as it is installed.
# It builds in DIR too, so that sudo leaves nothing of root's in the checkout.
stage() {
	local to=$1/root source=$1/root/usr/src/stnlcd-$version file

	make -s -C "$top" BUILD="$1" overlays fonts >/dev/null
	while IFS= read -r -d '' file; do
		install -D -m 644 "$top/$file" "$source/$file"
	done < <(cd "$top" && find Kbuild drivers -type f ! -name '*.mod.c' \
		\( -name '*.[ch]' -o -name '*.mk' -o -name Kbuild -o -name Makefile \) -print0)
	install -m 644 -t "$source" "$here/dkms.conf"
	install -D -m 644 -t "$to/usr/lib/udev/rules.d" "$here/60-stnlcd.rules"
	install -D -m 644 -t "$to/usr/share/consolefonts" "$1"/fonts/*.psf
	install -D -m 644 -t "$to/$share/overlays" "$1"/overlays/*.dtbo
	install -D -m 755 -t "$to/$share/examples" "$top"/tools/examples/*
	install -m 755 -t "$to/$share" "$here/boot-overlays"
}

# Without DESTDIR, the machine itself is changed.
check_machine() {
	[ -z "$root" ] || return 0
	[ "$(id -u)" = 0 ] || die "this needs root: sudo make ${0##*/}"
	[[ $(dpkg-query -W -f '${db:Status-Status}' stnlcd-dkms 2>/dev/null) != installed ]] ||
		die "the stnlcd-dkms package owns these files: sudo apt remove stnlcd-dkms"
}

reload_udev() {
	[ -n "$root" ] || [ ! -S /run/udev/control ] || udevadm control --reload
}

# Undo an installation, of whichever version, by the list that it has left.
remove_installed() {
	local files old

	mapfile -t files <"$root/$share/files"
	old=$(printf '%s\n' "${files[@]}" | sed -n 's|^usr/src/stnlcd-\(.*\)/dkms.conf$|\1|p')
	if [ -z "$root" ] && [ -n "$(dkms status "stnlcd/$old")" ]; then
		slowly "remove stnlcd $old from DKMS" dkms remove "stnlcd/$old" --all
	fi
	"$here/boot-overlays" remove
	(
		cd "$root/"
		rm -f "${files[@]}" "$share/files"
		find "usr/src/stnlcd-$old" "$share" -type d -empty -delete
	)
}
