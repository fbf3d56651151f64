# One or more of every feature of a turned part.
millwright: 1
name: Features
title_block: {owner: Example Works, number: F-1, revision: B, date: 2026-01-15}
parts:
  spindle:
    kind: shaft
    material: 42CrMo4
    chamfer: 1.5
    centre_holes: [{form: A, at: start}, {form: D, at: end}]
    steps:
      - {name: nut, thread: M24x1.5, length: 22, relief: auto}
      - {name: left, diameter: 30 k6, length: 25, undercut: F}
      - {name: pulley, diameter: 38 h7, length: 60, keyways: [{length: 40}, {length: 25, angle: 120}]}
      - {name: collar, diameter: 48, length: 16, flat: {across: 41 h13, count: 2}, round: 1}
      - {name: right, diameter: 30 k6, length: 25, undercut: E}
      - {name: drive, diameter: 25 j6, length: 45, keyway: {length: 30, open: end, angle: 90}}
  chuck:
    kind: shaft
    material: 16MnCr5
    steps:
      - {name: nose, thread: M32x1.5, length: 18, chamfer: 1, relief: auto}
      - {name: grip, diameter: 42, length: 20, flat: {across: 38, count: 6}}
      - {name: shank, taper: MT3, length: 86}
    bores:
      - {name: collet, taper: ER25}
      - {name: behind, diameter: 14, depth: 45, point: 118}
      - {name: drawbar, from: end, thread: M12, depth: 32, thread_length: 24, point: 118, chamfer: 1}
  hub:
    kind: disc
    material: GJL-250
    diameter: {diameter: 120, chamfer: 1}
    thickness: 14
    hub: {diameter: 56, length: 30, fillet: 3, set_screw: M8}
    bore: {diameter: 30 H7, keyway: auto, chamfer: 1}
    bolt_circles:
      - {diameter: 92, count: 4, screw: M8, counterbore: true}
      - {diameter: 44, count: 3, thread: M5, depth: 8, angle: 60}
  housing:
    kind: bushing
    material: S235
    drawing: {units: inch, sheet: ANSI, projection: third angle}
    outside: {diameter: 2.5 in +0/-0.002, holes: {thread: 1/4-28 UNF, at: 1 in}}
    length: 2 in
    flange: {diameter: 4 in, thickness: 3/8 in}
    bore: {diameter: 1 1/8 in +0.001/0, grease_groove: 0.125 in}
    bores: [{name: seat, diameter: 47 H7, depth: 18, ring_groove: {at: 2.3}, undercut: E}]
    bolt_circles: {diameter: 3.25 in, count: 6, hole: 9/32 in}
  screw:
    kind: shaft
    material: "1045"
    drawing: {decimal: comma}
    steps:
      - {name: ball, diameter: 0, to: 16, length: 8, radius: 8}
      - {name: neck, diameter: 16 h9, length: 40, keyway: woodruff}
      - {name: lead, thread: Tr24x5 LH, length: 900, chamfer: 2.5}
      - {name: waist, diameter: 18, to: 18, length: 16, radius: -15}
      - {name: pin_end, diameter: 18, length: 30, holes: [{diameter: 5 H7}, {diameter: 5, angle: 90}]}
  pin:
    kind: pin
    material: POM
    diameter: 3 m6
    length: 12
    chamfer: 0.3
    head: {diameter: 5, thickness: 1}
    notes: ["⌀4 ±0.1, 0.5×45°, Ra 1.6 µm"]
    title: Вал Größe
