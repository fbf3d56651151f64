# Shapes whose exact boundaries are hard to write: poles, cavities, tori through their axes, and bores of one size.
millwright: 1
parts:
  tee: {kind: block, length: 60, width: 40, thickness: 40, bores: [{at: [30, 20], diameter: 20}, {at: [30, 20], diameter: 20, from: -y, depth: 20}]}
  cross: {kind: block, length: 60, width: 40, thickness: 40, bores: [{at: [30, 20], diameter: 20}, {at: [30, 20], diameter: 20, from: -y}]}
  ball: {kind: shaft, steps: [{diameter: 0, to: 16, length: 8, radius: 8}, {diameter: 16, to: 0, length: 8, radius: 8}]}
  knob: {kind: shaft, steps: [{diameter: 0, to: 16, length: 8, radius: 8}, {diameter: 16, length: 20, flat: {across: 14, count: 2, length: 20}}]}
  ogive: {kind: shaft, steps: [{diameter: 0, to: 16, length: 20, radius: 40}, {diameter: 16, length: 20}]}
  waist: {kind: shaft, steps: [{diameter: 20, length: 5},{diameter: 20, to: 10, length: 20, radius: -60}, {diameter: 10, length: 20}]}
  crown: {kind: roll, barrel: {diameter: 200, length: 400, crown: 0.6}, neck: {diameter: 100, length: 100}}
  shell: {kind: housing, length: 100, height: 80, width: 60, wall: 8}
  box: {kind: housing, length: 100, height: 80, width: 60, bores: [{diameter: 30 H7, at: [50, 40]}, {diameter: 30 H7, from: +x, at: [40, 30]}]}
  slab: {kind: block, length: 80, width: 60, thickness: 30}
  drill: {kind: shaft, steps: [{diameter: 10, length: 10, chamfer: 1}]}
  void: {kind: composite, pieces: [slab, {part: drill, at: [40, 30, 10], cut: true}]}
  dimple: {kind: composite, pieces: [slab, {part: ball, at: [40, 30, 20], cut: true}, {part: ball, at: [0, 30, 8], cut: true}, {part: ball, at: [80, 60, 22]}]}
  bored: {kind: block, length: 80, width: 60, thickness: 30, bores: [{at: [15, 30], diameter: 12}]}
  studded: {kind: composite, pieces: [bored, {part: drill, at: [60, 30, 25]}]}
  frame: {kind: frame, members: [{tube: [40, 40, 3], along: y, between: [0, 500], at: [[0, 0], [560, 0]]}, {tube: [40, 40, 3], along: x, between: [40, 560], at: [[0, 0]]}]}
  sprocket: {kind: sprocket, bore: 20, teeth: {count: 19, chain: 08B, strands: 3}}
  pulley: {kind: pulley, bore: 20, v_grooves: {belt: SPA, count: 2, datum_diameter: 100}}
  rack: {kind: rack, height: 10, teeth: {count: 7, module: 2, face_width: 15, helix: 20, hand: left}}
  big: {kind: gear, bore: 100, teeth: {count: 14, module: 40, face_width: 300, helix: 20, hand: left}}
  tiny: {kind: gear, teeth: {count: 8, module: 0.3, face_width: 2}, chamfer: 0.1}
  pinned: {kind: shaft, steps: [{diameter: 14, length: 20}, {teeth: {count: 12, module: 2, face_width: 30}, holes: {diameter: 5, at: 15}}]}
  block: {kind: pillow_block, designation: UCP205}
  unit: {kind: flange_unit, designation: UCF205}
  km: {kind: lock_nut, designation: KM5}
  screw: {kind: screw, designation: M8x25, head: hex}
  ring: {kind: shaft_ring, designation: 25}
