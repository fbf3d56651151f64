# A 20:1 worm on its shaft, and the throated bronze wheel that its hob cuts.
# yaml-language-server: $schema=millwright.schema.json
millwright: 1
name: Worm set
title_block: {number: WS-100, revision: A}
params:
  module: 2.5
  centres: 63
calcs:
  drive:
    kind: worm_pair
    module: module                 # axial
    starts: 2
    teeth: 40
    worm_diameter: 26.5
    centre_distance: centres       # the wheel's shift is solved from it
    flank: ZI
    hand: right
    backlash: 0.12
parts:
  worm:
    kind: shaft
    material: 16MnCr5
    treatment: Case hardened, 58 to 62 HRC
    chamfer: 1
    fillet: 0.5
    centre_holes: A
    steps:
      - {name: inner_seat, diameter: 15 k6, length: 12}
      - {name: inner_neck, diameter: 19, length: 28}
      - {name: thread, teeth: {of: drive.worm, roughness: 0.4}, chamfer: {size: 2, angle: 60}}
      - {name: outer_neck, diameter: 19, length: 28}
      - {name: outer_seat, diameter: 15 k6, length: 24}
      - {name: drive_end, diameter: 12 k6, length: 25, keyway: {length: 18}}
  wheel:
    kind: gear
    material: CuSn12
    teeth: drive.wheel
    bore: {diameter: 25 H7, chamfer: 0.5}
    keyway: auto
    hub: {diameter: 45, length: 12}
joints:
  mesh: {mesh: [worm, wheel]}
variants:
  unthroated: {drive.throated: false}
