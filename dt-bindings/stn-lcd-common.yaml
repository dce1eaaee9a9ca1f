# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/stn-lcd-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of STN LCD controllers

maintainers: []

description: |
  These controllers hold a picture in their own RAM and drive a small passive
  glass. The host reaches one over one of four buses, and the node's place and
  lines say which:

    6800    data-gpios, rs-gpios and enable-gpios; optionally rw-gpios, cs-gpios
    8080    data-gpios, rs-gpios and wr-gpios; optionally rd-gpios, cs-gpios
    SPI     a child of the SPI controller, with dc-gpios
    I2C     a child of the I2C controller, without these lines; only a KS0066

  The GPIO flags carry the polarity, so /WR, /RD, /CS and /RESET are
  GPIO_ACTIVE_LOW. The SPI bit order follows from the compatible.

properties:
  reg:
    maxItems: 1

  spi-cpol:
    description:
      Together with spi-cpha, the chip is written in mode 3, where the clock is
      high while idle. Otherwise it is written in mode 0.

  spi-cpha: true

  data-gpios:
    description: DB0 to DB7, or DB4 to DB7 of a 4-bit bus.
    oneOf:
      - maxItems: 4
      - maxItems: 8

  rs-gpios:
    description: Register select (RS or A0) of a parallel bus, active for data.
    maxItems: 1

  dc-gpios:
    description: Register select (RS or A0) on SPI, active for data.
    maxItems: 1

  enable-gpios:
    description: The strobe of a 6800 bus, E.
    maxItems: 1

  rw-gpios:
    description: R/W, active for a read. Absent if the pin is tied low.
    maxItems: 1

  wr-gpios:
    description: The write strobe of an 8080 bus, /WR.
    maxItems: 1

  rd-gpios:
    description: The read strobe of an 8080 bus, /RD. Absent if the pin is tied high.
    maxItems: 1

  cs-gpios:
    description: Chip select of a parallel bus. Absent if the chip is always selected.
    maxItems: 1

  reset-gpios:
    maxItems: 1

  read-back:
    type: boolean
    description:
      The board lets the chip drive the host's lines. Without this property it
      never does, as a 5 V module would damage a 3.3 V host.

  vdd-supply:
    description: The logic supply.

  backlight:
    $ref: /schemas/types.yaml#/definitions/phandle
    description: The backlight device behind the glass.

  backlight-gpios:
    description: A line that switches the backlight.
    maxItems: 1

  label:
    description: A name that tells this panel from others.

  rotation:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: How far the glass is turned counter-clockwise in its mount, in degrees.
    enum: [0, 90, 180, 270]
    default: 0

  column-offset:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The first of the chip's columns (cells or pixels) that the glass is wired
      to. The offset and the width together must not exceed the chip's columns.
      Without a width, the glass has all columns from the offset on.
    default: 0

  default-overflow:
    $ref: /schemas/types.yaml#/definitions/string
    description: What happens at first to text past the last column.
    enum: [clip, wrap, marquee]
    default: clip

  default-encoding:
    $ref: /schemas/types.yaml#/definitions/string
    description: How the bytes that are written become characters at first.
    enum: [auto, raw, latin1, text]
    default: auto

  default-refresh-ms:
    description:
      How often all registers and RAM are sent again, on a board whose noise
      can upset the chip. 0 is never.
    maximum: 86400000
    default: 0

required:
  - compatible

allOf:
  - if:
      required:
        - reg
    then:
      properties:
        data-gpios: false
        rs-gpios: false
        enable-gpios: false
        wr-gpios: false
        rd-gpios: false
        cs-gpios: false
    else:
      properties:
        dc-gpios: false
      required:
        - data-gpios
        - rs-gpios

  - if:
      required:
        - wr-gpios
    then:
      properties:
        enable-gpios: false
        rw-gpios: false
      dependencies:
        read-back: [rd-gpios]
    else:
      properties:
        rd-gpios: false
      dependencies:
        data-gpios: [enable-gpios]

  # An I2C backpack has neither of these lines, and has R/W on a pin of its expander.
  - if:
      anyOf:
        - required:
            - enable-gpios
        - required:
            - dc-gpios
    then:
      dependencies:
        read-back: [rw-gpios]

  - if:
      required:
        - backlight
    then:
      properties:
        backlight-gpios: false

additionalProperties: true
