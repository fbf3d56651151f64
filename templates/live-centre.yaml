# A lathe live centre with a Morse 3 shank: four made parts round a 6203 bearing.
#
# After "Diseño y fabricación de un punto giratorio" (UNAM, 2006), here called the source.
# "Chosen" marks what the source does not give, and "corrected" what it gives wrongly.
millwright: 1
name: Live centre, Morse 3
title_block: {number: PGCM3, revision: A}
drawing: {general_tolerance: ±0.1, roughness: 3.2}

params:
  # The source's six free values.
  total: 85             # the spindle's length
  free_length: 12       # of the nose, behind the point
  bush_length: 10
  relief: 16            # the spindle's diameter between bearing and bushing
  journal: 7.14         # a 9/32 in reamer
  cone_angle: 45        # to the axis, from the relief down to the journal

  bearing_bore: 17      # 6203
  bearing_outside: 40
  bearing_width: 12
  nose: 22              # the bearing's abutment diameter
  bush_outside: 11.9    # a 15/32 in reamer

  # The source rounds the point's length, 19.05, to 19; so the nose is 0.05 shorter than free_length.
  shoulder: round(spindle.point.length) + free_length
  reach: total - shoulder - bush_length     # from the shoulder to the journal: 44

parts:
  spindle:
    kind: shaft
    title: Spindle
    material: &steel {base: AISI 4140, condition: "tempered at 204"}
    treatment: Harden to 56 HRC min, then grind
    steps:
      # Chosen: the source asks that point, seat and journal share one axis, and gives no figure.
      - {name: point, diameter: 0, to: nose, angle: 60, roughness: 0.8, runout: 0.005}
      - {name: nose, diameter: (nose) e8, length: shoulder - spindle.point.length, roughness: 0.8}
      - {name: seat, diameter: (bearing_bore) k6, length: bearing_width + 1, fillet: 0.6, datum: true}
      - {name: relief, diameter: relief, length: reach - spindle.seat.length - spindle.cone.length, fillet: 0.5}
      - {name: cone, diameter: relief, to: journal, angle: 2 * cone_angle}
      # The printed limits are kept: the source calls them H8, but read them from the band over 10 mm.
      - {name: journal, diameter: (journal) f7, length: (bush_length) +0.027/0, roughness: 0.8, datum: true}
    lengths:
      # The functional length. The source's shop dimension, 54 -0.180/-0.215, is this transferred to the end face.
      - {name: reach, from: seat.start, to: journal.start, length: (reach) b9}
    notes: [The fillet at the bearing's shoulder is a maximum]

  cap:
    kind: cap
    title: Cap
    material: *steel
    treatment: Harden to 56 HRC min
    # Chosen: the length, 12, and the cone's extent. The source gives its angle alone, read here as to the axis.
    steps:
      - {name: cone, diameter: 40, to: 50, angle: 2 * 52}
      - {name: rim, diameter: 50, length: 12 - cap.cone.length}
    bore: (nose) H7
    bores:
      # As in the source, the thread is 1 deeper than the body's spigot is long, so the cap seats on the head. It
      # closes the bearing in without clamping it; the work's thrust holds the bearing on its floor.
      # Corrected: the source bores Ø43.84, which is under the thread's least minor diameter, 43.917.
      - {name: thread, from: end, thread: M45x1, depth: 6, chamfer: 1, relief: {diameter: 46, width: 1}}
      - {name: clearance, from: end, diameter: 35, depth: 7}

  bearing:
    kind: sleeve
    title: Ball bearing 6203-2Z
    existing: true
    # The envelope, with the normal tolerances of ISO 492.
    bore: {diameter: (bearing_bore) 0/-0.008, round: 0.6}
    outside: {diameter: (bearing_outside) 0/-0.011, round: 0.6}
    length: (bearing_width) 0/-0.120

  body:
    kind: shaft
    title: Body
    material: *steel
    treatment: Harden to 56 HRC min, then grind
    steps:
      - {name: spigot, thread: M45x1, length: 5, chamfer: 1, relief: {diameter: 43, width: 1}}
      # Chosen: the head's length, so that the spindle's clearance bore has a thick wall where it begins.
      - {name: head, diameter: 50, length: 20, round: {radius: 2, at: end}}
      # Chosen: the source does not say where its R2 radii lie.
      - {name: step, diameter: 42, length: 5, round: 2}
      # Corrected: the source's Ø23.86 blank is too small for the standard taper's large end, Ø24.076.
      - {name: shank, taper: MT3, length: 81}
      - {name: tail, diameter: 18, length: 5, chamfer: 0.5}
    bore: 8.73    # for a drift; chosen to go right through
    bores:
      - {name: bearing_seat, diameter: (bearing_outside) H7, depth: (bearing_width) P8}
      - {name: ring_clearance, diameter: 35, depth: bearing_width + 4}
      - {name: spindle_clearance, diameter: relief + 0.66, depth: reach - 1}
      - {name: bush_seat, diameter: (bush_outside) H7, depth: reach + bush_length, roughness: 1.6}
    lengths:
      # The functional length. The source's shop dimension, 54 +0.055/-0.018, is this transferred to the face.
      - {name: floors, from: bearing_seat.end, to: bush_seat.end, length: (reach + bush_length - bearing_width) H10}

  bushing:
    kind: bushing
    title: Tail bushing
    material: C54400
    bore: {diameter: (journal) H7, roughness: 0.8}
    outside:
      diameter: (bush_outside) k6
      roughness: 1.6
      chamfer: {size: 1, angle: 30, at: end}
      holes: {diameter: 3.18}     # stores grease; chosen to lie in the middle
    # The printed limits are kept: the source calls them f8, but read them from the band over 10 mm.
    # Its Ø10 × 2 groove is left out, since it is only the parting cut.
    length: (bush_length) -0.016/-0.043

joints:
  bearing_on_spindle:
    {hole: bearing.bore, shaft: spindle.seat, expect: interference, faces: [bearing.start, spindle.seat.start]}
  bearing_in_body:
    {hole: body.bearing_seat, shaft: bearing.outside, expect: clearance, faces: [bearing.end, body.bearing_seat.end]}
  bushing_in_body:
    {hole: body.bush_seat, shaft: bushing.outside, expect: transition, faces: [bushing.end, body.bush_seat.end]}
  cap_on_body: {hole: cap.thread, shaft: body.spigot, faces: [cap.end, body.spigot.end]}
  journal_in_bushing: {hole: bushing.bore, shaft: spindle.journal, expect: clearance}
  nose_in_cap: {hole: cap.bore, shaft: spindle.nose, expect: clearance}

stacks:
  # The bushing must never take thrust, so a gap stays between its face and the spindle's cone.
  JL: {add: [bearing.length, body.floors], subtract: [spindle.reach, bushing.length], min: 0.05}
  journal_overhang: {add: [spindle.journal.length], subtract: [bushing.length], min: 0}
  bearing_below_face: {add: [body.bearing_seat.depth], subtract: [bearing.length]}
