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

version=$(sed -n 's/^MODULE_VERSION("\(.*\)");$/\1/p' "$top/drivers/auxdisplay/stnlcd/driver.c")
[ -n "$version" ] || die "driver.c has no MODULE_VERSION()"
oldest=$(sed -n 's/^BUILD_EXCLUSIVE_KERNEL_MIN="\(.*\)"$/\1/p' "$here/dkms.conf")

# shellcheck source=tools/install/kernels.sh
. "$here/kernels.sh"
# shellcheck source=tools/install/packages.sh
. "$here/packages.sh"

# copy_tree FROM TO FIND_ARG...: copy the files that find chooses, with their directories.
copy_tree() {
	mkdir -p "$2"
	(cd "$1" && find "${@:3}" -type f -exec cp --parents --no-preserve=mode -t "$2" {} +)
}

# stage_command ROOT: the launcher follows the link in /usr/bin to find its modules.
stage_command() {
	local from=$top/tools/stnlcd to=$1/$share/command

	copy_tree "$from" "$to" stnlcd_cli \( -name '*.py' -o -name '*.json' -o -name '*.toml' \)
	echo "$version" >"$to/stnlcd_cli/VERSION"
	install -m 755 -t "$to" "$from/stnlcd"
	mkdir -p "$1/usr/bin" "$1/usr/share/man/man1"
	ln -s ../share/stnlcd/command/stnlcd "$1/usr/bin/stnlcd"
	gzip -9n <"$from/stnlcd.1" >"$1/usr/share/man/man1/stnlcd.1.gz"
	install -D -m 644 "$from/completion.bash" "$1/usr/share/bash-completion/completions/stnlcd"
}

# stage DIR: lay out every file in the new directory DIR/root, as it is installed.
# It builds in DIR too, so that sudo leaves nothing of root's in the checkout.
stage() {
	local to=$1/root source=$1/root/usr/src/stnlcd-$version

	make -s -C "$top" BUILD="$1" overlays fonts >/dev/null
	copy_tree "$top" "$source" Kbuild drivers ! -name '*.mod.c' \
		\( -name '*.[ch]' -o -name '*.mk' -o -name Kbuild -o -name Makefile \)
	sed "s/@VERSION@/$version/" "$here/dkms.conf" >"$source/dkms.conf"
	install -D -m 644 -t "$to/usr/lib/udev/rules.d" "$here/60-stnlcd.rules"
	install -D -m 644 -t "$to/usr/lib/systemd/system" "$here"/*.service
	install -D -m 644 -t "$to/usr/share/consolefonts" "$1"/fonts/*.psf
	install -D -m 644 -t "$to/$share/overlays" "$1"/overlays/*.dtbo
	install -D -m 755 -t "$to/$share/examples" "$top"/tools/examples/*
	install -m 755 -t "$to/$share" \
		"$here"/{activate,boot-overlays,disable-units,refresh-initramfs,undo-install}
	install -m 644 -t "$to/$share" "$here/kernels.sh"
	stage_command "$to"
}

# Without DESTDIR, the machine itself is changed.
check_machine() {
	[ -z "$root" ] || return 0
	[ "$(id -u)" = 0 ] || die "this needs root: sudo make ${0##*/}"
	# A package that has failed to configure owns its files too.
	case $(dpkg-query -W -f '${db:Status-Status}' stnlcd-dkms 2>/dev/null) in
	'' | not-installed | config-files) ;;
	*) die "the stnlcd-dkms package owns these files: sudo apt remove stnlcd-dkms" ;;
	esac
}
