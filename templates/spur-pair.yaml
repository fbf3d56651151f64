# A spur pinion and a webbed wheel, shifted to suit a given centre distance.
# yaml-language-server: $schema=millwright.schema.json
millwright: 1
name: Spur pair
title_block: {number: SP-100, revision: A}
params:
  module: 2.5
  centres: 100
  face: 25
calcs:
  stage:
    kind: gear_pair
    module: module
    teeth: [17, 62]
    centre_distance: centres       # the shifts are solved from it
    face_width: [face + 3, face]   # a wider pinion keeps the whole wheel in mesh
    backlash: cd25                 # DIN 3967, for general machinery
    accuracy: 7
parts:
  pinion:
    kind: gear
    material: 16MnCr5
    treatment: Case hardened, 58 to 62 HRC
    teeth: stage.pinion
    bore: {diameter: 18 H7, chamfer: 0.5}
    keyway: auto
    hub: {diameter: 32, length: 14, set_screw: M5}
    chamfer: 0.5
  wheel:
    kind: gear
    material: C45
    teeth: stage.wheel
    bore: {diameter: 30 H7, chamfer: 1}
    keyway: auto
    hub: {diameter: 54, length: 12}
    web: {thickness: 10, fillet: 3, holes: 6}
    chamfer: 1
joints:
  mesh: {mesh: [pinion, wheel]}
variants:
  spoked: {wheel.web: {thickness: 12, fillet: 2, spokes: {count: 5, width: 16}}}
