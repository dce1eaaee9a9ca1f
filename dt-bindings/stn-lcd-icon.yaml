# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/stn-lcd-icon.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Icons of an STN LCD as an LED

maintainers: []

description:
  An icon is a fixed symbol on the glass, such as a battery or a bell. A child
  node of the controller makes one LED of one or more icons.

$ref: /schemas/leds/common.yaml#

properties:
  led-sources:
    description:
      The icons, numbered as the controller's binding says. No icon may belong
      to two LEDs.
    minItems: 1
    maxItems: 229

required:
  - led-sources

additionalProperties: true
