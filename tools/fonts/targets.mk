# SPDX-License-Identifier: GPL-2.0-only
#
# Small console fonts, made from X11's "fixed" fonts, which are in the public domain.

X11_FONTS ?= /usr/share/fonts/X11/misc
FONT_SIZES := 4x6 5x8
FONTS := $(FONT_SIZES:%=$(BUILD)/fonts/stnlcd-%.psf)

.PHONY: fonts
fonts: $(FONTS) ## Make the small console fonts, in build/fonts

$(FONTS): $(BUILD)/fonts/stnlcd-%.psf: $(X11_FONTS)/%.pcf.gz tools/fonts/pcf2psf.py
	@mkdir -p "$(@D)"
	/usr/bin/python3 tools/fonts/pcf2psf.py "$<" "$@"

$(FONT_SIZES:%=$(X11_FONTS)/%.pcf.gz):
	@$(VM)/need python3 xfonts-base || { \
		echo "No $@. Install xfonts-base, or set X11_FONTS=." >&2; exit 1; }
