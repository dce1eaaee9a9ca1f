# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash

# shellcheck source=tools/vm/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/../vm/lib.sh"

# silent COMMAND...: fail if COMMAND does, or if it prints more than progress.
# Several of the checkers exit with 0 whatever they find.
silent() {
	local output status=0

	output=$("$@" 2>&1) || status=$?
	! grep -vE '^$|^  (BUILD|RUN|WAIT|NEED|\.\.\.) ' <<<"$output" && [ $status = 0 ]
}

# strict_build DIR KERNEL driver|sim [MAKE_ARG...]: build with W=1, and allow no warning.
strict_build() {
	# An object that warned would not be compiled again, and would pass next time.
	silent quietly "$vm/modules" -o "$1" -k "$2" "$3" -k W=1 KCFLAGS=-Werror "${@:4}" && return
	[ ! -e "$1/.inputs" ] || rm -rf "$1"
	return 1
}

quietly() {
	"$@" >/dev/null
}

passed=0 failed=0

# step NAME COMMAND...: run and count one check. COMMAND cannot rely on errexit.
step() {
	if "${@:2}"; then
		passed=$((passed + 1))
		printf '  PASS    %s\n' "$1"
	else
		failed=$((failed + 1))
		printf '  FAIL    %s\n' "$1"
	fi
}

tally() {
	[ $((passed + failed)) -gt 0 ] || die "there is nothing to check"
	echo "$passed passed, $failed failed"
	[ $failed = 0 ]
}
