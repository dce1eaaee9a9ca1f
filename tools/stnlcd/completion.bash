# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Bash completion for stnlcd. The command itself lists the words that may come next.

_stnlcd() {
	local word=${COMP_WORDS[COMP_CWORD]} words

	words=$("${1/#\~\//$HOME/}" --complete "${COMP_WORDS[@]:1:COMP_CWORD-1}" 2>/dev/null)
	mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}

complete -F _stnlcd stnlcd
