# SPDX-License-Identifier: GPL-2.0-only
#
# What a Raspberry Pi's owner runs. None of it uses the guest or its downloads.

OVERLAY_SOURCE := dt-bindings/overlays
OVERLAY_NAMES := s6a0072-6800 ks0066-6800 ks0066-backpack ks0066-i2c \
	$(foreach chip,s6a0090 s6a0093 s6b0756 s4544a st7565r,$(chip)-6800 $(chip)-8080 $(chip)-spi)
OVERLAYS := $(OVERLAY_NAMES:%=$(BUILD)/overlays/%.dtbo)

# dtc takes the parameter "label" for a property, and misses a "reg" in the nodes
# that have only a unit address.
OVERLAY_DTC := dtc -@ -I dts -O dtb -Wno-label_is_string -Wno-unit_address_vs_reg

export DESTDIR KVER OVERLAYS_DIR X11_FONTS

.PHONY: overlays install uninstall deb

overlays: $(OVERLAYS) ## Build the Raspberry Pi overlays, in build/overlays

$(OVERLAYS): $(BUILD)/overlays/%.dtbo: $(wildcard $(OVERLAY_SOURCE)/*.dts[io])
	@command -v dtc >/dev/null || { echo "No dtc. Install device-tree-compiler." >&2; exit 1; }
	@echo "  DTC     $(@F)"
	@mkdir -p "$(@D)"
	@cpp -nostdinc -undef -x assembler-with-cpp -DCHIP_$(subst -, -DBUS_,$*) -o "$(@D)/.$*.dts" \
		$(OVERLAY_SOURCE)/$(or $(filter backpack i2c spi,$(subst -, ,$*)),parallel).dtso
	@$(OVERLAY_DTC) -o "$@" "$(@D)/.$*.dts"

install: ## Install the driver with DKMS, and the command stnlcd [DESTDIR= KVER= OVERLAYS_DIR=]
	@tools/install/install

uninstall: ## Remove all that "make install" added [DESTDIR=]
	@tools/install/uninstall

deb: ## Build the stnlcd-dkms package, in build/
	@tools/install/deb "$(BUILD)"
