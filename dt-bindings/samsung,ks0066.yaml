# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/samsung,ks0066.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Samsung KS0066 text LCD controller, and other clones of the HD44780

maintainers: []

description:
  The KS0066 drives up to 40x2 or 20x4 characters from a 6800 bus of 4 or 8 bits,
  whose lines may be an I2C expander's. The board sets the contrast. A node for
  hit,hd44780 needs only its compatible changed.

properties:
  compatible:
    const: samsung,ks0066

  reg: false
  reset-gpios: false
  wr-gpios: false

  display-width-chars:
    maximum: 40
    default: 16

  display-height-chars:
    maximum: 4
    default: 2

  column-offset:
    const: 0

  rotation:
    const: 0

  character-rom:
    $ref: /schemas/types.yaml#/definitions/string
    description: The chip's font mask, by Hitachi's name; A00 is Japanese and A02 European.
    enum: [a00, a02]

  internal-buffer-width:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      How far after the first row the third starts, by default the glass's width.
      It has no effect on one or two rows.
    minimum: 1
    maximum: 64

  retain-state-shutdown:
    type: boolean
    description: The text and the backlight stay when the system halts or reboots.

  samsung,slowest-clock-hz:
    description: The least that the chip's oscillator may run at. The waits suit it.
    minimum: 50000
    maximum: 270000
    default: 150000

  samsung,split-row:
    type: boolean
    description: The right half of the glass's one row is wired as the chip's second line.

allOf:
  - $ref: stn-lcd-text.yaml#

  - if:
      properties:
        display-height-chars:
          minimum: 3
      required:
        - display-height-chars
    then:
      properties:
        display-width-chars:
          maximum: 20

  - if:
      required:
        - samsung,split-row
    then:
      properties:
        display-height-chars:
          const: 1
      required:
        - display-height-chars

  - if:
      required:
        - character-map
    then:
      properties:
        character-rom: false

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display-controller {
        compatible = "samsung,ks0066";
        data-gpios = <&pcf8574 4 GPIO_ACTIVE_HIGH>, <&pcf8574 5 GPIO_ACTIVE_HIGH>,
                     <&pcf8574 6 GPIO_ACTIVE_HIGH>, <&pcf8574 7 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&pcf8574 0 GPIO_ACTIVE_HIGH>;
        rw-gpios = <&pcf8574 1 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&pcf8574 2 GPIO_ACTIVE_HIGH>;
        backlight-gpios = <&pcf8574 3 GPIO_ACTIVE_HIGH>;
        display-width-chars = <20>;
        display-height-chars = <4>;
        character-rom = "a00";
    };
