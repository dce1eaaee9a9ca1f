# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
#
# What the project's shell commands share. Standard output is for results, so
# progress and errors go to standard error.

set -euo pipefail
shopt -s inherit_errexit nullglob

top=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd -P)
vm=$top/tools/vm
build=$top/build
suites=$top/tools/testing/selftests/stnlcd
cache=${XDG_CACHE_HOME:-$HOME/.cache}/stnlcd

# Debian leaves depmod and modprobe out of an ordinary user's path.
PATH=$PATH:/usr/sbin:/sbin

# These commands call make themselves: the caller's options and job server are not theirs.
unset MAKEFLAGS MFLAGS MAKELEVEL

say() {
	printf '  %-7s %s\n' "$1" "${*:2}" >&2
}

die() {
	printf '%s: %s\n' "${0##*/}" "$*" >&2
	exit 1
}

# Print the comment at the head of the running command, and fail.
usage() {
	sed -n '4,/^$/s/^# \?//p' "$0" >&2
	exit 2
}

# Print a short hash of standard input.
digest() {
	sha256sum | cut -c1-12
}

# locked FILE COMMAND...: run COMMAND while no other process holds FILE.
locked() {
	mkdir -p "${1%/*}"
	(
		if ! flock -w 5 9; then
			say WAIT "for another run that holds $1"
			flock 9
		fi
		"${@:2}" 9>&-
	) 9>"$1"
}

# slowly WHAT COMMAND...: run a long step with a sign of life every 15 seconds.
# Its output is shown only if it fails.
slowly() {
	local log pid status=0 start=$SECONDS

	log=$(mktemp)
	say RUN "$1"
	pid=$BASHPID
	(
		while sleep 15 2>/dev/null && kill -0 "$pid" 2>/dev/null; do
			[ -e "$log" ] || break
			say ... "$1: $((SECONDS - start)) s $(tail -n 1 "$log" | cut -c1-60)" 2>&3
		done
	) 3>&2 >/dev/null 2>&1 &
	pid=$!
	"${@:2}" >"$log" 2>&1 </dev/null || status=$?
	# The sleeper goes too, or it would hold the caller's pipe open.
	# shellcheck disable=SC2046
	kill $(cat "/proc/$pid/task/$pid/children" 2>/dev/null) "$pid" 2>/dev/null || true
	[ "$status" = 0 ] || tail -n 40 "$log" >&2
	rm -f "$log"
	[ "$status" = 0 ] || die "failed: $1"
}

# The host's apt-get. A caller that is not root puts sudo before it.
apt=(env DEBIAN_FRONTEND=noninteractive apt-get -o DPkg::Lock::Timeout=300)

# host_apt WHAT OPTION_OR_PACKAGE...: run "apt-get install" with the host's own sources.
# The caller has read the lists. A package may have been replaced since, so after a failure
# this reads them again and tries once more.
host_apt() {
	local install=("${apt[@]}" install -y --no-install-recommends "${@:2}")

	! (slowly "$1" "${install[@]}") || return 0
	read_host_lists
	(slowly "$1, with new lists" "${install[@]}")
}

# A broken third-party source must not stop an install that has no use for it.
read_host_lists() {
	"${apt[@]}" -qq update >&2 || true
}

# record_request FETCH_ARG...: note what is wanted from the archive, for check-lists.
record_request() {
	[ -z "${STNLCD_REQUESTS-}" ] || echo "$*" >>"$STNLCD_REQUESTS"
}

# Set codename and host_arch, or explain why this machine cannot run the guest.
identify_host() {
	local ID='' VERSION_CODENAME='' PRETTY_NAME='this system'
	local file=/etc/os-release

	[ ! -r "$file" ] || eval "$(grep -E '^(ID|VERSION_CODENAME|PRETTY_NAME)=' "$file")"
	codename=$VERSION_CODENAME
	case $ID-$codename in
	debian-bookworm | debian-trixie) ;;
	*) die "the guest is made of Debian's packages and needs Debian 12 or 13, not" \
		"$PRETTY_NAME. Use a Debian container; plain 'make' works anywhere." ;;
	esac
	host_arch=$(dpkg --print-architecture)
	case $host_arch in
	amd64 | arm64) ;;
	*) die "the guest needs an amd64 or arm64 host, not $host_arch" ;;
	esac
}

# guest_arch KERNEL: set arch to Debian's name for that kernel's architecture, and cross
# to the prefix of its compiler.
guest_arch() {
	if [ "$1" = armhf ]; then
		arch=armhf cross=arm-linux-gnueabihf-
	else
		arch=arm64 cross=aarch64-linux-gnu-
	fi
}

# total FILE...: add up the last "N passed, N failed" of each file. A file
# without one counts as a failure, and so does the whole if any test failed.
total() {
	local file counts passed=0 failed=0

	for file; do
		counts=$(grep -aoE '[0-9]+ passed, [0-9]+ failed$' "$file" | tail -n 1) ||
			counts='0 passed, 1 failed'
		read -r -a counts <<<"$counts"
		passed=$((passed + counts[0])) failed=$((failed + counts[2]))
	done
	echo "$passed passed, $failed failed"
	[ $failed = 0 ]
}
