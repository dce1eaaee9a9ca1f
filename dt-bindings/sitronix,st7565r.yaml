# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/sitronix,st7565r.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Sitronix ST7565R graphic LCD controller

maintainers: []

description:
  The ST7565R drives up to 132x64 pixels and a row of icons from an 8-bit 6800 or
  8080 bus or from SPI. It cannot be read on SPI.

properties:
  compatible:
    const: sitronix,st7565r

  display-width-pixels:
    maximum: 132
    default: 128

  display-height-pixels:
    maximum: 64

  column-offset:
    maximum: 131

  row-offset:
    description:
      A glass whose height is given as 64 may start at any common, and goes on
      from the last to the first.
    maximum: 63

  default-contrast:
    maximum: 63
    default: 32

  lcd-bias:
    description:
      The duty that the chip's pins set gives a choice of two, and the default is
      the first. They are 1/9 and 1/7, 1/8 and 1/6, or for 32 rows 1/6 and 1/5.
    enum: [1/5, 1/6, 1/7, 1/8, 1/9]

  sitronix,boost-factor:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      How many times VDD2 the converter's capacitors are wired for. The result must
      not pass 13.5 V.
    minimum: 2
    maximum: 6
    default: 4

  sitronix,no-sleep-commands:
    type: boolean
    description:
      The chip is a variant that lacks the commands AC and AD, as the ST7567 does.
      Power save works without them there.

  sitronix,regulator-ratio:
    $ref: /schemas/types.yaml#/definitions/string
    description: The gain of the regulator, which limits the contrast to keep within 12 V.
    enum: ['3.0', '3.5', '4.0', '4.5', '5.0', '5.5', '6.0', '6.5']
    default: '5.5'

  sitronix,reverse-commons:
    type: boolean
    description: The glass's top row is on the last of its commons.

  sitronix,reverse-segments:
    type: boolean
    description: The glass's left column is on the last of its segments.

patternProperties:
  '^led-[0-9]+$':
    type: object
    $ref: stn-lcd-icon.yaml#
    unevaluatedProperties: false
    description: An icon's number is its column on the glass.

    properties:
      led-sources:
        items:
          maximum: 131

dependencies:
  reg: [dc-gpios]

allOf:
  - $ref: stn-lcd-graphic.yaml#
  - $ref: stn-lcd-supply.yaml#
  - $ref: /schemas/spi/spi-peripheral-props.yaml#

  - if:
      required:
        - reg
    then:
      properties:
        rw-gpios: false
        read-back: false

  - if:
      not:
        properties:
          supply-mode:
            const: internal
    then:
      properties:
        sitronix,boost-factor: false

  - if:
      not:
        properties:
          supply-mode:
            enum: [internal, external-converter]
    then:
      properties:
        sitronix,regulator-ratio: false

  - if:
      properties:
        sitronix,regulator-ratio:
          const: '6.0'
      required:
        - sitronix,regulator-ratio
    then:
      properties:
        default-contrast:
          maximum: 55

  - if:
      properties:
        sitronix,regulator-ratio:
          const: '6.5'
      required:
        - sitronix,regulator-ratio
    then:
      properties:
        default-contrast:
          maximum: 43

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        /* An EA DOGM128 */
        display-controller@0 {
            compatible = "sitronix,st7565r";
            reg = <0>;
            spi-max-frequency = <4000000>;
            dc-gpios = <&gpio 24 GPIO_ACTIVE_HIGH>;
            reset-gpios = <&gpio 25 GPIO_ACTIVE_LOW>;
            column-offset = <4>;
            default-contrast = <22>;
            sitronix,regulator-ratio = "6.5";
            sitronix,reverse-segments;
        };
    };
