# Straight bevel gears with Gleason depths; the variants are spiral and zerol.
# yaml-language-server: $schema=millwright.schema.json
millwright: 1
name: Bevel pair
title_block: {number: BP-100, revision: A}
params:
  module: 3
calcs:
  stage:
    kind: bevel_pair
    module: module                 # at the heel
    teeth: [18, 36]
    face_width: floor(0.3 * stage.cone_distance)
    shaft_angle: 90
    depth: gleason
    backlash: 0.12
parts:
  pinion:
    kind: gear
    material: 16MnCr5
    teeth: stage.pinion
    bore: {diameter: 16 H7, chamfer: 0.5}
    keyway: auto
    hub: {diameter: 38, length: 14, set_screw: M6}
    chamfer: 1
  wheel:
    kind: gear
    material: 16MnCr5
    teeth: stage.wheel
    bore: {diameter: 25 H7, chamfer: 0.5}
    keyway: auto
    hub: {diameter: 55, length: 18}
    chamfer: 1
joints:
  mesh: {mesh: [pinion, wheel]}
variants:
  spiral: {stage.spiral: 35, stage.hand: left}
  zerol: {stage.zerol: true, stage.hand: left}
