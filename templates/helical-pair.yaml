# A helical pinion cut on its shaft, and its wheel.
# yaml-language-server: $schema=millwright.schema.json
millwright: 1
name: Helical pair
title_block: {number: HP-100, revision: A}
params:
  module: 2
  centres: 90
  face: 30
calcs:
  stage:
    kind: gear_pair
    module: module                 # normal
    teeth: [19, 67]
    helix: 15
    hand: right                    # the pinion's; the wheel gets the other
    centre_distance: centres
    face_width: [face + 4, face]
    backlash: cd25
    accuracy: 6
parts:
  pinion:
    kind: shaft
    material: 16MnCr5
    treatment: Case hardened, 58 to 62 HRC
    chamfer: 1
    fillet: 0.6
    centre_holes: A
    steps:
      - {name: inner_seat, diameter: 25 k6, length: 15}
      - {name: inner_collar, diameter: 31, length: 8}
      - {name: gear, teeth: stage.pinion, chamfer: 0.5}
      - {name: outer_collar, diameter: 31, length: 8}
      - {name: outer_seat, diameter: 25 k6, length: 30}
      - {name: drive_end, diameter: 20 k6, length: 40, keyway: {length: 32}}
  wheel:
    kind: gear
    material: 42CrMo4
    teeth: stage.wheel
    bore: {diameter: 35 H7, chamfer: 1}
    keyway: auto
    hub: {diameter: 60, length: 10}
    chamfer: 1
joints:
  mesh: {mesh: [pinion, wheel]}
variants:
  double: {stage.helix: 28, stage.teeth: [17, 62], stage.double_helical: true, stage.gap: 6, face: 44}
