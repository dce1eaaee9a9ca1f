# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/samsung,s6a0093.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Samsung S6A0093 text LCD controller

maintainers: []

description:
  The S6A0093 drives two or three rows of 16 characters, and 80 icons, from a
  6800 or 8080 bus of 4 or 8 bits or from SPI.

properties:
  compatible:
    const: samsung,s6a0093

  display-width-chars:
    maximum: 16

  column-offset:
    maximum: 15

  default-contrast:
    maximum: 31
    default: 16

  lcd-bias:
    enum: [1/4, 1/5]
    default: 1/5

patternProperties:
  '^led-[0-9]+$':
    type: object
    $ref: stn-lcd-icon.yaml#
    unevaluatedProperties: false
    description: The icons are numbered from 0, in the order of their segments.

    properties:
      led-sources:
        items:
          maximum: 79

allOf:
  - $ref: samsung,s6a009x-common.yaml#

  - if:
      properties:
        display-height-chars:
          const: 3
      required:
        - display-height-chars
    then:
      properties:
        external-clock-hz:
          minimum: 28000
          maximum: 52000
    else:
      properties:
        external-clock-hz:
          minimum: 19040
          maximum: 35360

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display-controller@0 {
            compatible = "samsung,s6a0093";
            reg = <0>;
            spi-max-frequency = <1000000>;
            dc-gpios = <&gpio 24 GPIO_ACTIVE_HIGH>;
            reset-gpios = <&gpio 25 GPIO_ACTIVE_LOW>;
            label = "front";
            display-height-chars = <3>;
            default-contrast = <20>;
        };
    };
