# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/stn-lcd-supply.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of STN LCD controllers that make their own LCD voltage

maintainers: []

description:
  The supply has three stages. A converter steps VDD up, a regulator sets the
  LCD voltage from that, and followers divide it into the bias levels. A board
  may replace the first, the first two, or all three.

properties:
  supply-mode:
    $ref: /schemas/types.yaml#/definitions/string
    description: |
      Which stages the board replaces:
        internal             none
        external-converter   the converter
        external-regulator   the converter and the regulator
        external             all three
    enum: [internal, external-converter, external-regulator, external]
    default: internal

  default-contrast:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The step of the chip's regulator that suits the glass. On every chip, 0 is
      the palest, whichever way its register counts.

  lcd-bias:
    $ref: /schemas/types.yaml#/definitions/string
    description: The bias ratio that the glass is made for.

allOf:
  - if:
      properties:
        supply-mode:
          enum: [external-regulator, external]
      required:
        - supply-mode
    then:
      properties:
        default-contrast: false

  - if:
      properties:
        supply-mode:
          const: external
      required:
        - supply-mode
    then:
      properties:
        lcd-bias: false

additionalProperties: true
