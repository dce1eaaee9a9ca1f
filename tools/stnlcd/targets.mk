# SPDX-License-Identifier: GPL-2.0-only
#
# The stnlcd command. Its tests in a guest are in tools/testing/command.

CI_TARGETS += test-command-host

.PHONY: catalog catalog-tools test-command-host

catalog: catalog-tools overlays ## Regenerate what the command knows of the overlays and bindings
	@/usr/bin/python3 -B tools/stnlcd/generate.py "$(BUILD)/overlays" >"$(BUILD)/catalog.json"
	@cp "$(BUILD)/catalog.json" tools/stnlcd/stnlcd_cli/catalog.json

test-command-host: catalog-tools overlays ## Test the command's facts, options and edits of config.txt
	@/usr/bin/python3 -B tools/stnlcd/tests/run.py

catalog-tools:
	@$(VM)/need @guest python3-yaml
