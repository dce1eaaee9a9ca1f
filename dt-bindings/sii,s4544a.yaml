# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/sii,s4544a.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Seiko Instruments S-4544A graphic LCD controller

maintainers: []

description:
  The S-4544A drives up to 128x32 pixels, or exactly 256x16, and a row of icons
  from an 8-bit 6800 or 8080 bus or from SPI. It has no reset pin. On SPI it can
  be read through SDO, with R/WX as rw-gpios and a controller that has mode 3.

properties:
  compatible:
    const: sii,s4544a

  reset-gpios: false

  display-width-pixels:
    oneOf:
      - maximum: 128
      - const: 256

  display-height-pixels:
    maximum: 32

  column-offset:
    maximum: 127

  row-offset:
    maximum: 31

  default-contrast:
    maximum: 15
    default: 8

  lcd-bias:
    enum: [1/4, 1/5, 1/6.75]
    default: 1/6.75

  external-clock-hz:
    description: The clock that the board supplies in place of the chip's oscillator.
    minimum: 11000
    maximum: 22000

  sii,alternate-commons:
    type: boolean
    description:
      The rows of the glass are wired alternately to the two sides of the chip.
      This needs a glass that uses both halves of the commons.

  sii,booster-divider:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The converter runs at the oscillator's frequency divided by this.
    enum: [2, 4, 8, 16]
    default: 2

  sii,standby-booster-divider:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The divider in standby, where the icons alone need less current. By default
      it is sii,booster-divider.
    enum: [2, 4, 8, 16]

  sii,temperature-coefficient:
    $ref: /schemas/types.yaml#/definitions/string
    description: How the regulator follows the temperature, in percent a degree Celsius.
    enum: ['-0.13', '+0.01']
    default: '-0.13'

patternProperties:
  '^led-[0-9]+$':
    type: object
    $ref: stn-lcd-icon.yaml#
    unevaluatedProperties: false
    description: An icon's number is its column on the glass.

    properties:
      led-sources:
        items:
          maximum: 127

dependencies:
  reg: [dc-gpios]

allOf:
  - $ref: stn-lcd-graphic.yaml#
  - $ref: stn-lcd-supply.yaml#
  - $ref: /schemas/spi/spi-peripheral-props.yaml#

  # A 256x16 glass is two halves of 128x16, which take every output.
  - if:
      properties:
        display-width-pixels:
          const: 256
      required:
        - display-width-pixels
    then:
      properties:
        display-height-pixels:
          const: 16
        column-offset:
          const: 0
        row-offset:
          const: 0
        sii,alternate-commons: false

  - if:
      properties:
        display-height-pixels:
          maximum: 16
        row-offset:
          enum: [0, 16]
      required:
        - display-height-pixels
    then:
      properties:
        sii,alternate-commons: false

  - if:
      not:
        properties:
          supply-mode:
            const: internal
    then:
      properties:
        sii,booster-divider: false
        sii,standby-booster-divider: false

  - if:
      not:
        properties:
          supply-mode:
            enum: [internal, external-converter]
    then:
      properties:
        sii,temperature-coefficient: false

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display-controller {
        compatible = "sii,s4544a";
        data-gpios = <&gpio 0 GPIO_ACTIVE_HIGH>, <&gpio 1 GPIO_ACTIVE_HIGH>,
                     <&gpio 2 GPIO_ACTIVE_HIGH>, <&gpio 3 GPIO_ACTIVE_HIGH>,
                     <&gpio 4 GPIO_ACTIVE_HIGH>, <&gpio 5 GPIO_ACTIVE_HIGH>,
                     <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 7 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 8 GPIO_ACTIVE_HIGH>;
        wr-gpios = <&gpio 9 GPIO_ACTIVE_LOW>;
        rd-gpios = <&gpio 10 GPIO_ACTIVE_LOW>;
        cs-gpios = <&gpio 11 GPIO_ACTIVE_LOW>;
        read-back;
        display-height-pixels = <16>;
        lcd-bias = "1/5";
    };
