# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/samsung,s6b0756.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Samsung S6B0756 graphic LCD controller

maintainers: []

description:
  The S6B0756 drives up to 96x64 pixels and a row of icons from an 8-bit 6800 or
  8080 bus or from SPI. An SPI node without dc-gpios is in 3-pin mode.

properties:
  compatible:
    const: samsung,s6b0756

  display-width-pixels:
    maximum: 96

  display-height-pixels:
    minimum: 16
    maximum: 64

  column-offset:
    maximum: 95

  row-offset:
    maximum: 48

  default-contrast:
    description:
      The higher regulator ratios allow fewer steps, so that VOUT stays within
      12 V. The default is 32, or the highest step if that is lower.
    maximum: 63

  lcd-bias:
    enum: [1/4, 1/5, 1/6, 1/7, 1/8, 1/9]
    default: 1/9

  samsung,boost-factor:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The converter's step-up, which depends on the board's capacitors.
    enum: [2, 3, 4]
    default: 3

  samsung,regulator-ratio:
    $ref: /schemas/types.yaml#/definitions/string
    description: The gain of the regulator, 1 + Rb/Ra.
    enum: ['2.3', '3.0', '3.7', '4.4', '5.1', '5.8', '6.5', '7.2']
    default: '4.4'

  samsung,frame-frequency-hz:
    description: The frame rate that suits the glass.
    enum: [69, 73, 75, 81, 85, 89, 93, 97]
    default: 75

  samsung,inversion-lines:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The drive changes polarity after this many lines, which lessens crosstalk
      on some glass. Without the property it changes once a frame.
    minimum: 3
    maximum: 33

  samsung,standby-height:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      In standby, a band of this many rows stays lit. The band must lie within
      the glass. It has the voltages of the whole glass, except as the other
      standby properties say.
    minimum: 16
    maximum: 64

  samsung,standby-first-row:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The band's first row in the picture, or with a rotation of 90 or 270 its
      first column.
    maximum: 48
    default: 0

  samsung,standby-bias:
    $ref: /schemas/types.yaml#/definitions/string
    description: The bias ratio that suits the band's duty.
    enum: [1/4, 1/5, 1/6, 1/7, 1/8, 1/9]

  samsung,standby-boost-factor:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The step-up for the band, which must not exceed samsung,boost-factor.
    enum: [2, 3, 4]

  samsung,standby-regulator-ratio:
    $ref: /schemas/types.yaml#/definitions/string
    description: The gain of the regulator for the band.
    enum: ['2.3', '3.0', '3.7', '4.4', '5.1', '5.8', '6.5', '7.2']

  samsung,standby-contrast:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The contrast for the band, within the limit of the band's ratio.
    maximum: 63

patternProperties:
  '^led-[0-9]+$':
    type: object
    $ref: stn-lcd-icon.yaml#
    unevaluatedProperties: false
    description: An icon's number is its column on the glass.

    properties:
      led-sources:
        items:
          maximum: 95

dependencies:
  samsung,standby-bias: ['samsung,standby-height']
  samsung,standby-boost-factor: ['samsung,standby-height']
  samsung,standby-contrast: ['samsung,standby-height']
  samsung,standby-first-row: ['samsung,standby-height']
  samsung,standby-regulator-ratio: ['samsung,standby-height']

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

  # An external VOUT is the voltage of the glass, so the regulator has no say.
  - if:
      not:
        properties:
          supply-mode:
            const: internal
    then:
      properties:
        default-contrast: false
        samsung,boost-factor: false
        samsung,regulator-ratio: false
        samsung,standby-boost-factor: false
        samsung,standby-contrast: false
        samsung,standby-regulator-ratio: false

  - if:
      properties:
        supply-mode:
          const: external
      required:
        - supply-mode
    then:
      properties:
        samsung,standby-bias: false

  - if:
      properties:
        samsung,regulator-ratio:
          const: '5.8'
      required:
        - samsung,regulator-ratio
    then:
      properties:
        default-contrast:
          maximum: 52

  - if:
      properties:
        samsung,regulator-ratio:
          const: '6.5'
      required:
        - samsung,regulator-ratio
    then:
      properties:
        default-contrast:
          maximum: 30

  - if:
      properties:
        samsung,regulator-ratio:
          const: '7.2'
      required:
        - samsung,regulator-ratio
    then:
      properties:
        default-contrast:
          maximum: 12

  - if:
      properties:
        samsung,standby-regulator-ratio:
          const: '5.8'
      required:
        - samsung,standby-regulator-ratio
    then:
      properties:
        samsung,standby-contrast:
          maximum: 52

  - if:
      properties:
        samsung,standby-regulator-ratio:
          const: '6.5'
      required:
        - samsung,standby-regulator-ratio
    then:
      properties:
        samsung,standby-contrast:
          maximum: 30

  - if:
      properties:
        samsung,standby-regulator-ratio:
          const: '7.2'
      required:
        - samsung,standby-regulator-ratio
    then:
      properties:
        samsung,standby-contrast:
          maximum: 12

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display-controller@0 {
            compatible = "samsung,s6b0756";
            reg = <0>;
            spi-max-frequency = <8000000>;
            reset-gpios = <&gpio 25 GPIO_ACTIVE_LOW>;
            vdd-supply = <&vdd_3v3>;
            backlight = <&backlight>;
            rotation = <180>;
            lcd-bias = "1/8";
            samsung,boost-factor = <4>;
            samsung,regulator-ratio = "5.1";
        };
    };
