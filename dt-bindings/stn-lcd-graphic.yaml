# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/stn-lcd-graphic.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of STN LCD controllers for graphics

maintainers: []

$ref: stn-lcd-common.yaml#

properties:
  data-gpios:
    minItems: 8
    maxItems: 8

  display-width-pixels:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The width of the glass, before any rotation.
    minimum: 1

  display-height-pixels:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The height of the glass, before any rotation and without the icon row.
    minimum: 1

  row-offset:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The first of the chip's commons that the glass is wired to, counting from
      0. The offset and the height together must not exceed the chip's commons,
      unless the chip's binding allows it. Without a height, the glass has all
      commons from the offset on.
    default: 0

  flip-horizontal:
    type: boolean
    description: The wiring of the glass swaps the viewer's left and right.

  flip-vertical:
    type: boolean
    description: The wiring of the glass swaps the viewer's top and bottom.

  bits-per-pixel:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The depth that the framebuffer starts with.
    enum: [1, 8, 16, 32]
    default: 32

  default-invert:
    type: boolean
    description: The panel starts with dark and clear dots swapped.

  default-dither:
    type: boolean
    description: The panel starts by showing grey as a share of the dots.

  text-mode:
    type: boolean
    description: The panel shows text in cells of 6x8 dots, and is no framebuffer.

  text-scale:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: How many times as large the cells are. One must fit on the glass.
    minimum: 1
    maximum: 4
    default: 1

  width-mm:
    description: The width of the picture area, before any rotation.
    minimum: 1
    maximum: 1000

  height-mm:
    description: The height of the picture area, before any rotation.
    minimum: 1
    maximum: 1000

if:
  required:
    - text-mode
then:
  properties:
    bits-per-pixel: false
    default-dither: false
else:
  properties:
    default-encoding: false
    default-overflow: false
    text-scale: false

additionalProperties: true
