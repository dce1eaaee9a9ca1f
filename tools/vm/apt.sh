# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# A private apt for each architecture, kept in the cache. It uses the host's
# mirror and Debian's keys, needs no privilege and installs nothing.

# The backports suite carries the newest kernel that Debian packages for a stable release.
backports=trixie-backports

# mirror SUITE_REGEX: print the address of the host's mirror for such a suite, if it has one.
mirror() {
	# shellcheck disable=SC2016
	local format='$(RELEASE) $(COMPONENT) $(REPO_URI)'

	{
		apt-get indextargets --format "$format" 'Origin: Debian'
		# Until the host's first update, apt does not know whose each source is.
		apt-get indextargets --format "$format" --no-release-info
	} | awk -v suite="^($1)\$" '$1 ~ suite && $2 == "main" && !found++ { print $3 }'
}

apt_refresh() {
	local dir=$1 arch=$2 main security
	local deb='deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg]'

	[ -z "$(find "$dir/fresh" -mmin -60 2>/dev/null)" ] || return 0
	main=$(mirror "$codename|stable|oldstable")
	security=$(mirror "($codename|stable|oldstable)-security")
	[ -n "$main" ] || die "the host's apt names no Debian mirror for $codename"

	mkdir -p "$dir/lists/partial" "$dir/archives/partial" "$dir/empty"
	: >"$dir/status"
	case $arch in
	backports)
		arch=arm64
		echo "$deb $main $backports main"
		;;
	bookworm-arm64)
		arch=arm64
		echo "$deb $main bookworm main"
		;;
	bookworm | trixie)
		echo "$deb $main $arch main"
		arch=$host_arch
		;;
	*)
		echo "$deb $main $codename main"
		[ -z "$security" ] || echo "$deb $security $codename-security main"
		;;
	esac >"$dir/sources.list"
	# The host's settings bring its proxy, but its hooks are for its own packages.
	cat >"$dir/apt.conf" <<-END
		#clear APT::Update;
		#clear APT::Architectures;
		#clear APT::Default-Release;
		APT::Architecture "$arch";
		APT::Architectures { "$arch"; };
		APT::Install-Recommends "false";
		APT::Sandbox::User "$(id -un)";
		Acquire::Languages "none";
		Acquire::Retries "3";
		Debug::NoLocking "true";
		Dir::Cache "$dir";
		Dir::Cache::Archives "$dir/archives";
		Dir::Cache::pkgcache "pkgcache.bin";
		Dir::Etc::Preferences "$dir/status";
		Dir::Etc::PreferencesParts "$dir/empty";
		Dir::Etc::SourceList "$dir/sources.list";
		Dir::Etc::SourceParts "$dir/empty";
		Dir::State "$dir";
		Dir::State::Lists "$dir/lists";
		Dir::State::status "$dir/status";
	END
	slowly "read Debian's package lists ($2)" apt-get -c "$dir/apt.conf" update --error-on=any
	touch "$dir/fresh"
}

# apt_for ARCH|backports|bookworm|bookworm-arm64|trixie: choose the archive for what follows.
apt_for() {
	[ "$1" != "$codename" ] || set -- "$host_arch"
	apt_dir=$store/apt-$1
	locked "$apt_dir.lock" apt_refresh "$apt_dir" "$1"
}

# offered PREFIX: print NAME=VERSION for each package whose name starts so, newest first.
offered() {
	local apt_cache=(apt-cache -c "$apt_dir/apt.conf")

	"${apt_cache[@]}" pkgnames "$1" | xargs -r "${apt_cache[@]}" madison |
		awk '{ print $1 "=" $3 }' | sort -u -r -V
}

# download DEBS ARCHIVE:PACKAGE=VERSION...: put the packages in the directory DEBS.
download() {
	local archive word packages what

	for archive in $(printf '%s\n' "${@:2}" | cut -d: -f1 | uniq); do
		packages=()
		for word in "${@:2}"; do
			[ "${word%%:*}" != "$archive" ] || packages+=("${word#*:}")
		done
		what=${packages[*]%%=*}
		[ ${#packages[@]} -le 4 ] || what="${#packages[@]} packages"
		apt_for "$archive" || return
		(slowly "download $what" env -C "$1" apt-get -c "$apt_dir/apt.conf" download \
			"${packages[@]}") || return
	done
}

# give_up WHAT: say that the archive cannot supply something, and what the user can do.
give_up() {
	die "Debian's archive cannot supply $1 now, for the reasons above." \
		"An upload can leave it incomplete for some hours, so try again later." \
		"You can also point the host's apt at another mirror, or copy $cache" \
		"from a machine that has it."
}

# unpack DIR WHAT CHOOSER ARG...: download a set of packages, and unpack it in DIR.
#
# The chooser, one of choose.sh, prints the sets that would do. The archive may have changed
# since its lists were read, so they are read again if the best set fails. After that
# every set is tried, since a mirror can list a package that it does not have.
unpack() {
	local debs=$1/debs lists sets set

	for lists in old new; do
		[ $lists = old ] || rm -f "$store"/apt-*/fresh
		sets=$("${@:3}")
		[ $lists = new ] || sets=$(head -n 1 <<<"$sets")
		while read -r -a set && [ ${#set[@]} -gt 0 ]; do
			rm -rf "$debs"
			mkdir -p "$debs"
			if download "$debs" "${set[@]}"; then
				extract "$1" "$debs"
				return
			fi
		done <<<"$sets"
	done
	give_up "$2"
}

# extract DIR DEBS: unpack the directory DEBS in DIR, with /usr merged, and remove it.
extract() {
	local name

	for name in bin lib sbin; do
		mkdir -p "$1/usr/$name"
		ln -sfn "usr/$name" "$1/$name"
	done
	for name in "$2"/*.deb; do
		dpkg-deb --fsys-tarfile "$name" | tar -x -C "$1" --keep-directory-symlink --no-same-owner
	done
	rm -rf "$2"
}
