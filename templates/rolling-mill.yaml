# A two-high mill that cold-rolls aluminium plate, on hydrostatic bearings, checked with its true loads.
#
# After "Análisis y corrección de fallas de elementos mecánicos de laminador plano artesanal y diseño de laminador
# semi-industrial" (ESPOL, 2012), here called the source. "Chosen" marks what the source does not give, and "corrected"
# what it gives wrongly. It gives no fit and no tolerance, so every one here is chosen.
#
# The source takes rpm for turns per second, and so sizes its drive for some sixty times the power. Its sizes are kept.
# '--variant published' has its other choices, and fails where they are wrong.
# yaml-language-server: $schema=millwright.schema.json
millwright: 1
name: Two-high rolling mill
title_block: {number: RM, revision: A}
notes:
  - The geared motor stands on a support of its own. Guard the gears and the chain before running
  - Feed each of the 16 oil galleries through a capillary, from a pump at 12 MPa; start the pump before the rolls

params:
  strip: 200 mm
  entry: 20 mm
  exit: 19.7 mm
  life: 20000 h
  input_speed: 240 rpm

  oil: 100 cSt          # Chosen: ISO VG 220 at 55 °C. The source's 18.12 cSt would take four times its pump's flow.
  capillary_bore: 0.72  # Corrected: at the source's 1 mm, a capillary passes 3.7 times what its pocket does.
  pinion_seat: 65       # Corrected: the source's Ø100 leaves nothing between a keyway and the roots.
  relief: 5             # Corrected: the roll's fillet reaches 4.5 into the source's plain bearing.
  side: 10.5            # from the barrel to a stand
  adjustment: 10        # Chosen: how far the upper roll may rise and fall

  pinion_bore: min(pinion_seat, 65)     # a pinion that could not be cut is reported by 'pinion_rim', and not drawn
  roll_speed: drive.output_speed
  pinion_torque: pass.torque / roll_gears.ratio / 0.96

  # X runs with the strip, Y up from the stands' feet, and Z along the rolls from the first stand's outer face.
  spacing: 400 + 2 * side + 131         # of the stands: 552
  lower: 103 + 90
  upper: lower + 206 + exit
  main_x: 200 + roll_gears.centre_distance
  gear_z: 131 + side - 200 - 85         # the middle of the lower roll's gear; the upper one's lies opposite
  # Chosen: the main shaft is level with the upper roll, whose rise then hardly alters their mesh. The idler drives
  # the lower roll, and the two gears sit at opposite ends, since each would otherwise hit the other roll.
  diagonal: hypot(roll_gears.centre_distance, upper - lower)
  idler_angle: atan2(upper - lower, roll_gears.centre_distance) - acos((roll_gears.centre_distance^2 + diagonal^2 - idling.centre_distance^2) / (2 * roll_gears.centre_distance * diagonal))
  idler_x: round(200 + roll_gears.centre_distance * cos(idler_angle), 0.001)
  idler_y: round(lower + roll_gears.centre_distance * sin(idler_angle), 0.001)

calcs:
  # Corrected: the source rounds the strain from 0.015 to 0.02.
  pass:
    {kind: flat_rolling, width: strip, entry_thickness: entry, exit_thickness: exit, roll_diameter: 206, speed: roll_speed, strength_coefficient: 175, hardening_exponent: 0.2}
  drive:
    kind: drive_train
    speed: input_speed
    output_power: pass.power
    stages: [{name: chain, teeth: [19, 33], efficiency: 0.97}, {name: gears, teeth: [17, 95], efficiency: 0.96}]
  motor_size: {kind: motor, power: drive.power, efficiency: 0.95, service_factor: 1.25}
  # Corrected: the source has the length in inches for pitches.
  chain_drive:
    {kind: roller_chain, chain: 28B, strands: 2, teeth: [19, 33], speed: input_speed, power: drive.chain.power, service_factor: 1.25, trial_centres: 1500}

  stretch:
    {kind: stand_stretch, force: pass.force / 2, window_height: 515, thickness: 131, post_width: stand.post_width, modulus: 100 GPa, stretch_limit: 0.0118}
  roll_beam:
    kind: shaft_check
    shaft: roll
    supports: [200 - side - 65.5, 600 + side + 65.5]
    loads:
      - {at: 400 - strip / 2, to: 400 + strip / 2, y: pass.force, torque: balance}
      - {at: 885, from: gear_stress.wheel}
    safety: 1.2
  oil_film:
    kind: hydrostatic_bearing
    diameter: 131.15
    length: 131
    radial_clearance: 0.075
    supply_pressure: 12
    bearings: 4
    load: pass.force / 2
    kinematic_viscosity: oil
    capillary_diameter: capillary_bore
    capillary_length: 30
    pump_efficiency: 0.79
  pump: {kind: check, condition: oil_film.total_flow <= 1.15 L/s, message: The source's vane pump cannot give this flow}

  roll_gears: {kind: gear_pair, module: 7, teeth: [17, 95], helix: 25, face_width: 120, backlash: 0.4}
  idling: {kind: gear_pair, module: 7, teeth: [17, 17], helix: 25, hand: left, face_width: 120, backlash: 0.4}
  gear_stress:
    {kind: gear_rating, pair: roll_gears, torque: pinion_torque, speed: drive.chain.speed, life: life, application_factor: 1.75, pitting_safety: 1.2, root_safety: 1.3}
  idler_stress:
    {kind: gear_rating, pair: idling, material: 16MnCr5, torque: pinion_torque, speed: drive.chain.speed, life: life, application_factor: 1.75, reversed_bending: true}
  main_beam: {kind: shaft_check, shaft: main_shaft, speed: drive.chain.speed, safety: 3, reliability: 0.99}
  main_life:
    kind: bearing_life
    bearing: 6216
    radial: max(main_beam.near_seat.reaction, main_beam.far_seat.reaction)
    axial: main_beam.thrust
    speed: drive.chain.speed
    required_life: life
  pinion_rim:
    kind: check
    condition: (roll_gears.pinion.root_diameter - pinion_seat) / 2 - 0.065 * pinion_seat >= 2.25 * 7 mm
    message: The pinion needs a tooth's height of metal between its keyway and its roots
  pinion_key_size: {kind: key, torque: 3 * pinion_torque, diameter: pinion_bore, length: 100}
  roll_key_size: {kind: key, torque: 3 * pass.torque, diameter: 122, length: 125}

  # Of the source's three tooth counts, only 113 suits its Ø452 and its centres.
  screw_gears: {kind: gear_pair, module: 4, teeth: [25, 113], face_width: [30 + 2 * adjustment, 30], backlash: 0.3}
  # Chosen: the screws are set with the mill unloaded, so their flanks may bear more than those of a running screw.
  screw_down:
    {kind: lead_screw, thread: M33, material: 42CrMo4, load: pass.force / 2, self_locking: true, free_length: 130, nut_length: 66, pressure_limit: 25, travel: entry - exit}

parts:
  stand:
    kind: stand
    title: Stand
    material: GJL-250
    quantity: 2
    width: 400
    height: 927
    thickness: 131
    window: {width: 154 H8, height: 515, sill: 103}
    # Chosen: the feet, and every hole but the screw's size.
    screw_hole: M33
    tie_holes: {heights: [800], diameter: 25 H8}
    feet: {length: 60, height: 40, screw: M20}
    holes: [{name: top, from: +y, thread: M12, depth: 24, at: [[130, 65.5], [270, 65.5]]}]

  roll:
    kind: roll
    title: Roll
    material: AISI 1020
    quantity: 2
    treatment: Hard chrome the barrel, then grind
    # Chosen: the crown, which is about what the barrel bends, the necks' length, and the drive end's.
    barrel: {diameter: 206, length: 400, crown: 0.02, roughness: 0.8}
    neck: {diameter: 131 0/-0.02, length: 200, fillet: 15, roughness: 0.4}
    drive_end: {diameter: 122 p6, length: 145, fillet: 1, chamfer: {size: 2, at: end}, keyway: {length: 125}}
    centre_holes: auto

  chock:
    kind: bearing_block
    title: Hydrostatic bearing
    material: SAE 64
    quantity: 4
    # Chosen: the outside, and how the oil gets in. The source's "sections" are one piece here.
    width: 154 f7
    height: 180
    thickness: 131
    bore: 131.15 +0.02/0
    oil_pockets: {depth: 1.5, axial_land: 32.75, land: 25.75, port: 3}
    bores:
      - {name: relief, diameter: 134, depth: relief, at: [77, 90]}
      - {name: pad, from: +y, diameter: 26 H11, depth: 3, at: [77, 65.5]}
    holes:
      - {name: galleries, from: -z, diameter: 4, depth: 70, at: [[5, 90], [149, 90], [77, 12], [77, 168]]}
      - {name: ring_holes, thread: M6, depth: 14, at: [77, 90], circle: {diameter: 182, count: 4, angle: 45}}
    notes: [Plug the outer end of each radial port]

  ring:
    # Chosen: all of it. It takes the roll's thrust, and keeps the bearing in its window.
    kind: disc
    title: Bearing ring
    material: SAE 64
    quantity: 4
    diameter: 200
    thickness: side - 0.5
    bore: 162 H8
    bolt_circles: {diameter: 182, count: 4, screw: M6, counterbore: true}

  roll_gear:
    kind: gear
    title: Roll gear
    material: &gear_steel 16MnCr5     # Chosen: ISO 6336 has no strengths for the source's SAE 3215.
    treatment: &hardened Case harden to 58-62 HRC
    quantity: 2
    teeth: roll_gears.wheel
    bore: {diameter: 122 H7, chamfer: 1.5}
    keyway: auto
    # Corrected: the rim's inside is not Ø857. Chosen: the hub's length, the web and its holes.
    hub: {diameter: 195.2, length: 25}
    web: {thickness: 24.4, rim_diameter: 668, holes: 6}

  pinion:
    {kind: gear, assembly: Main drive, title: Pinion, material: *gear_steel, treatment: *hardened, teeth: roll_gears.pinion, bore: {diameter: (pinion_bore) H7, chamfer: 1}, keyway: auto}
  left_pinion:
    {kind: gear, assembly: Main drive, title: Left-hand pinion, material: *gear_steel, treatment: *hardened, teeth: idling.pinion, bore: {diameter: (pinion_bore) H7, chamfer: 1}, keyway: auto}
  idler: {kind: gear, assembly: Main drive, title: Idler, material: *gear_steel, treatment: *hardened, teeth: roll_gears.pinion, bore: 55 H7}

  # Chosen: all sizes from here on, but for the teeth, the chain and the screws' thread.
  idler_bush: {kind: bushing, assembly: Main drive, title: Idler bush, material: CuSn12, bore: 45 E7, outside: 55 n6, length: 120}
  idler_shaft:
    kind: shaft
    assembly: Main drive
    title: Idler shaft
    material: C45
    fillet: 0.5
    steps:
      - {name: journal, diameter: 45 h6, length: 130, ring_groove: {at: 7.9}, undercut: F}
      - {name: collar, diameter: 60, length: -gear_z - 60}
      - {name: seat, diameter: 45 p6, length: 90, undercut: F}

  main_shaft:
    kind: shaft
    assembly: Main drive
    title: Main shaft
    material: AISI 1144
    fillet: 0.8
    chamfer: 1.5
    steps:
      - {name: near_pinion, diameter: (pinion_bore) k6, length: 132, keyway: {length: 100, at: 72}, ring_groove: {at: 8.85}}
      - {name: near_arm, diameter: 78, length: 74 - gear_z - 60}
      - {name: near_seat, diameter: 80 k6, length: 26}
      - {name: body, diameter: 92, length: spacing + 131 - 200}
      - {name: far_seat, diameter: 80 k6, length: 26}
      - {name: far_arm, diameter: 78, length: 74 - gear_z - 60}
      - {name: far_pinion, diameter: (pinion_bore) k6, length: 132, keyway: {length: 100, at: 60}, ring_groove: {at: 120}}
      - {name: sprocket_seat, diameter: 60 k6, length: 140, keyway: {length: 110}}

  near_pedestal:
    kind: block
    assembly: Main drive
    title: Pedestal with idler
    material: GJL-250
    length: 220
    width: ceil(upper + 110, 10)
    thickness: 100
    add: &pedestal_feet [{name: feet, corner: [-50, 0], size: [320, 30], between: [0, 100]}]
    bores:
      - {name: seat, from: +z, diameter: 140 H7, depth: 26.3, at: [110, upper], steps: [126]}
      - {name: idler, diameter: 45 H7, at: [110 + idler_x - main_x, idler_y]}
    holes: &pedestal_holes [{name: fixing, from: +y, screw: M20, at: [[-25, 50], [245, 50]]}]
  far_pedestal:
    kind: block
    assembly: Main drive
    title: Pedestal
    material: GJL-250
    length: 220
    width: ceil(upper + 110, 10)
    thickness: 100
    add: *pedestal_feet
    bores: [{name: seat, from: +z, diameter: 140 H7, depth: 26.3, at: [110, upper], steps: [126]}]
    holes: *pedestal_holes

  base:
    kind: block
    title: Base and oil tank
    material: GJL-250
    length: 960
    width: 300
    thickness: spacing + 171
    cut: [{name: tank, corner: [25, 25], size: [910, 225], between: [25, spacing + 146]}]
    pockets: [{name: hatches, from: +y, size: [200, 200], depth: 50, at: [[300, base.thickness / 2], [700, base.thickness / 2]]}]
    holes:
      - name: stand_holes
        from: +y
        thread: M20
        depth: 30
        drill_depth: 38
        at: [[300, 85.5], [300, 85.5 + spacing]]
        grid: {count: [2, 2], pitch: [460, 65.5]}
      - name: pedestal_holes
        from: +y
        thread: M20
        depth: 30
        drill_depth: 38
        at: [100 + main_x, base.thickness / 2]
        grid: {count: [2, 2], pitch: [270, spacing + 31]}
      - {name: cover_holes, from: +y, thread: M8, depth: 16, at: [[300, base.thickness / 2], [700, base.thickness / 2]], grid: {count: [2, 2], pitch: [230, 230]}}
  tank_cover:
    {kind: plate, title: Tank cover, material: S235, quantity: 2, length: 260, width: 260, thickness: 6, radius: 15, holes: [{screw: M8, at: [130, 130], grid: {count: [2, 2], pitch: [230, 230]}}]}

  stiffener:
    kind: shaft
    title: Stiffener
    material: C45
    quantity: 2
    steps:
      - {name: near_thread, thread: M24, length: 32, chamfer: {size: 2, at: start}}
      - {name: near_seat, diameter: 25 f7, length: 128, undercut: F}
      - {name: bar, diameter: 50, length: (spacing - 131) ±0.05}
      - {name: far_seat, diameter: 25 f7, length: 128, undercut: F}
      - {name: far_thread, thread: M24, length: 32, chamfer: {size: 2, at: end}}

  screw:
    kind: shaft
    title: Screw
    material: 42CrMo4
    quantity: 2
    steps:
      - {name: tip, diameter: 26 d9, length: 12, fillet: 1}
      - {name: thread, thread: M33, length: 972 - upper - 87 - 12}
      - {name: seat, diameter: 25 k6, length: 36, fillet: 0.5, keyway: {length: 25, at: 15}, ring_groove: {at: 30}}
  screw_gear:
    {kind: gear, title: Screw-down gear, material: *gear_steel, quantity: 2, teeth: screw_gears.wheel, bore: {diameter: 25 H7, chamfer: 0.6}, keyway: auto, web: {thickness: 12, hub_diameter: 60, holes: 6}}
  gear_plate:
    kind: plate
    title: Gear plate
    material: S235
    length: 200
    width: spacing + 131
    thickness: 25
    bores: [{name: bearing, diameter: 40 H8, at: [100, gear_plate.width / 2]}]
    holes:
      - {name: fixing, screw: M12, counterbore: true, at: [100, gear_plate.width / 2], grid: {count: [2, 2], pitch: [140, spacing]}}
      - {name: screw_ways, diameter: 40, at: [100, gear_plate.width / 2], grid: {count: [1, 2], pitch: [0, spacing]}}
  hand_pinion:
    kind: shaft
    title: Handwheel pinion
    material: *gear_steel
    fillet: 0.3
    steps:
      - {name: journal, diameter: 40 f7, length: 33, ring_groove: {at: 6}, undercut: F}
      - {name: collar, diameter: 60, length: 20 - adjustment}
      - {name: teeth, teeth: screw_gears.pinion}
      - {name: stem, diameter: 36, length: 40}
      - {name: seat, diameter: 25 k6, length: 46, keyway: {length: 32, at: 20}, ring_groove: {at: 40}}
  handwheel:
    kind: handwheel
    title: Handwheel
    material: GJL-250
    diameter: {diameter: 320, round: 9}
    thickness: 24
    hub: {diameter: 50, length: 16}
    bore: {diameter: 25 H7, chamfer: 0.5}
    keyway: auto
    web: {thickness: 12, spokes: 4}

  sprocket:
    {kind: sprocket, assembly: Main drive, title: Driven sprocket, material: C45, teeth: {count: 33, chain: 28B, strands: 2}, hub: {diameter: 130, length: 45}, bore: {diameter: 60 H7, chamfer: 1}, keyway: auto, set_screw: M12}
  motor_sprocket:
    {kind: sprocket, title: Driving sprocket, material: C45, teeth: {count: 19, chain: 28B, strands: 2}, hub: {diameter: 100, length: 30}, bore: 40 H7, keyway: auto, set_screw: M10}

  chain: {kind: chain, designation: 28B, round: [motor_sprocket, sprocket], centre_distance: "round(chain_drive.centre_distance, 0.1)"}
  motor: {kind: motor, designation: "geared, 1.5 kW at 240 rpm", diameter: 220, length: 420, shaft: {diameter: 40 k6, length: 130}}
  main_bearing: {kind: bearing, assembly: Main drive, designation: main_life, quantity: 2}
  roll_key: {kind: key, designation: 32x18x125, quantity: 2}
  pinion_key: {kind: key, assembly: Main drive, designation: (pinion_key_size.width)x(pinion_key_size.height)x100, quantity: 2}
  sprocket_key: {kind: key, assembly: Main drive, designation: 18x11x110}
  screw_key: {kind: key, designation: 8x7x25, quantity: 2}
  handwheel_key: {kind: key, designation: 8x7x32}
  pinion_ring: {kind: shaft_ring, assembly: Main drive, designation: (pinion_bore), quantity: 2}
  idler_ring: {kind: shaft_ring, assembly: Main drive, designation: 45}
  journal_ring: {kind: shaft_ring, designation: 40}
  small_ring: {kind: shaft_ring, designation: 25, quantity: 3}
  nut: {kind: nut, designation: M24, quantity: 4}
  foot_screw: {kind: screw, head: hex, designation: M20x70, quantity: 8}
  pedestal_screw: {kind: screw, head: hex, designation: M20x60, quantity: 4}
  plate_screw: {kind: screw, designation: M12x30, quantity: 4}
  cover_screw: {kind: screw, designation: M8x20, quantity: 8}
  ring_screw: {kind: screw, designation: M6x16, quantity: 16}

joints:
  # The frame.
  on_base: {place: base, on: stand.1, at: [-100, -300, -20]}
  near_ties: {hole: stand.1.tie_holes, shaft: stiffener.near_seat, faces: [stand.+z, stiffener.near_seat.end], repeat: 2}
  far_ties: {hole: stand.2.tie_holes, shaft: stiffener.far_seat, faces: [stand.-z, stiffener.far_seat.start], repeat: 2}
  near_nuts: {hole: nut.bore, shaft: stiffener.near_thread, at: 29 - 10.75, repeat: 2}
  far_nuts: {hole: nut.bore, shaft: stiffener.far_thread, at: stiffener.length - 29 + 10.75, repeat: 2}
  feet: {bolts: stand.feet, into: base.stand_holes, screw: foot_screw, repeat: 2}
  covers: {bolts: tank_cover.holes, into: base.cover_holes, screw: cover_screw, repeat: 2}

  # The rolls.
  lower_near_chock: {place: chock.1, on: stand.1, at: [123, 103, 0]}
  lower_far_chock: {place: chock.2, on: stand.2, at: [277, 103, 131], axis: -z, angle: 180}
  upper_near_chock: {place: chock.3, on: stand.1, at: [123, upper - 90, 0], travel: &travel [-adjustment, adjustment], along: +y}
  upper_far_chock: {place: chock.4, on: stand.2, at: [277, upper - 90, 131], axis: -z, angle: 180, travel: *travel, along: +y}
  rings: {bolts: ring.bolt_circles, into: chock.ring_holes, screw: ring_screw, repeat: 4}
  lower_near_neck: {hole: chock.1.bore, shaft: roll.1.far_neck, at: 600 + side + 65.5, flip: true, turns: true, clearance: &film [0.14, 0.2]}
  lower_far_neck: {hole: chock.2.bore, shaft: roll.1.neck, at: 200 - side - 65.5, turns: true, clearance: *film}
  upper_near_neck: {hole: chock.3.bore, shaft: roll.2.neck, at: 200 - side - 65.5, turns: true, clearance: *film}
  upper_far_neck: {hole: chock.4.bore, shaft: roll.2.far_neck, at: 600 + side + 65.5, flip: true, turns: true, clearance: *film}
  gears_on_rolls: {hole: roll_gear.bore, shaft: roll.drive_end, flip: true, faces: [roll_gear.end, roll.drive_end.start], repeat: 2}
  roll_keys: {insert: roll_key, into: roll.drive_end, repeat: 2}

  # The drive.
  near_pedestal_place: {place: near_pedestal, on: stand.1, at: [main_x - 110, 0, 0]}
  far_pedestal_place: {place: far_pedestal, on: stand.2, at: [main_x + 110, 0, 131], axis: -z, angle: 180}
  near_pedestal_feet: {bolts: near_pedestal.fixing, into: base.pedestal_holes, screw: pedestal_screw}
  far_pedestal_feet: {bolts: far_pedestal.fixing, into: base.pedestal_holes, screw: pedestal_screw}
  near_bearing: {hole: main_bearing.1.bore, shaft: main_shaft.near_seat, faces: [main_bearing.end, main_shaft.near_seat.end]}
  far_bearing: {hole: main_bearing.2.bore, shaft: main_shaft.far_seat, faces: [main_bearing.start, main_shaft.far_seat.start]}
  near_bearing_seat: {hole: near_pedestal.seat, shaft: main_bearing.1.outside, faces: [near_pedestal.+z, main_bearing.end]}
  far_bearing_seat: {hole: far_pedestal.seat, shaft: main_bearing.2.outside}
  left_pinion_seat: {hole: left_pinion.bore, shaft: main_shaft.near_pinion, faces: [left_pinion.end, main_shaft.near_pinion.end]}
  pinion_seat: {hole: pinion.bore, shaft: main_shaft.far_pinion, faces: [pinion.start, main_shaft.far_pinion.start]}
  sprocket_seat: {hole: sprocket.bore, shaft: main_shaft.sprocket_seat, flip: true, faces: [sprocket.end, main_shaft.sprocket_seat.start]}
  idler_shaft_seat: {hole: near_pedestal.idler, shaft: idler_shaft.seat, faces: [near_pedestal.-z, idler_shaft.seat.start]}
  idler_bush_seat: {hole: idler.bore, shaft: idler_bush.outside, faces: [idler.start, idler_bush.start]}
  idler_journal: {hole: idler_bush.bore, shaft: idler_shaft.journal, at: 70, turns: true}
  upper_drive: {mesh: [pinion, roll_gear.2]}
  idler_drive: {mesh: [left_pinion, idler]}
  lower_drive: {mesh: [idler, roll_gear.1]}
  motor_seat: {hole: motor_sprocket.bore, shaft: motor.shaft}
  chain_run: {wrap: chain, drive: chain_drive, angle: 180 + 50}
  near_pinion_key: {insert: pinion_key, into: main_shaft.near_pinion}
  far_pinion_key: {insert: pinion_key, into: main_shaft.far_pinion}
  sprocket_seat_key: {insert: sprocket_key, into: main_shaft.sprocket_seat}
  near_pinion_ring: {insert: pinion_ring, into: main_shaft.near_pinion}
  far_pinion_ring: {insert: pinion_ring, into: main_shaft.far_pinion}
  idler_journal_ring: {insert: idler_ring, into: idler_shaft.journal}

  # The screw-down.
  near_screw_tip: {hole: chock.3.pad, shaft: screw.1.tip, faces: [chock.pad.-y, screw.start], turns: true}
  far_screw_tip: {hole: chock.4.pad, shaft: screw.2.tip, faces: [chock.pad.-y, screw.start], turns: true}
  screw_threads: {hole: stand.screw_hole, shaft: screw.thread, turns: true, travel: *travel, repeat: 2}
  gears_on_screws: {hole: screw_gear.bore, shaft: screw.seat, faces: [screw_gear.start, screw.seat.start], repeat: 2}
  gear_plate_screws: {bolts: gear_plate.fixing, into: [stand.1.top, stand.2.top], screw: plate_screw}
  hand_journal: {hole: gear_plate.bearing, shaft: hand_pinion.journal, faces: [gear_plate.+z, hand_pinion.journal.end], turns: true}
  handwheel_seat: {hole: handwheel.bore, shaft: hand_pinion.seat, flip: true, faces: [handwheel.end, hand_pinion.seat.start]}
  screw_drive: {mesh: [hand_pinion, screw_gear], repeat: 2}
  screw_keys: {insert: screw_key, into: screw.seat, repeat: 2}
  handwheel_seat_key: {insert: handwheel_key, into: hand_pinion.seat}
  screw_rings: {insert: small_ring, into: screw.seat, repeat: 2}
  handwheel_ring: {insert: small_ring, into: hand_pinion.seat}
  hand_journal_ring: {insert: journal_ring, into: hand_pinion.journal}

stacks:
  chock_in_window: {add: [stand.window.width], subtract: [chock.width], min: 0.02, max: 0.2}

variants:
  published:
    oil: 18.12 cSt
    capillary_bore: 1
    pinion_seat: 100
    relief: 0.5
    calcs.pass.strain: 0.02
