# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/samsung,ks0066.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Samsung KS0066 text LCD controller, and other clones of the HD44780

maintainers: []

description:
  The KS0066 drives up to 40x2 or 20x4 characters from a 6800 bus of 4 or 8 bits.
  The board sets the contrast. The bus is either on GPIO lines, where a node for
  hit,hd44780 needs only its compatible changed, or on an I2C backpack. A backpack
  is a PCF8574 expander whose eight pins carry a 4-bit bus and switch the
  backlight. Its node is a child of the I2C controller, and with only reg it
  describes the usual board.

properties:
  compatible:
    const: samsung,ks0066

  reg:
    description: The address of a backpack's expander, usually 0x27 or 0x3f.
    maxItems: 1

  dc-gpios: false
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

  samsung,backlight-active-low:
    type: boolean
    description: A backpack's backlight is on when the expander's pin for it is low.

  samsung,backpack-pins:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    description:
      The pin of a backpack's expander for each of RS, R/W, E, the backlight, DB4,
      DB5, DB6 and DB7, in that order. Each of 0 to 7 must appear once.
    minItems: 8
    maxItems: 8
    uniqueItems: true
    items:
      maximum: 7
    default: [0, 1, 2, 3, 4, 5, 6, 7]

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
      required:
        - reg
    then:
      properties:
        rw-gpios: false
    else:
      properties:
        samsung,backlight-active-low: false
        samsung,backpack-pins: false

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
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        /* The usual backpack */
        display-controller@27 {
            compatible = "samsung,ks0066";
            reg = <0x27>;
            display-width-chars = <20>;
            display-height-chars = <4>;
        };

        /* The one that is marked mjkdz */
        display-controller@20 {
            compatible = "samsung,ks0066";
            reg = <0x20>;
            samsung,backpack-pins = <6 5 4 7 0 1 2 3>;
            samsung,backlight-active-low;
        };
    };

  - |
    #include <dt-bindings/gpio/gpio.h>

    display-controller {
        compatible = "samsung,ks0066";
        data-gpios = <&gpio 4 GPIO_ACTIVE_HIGH>, <&gpio 5 GPIO_ACTIVE_HIGH>,
                     <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 7 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 0 GPIO_ACTIVE_HIGH>;
        rw-gpios = <&gpio 1 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 2 GPIO_ACTIVE_HIGH>;
        backlight-gpios = <&gpio 3 GPIO_ACTIVE_HIGH>;
        display-width-chars = <20>;
        display-height-chars = <4>;
        character-rom = "a00";
    };
