# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/samsung,s6a0072.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Samsung S6A0072 text LCD controller

maintainers: []

description:
  The S6A0072 drives one row of 16 characters, or two rows of 8, from a 6800 bus
  of 4 or 8 bits. The board makes the LCD voltage and so sets the contrast.

properties:
  compatible:
    const: samsung,s6a0072

  reg: false
  wr-gpios: false

  display-width-chars:
    maximum: 16

  display-height-chars:
    enum: [1, 2]
    default: 1

  column-offset:
    maximum: 15

  rotation:
    const: 0

  external-clock-hz:
    description: The clock that the board supplies in place of the chip's oscillator.
    minimum: 190000
    maximum: 350000

  retain-state-shutdown:
    type: boolean
    description: The text and the backlight stay when the system halts or reboots.

  samsung,output-pattern-b:
    type: boolean
    description: The glass is wired for output pattern B (M0 = 1), not A.

allOf:
  - $ref: stn-lcd-text.yaml#

  - if:
      properties:
        display-height-chars:
          const: 2
      required:
        - display-height-chars
    then:
      properties:
        display-width-chars:
          maximum: 8
        column-offset:
          maximum: 7

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display-controller {
        compatible = "samsung,s6a0072";
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>, <&gpio 26 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>;
        display-width-chars = <8>;
        display-height-chars = <2>;
    };
