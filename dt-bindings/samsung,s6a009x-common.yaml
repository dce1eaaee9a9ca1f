# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/samsung,s6a009x-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of the Samsung S6A0090 and S6A0093

maintainers: []

properties:
  display-height-chars:
    enum: [2, 3]
    default: 2

  rotation:
    description:
      The chip reverses only its commons. For 180 degrees the board must also
      strap the pin that reverses the segments high.
    enum: [0, 180]

  flip-vertical:
    type: boolean
    description: The glass is wired to the commons in reverse order.

  external-clock-hz:
    description:
      The clock that the board supplies in place of the chip's oscillator. It
      must give 70 to 130 frames a second, so its limits depend on the rows.

dependencies:
  reg: [dc-gpios]

allOf:
  - $ref: stn-lcd-text.yaml#
  - $ref: stn-lcd-supply.yaml#
  - $ref: /schemas/spi/spi-peripheral-props.yaml#

  - if:
      required:
        - reg
    then:
      properties:
        rw-gpios: false
        read-back: false

additionalProperties: true
