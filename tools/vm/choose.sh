# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# Choosing packages from an archive that is always changing. Each chooser prints the sets
# of packages that would do, one to a line and the best first, as ARCHIVE:NAME=VERSION.
# On standard error it says what a better set lacks.

series=6.12

# pick LIST NAME [VERSION]: print the newest line of "offered" with that name and version.
pick() {
	awk -F= -v name="$2" -v version="${3-}" '
		$1 == name && (version == "" || $2 == version) && !found++
		END { exit !found }' <<<"$1"
}

# dependency NAME=VERSION REGEX: print the name of the dependency that matches, and its
# version if only one will do.
dependency() {
	apt-cache -c "$apt_dir/apt.conf" show "$1" | sed -n 's/^Depends://p' | tr ',|' '\n' |
		tr -d '()' | awk -v want="$2" '$1 ~ want && !found++ { print $1, $2 == "=" ? $3 : "" }'
}

# kernel_sets ARCH FLAVOUR: the headers, common headers and image of each release of the
# series, with the build tools for the host's architecture.
#
# The meta-packages are of no use here. They come with the signed images, which can be days
# behind an upload that has already replaced the headers.
kernel_sets() {
	local arch=$1 packages tools releases headers release lacks name version
	local common kbuild image images

	apt_for "$host_arch"
	tools=$(offered linux-kbuild-)
	apt_for "$arch"
	packages=$(offered "linux-headers-$series." && offered "linux-image-$series.")
	releases=$(grep -E "^linux-headers-[^-]+(-[0-9]+)?-$2=" <<<"$packages") ||
		say LACKS "$arch has no linux-headers-$series.*-$2"

	for headers in $releases; do
		release=${headers%=*} release=${release#linux-headers-} lacks=''

		read -r name version <<<"$(dependency "$headers" '-common$')"
		common=$(pick "$packages" "$name" "$version") ||
			lacks+=", ${name:-common headers}${version:+ $version}"
		read -r name version <<<"$(dependency "$headers" '^linux-kbuild-')"
		kbuild=$(pick "$tools" "$name" "$version") ||
			lacks+=", ${name:-linux-kbuild} for $host_arch"
		images=$(for name in "linux-image-$release"{,-unsigned}; do
			pick "$packages" "$name" "${headers#*=}" || true
		done)
		[ -n "$images" ] || lacks+=", linux-image-$release (signed or not)"

		if [ -n "$lacks" ]; then
			say LACKS "$release has no ${lacks#, }"
			continue
		fi
		for image in $images; do
			echo "$arch:$headers $arch:$common $arch:$image $host_arch:$kbuild"
		done
	done
}

# source_sets ARCHIVE SERIES_REGEX
source_sets() {
	apt_for "$1"
	offered linux-source- | grep -E "^linux-source-$2=" | sed "s/^/$1:/" ||
		say LACKS "$1 has no such linux-source package"
}

# package_sets ARCHIVE NAME...: the newest of each, and else the oldest. That is the release's
# own, which stays while security updates come and go.
package_sets() {
	local name packages newest=() oldest=() lacks=''

	apt_for "$1"
	for name in "${@:2}"; do
		packages=$(offered "$name")
		newest+=("$(pick "$packages" "$name")") || lacks+=" $name"
		oldest+=("$(pick "$(tac <<<"$packages")" "$name")") || true
	done
	if [ -n "$lacks" ]; then
		say LACKS "$1 has no$lacks"
		return
	fi
	printf '%s\n' "${newest[*]/#/$1:}" "${oldest[*]/#/$1:}" | uniq
}

# root_sets [bookworm] NAME...: arm64 packages with their dependencies. A security update may
# have reached only some of them, so the second set prefers the release's own versions.
root_sets() {
	local release plan archive=arm64 suite=$codename

	if [ "$1" = bookworm ]; then
		archive=bookworm-arm64 suite=bookworm
		shift
	fi
	apt_for "$archive"
	for release in '' "$suite"; do
		if plan=$(apt-get -c "$apt_dir/apt.conf" -qq --simulate ${release:+-t "$release"} \
			install "$@" 2>&1); then
			sed -n "s/^Inst \([^ ]*\) (\([^ ]*\) .*/$archive:\1=\2/p" <<<"$plan" | xargs
		else
			echo "$plan" >&2
		fi
	done | uniq
}
