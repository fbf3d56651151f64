millwright: 1
calcs:
  by_speed: {kind: turning, diameter: 51, cutting_speed: 20 m/min, depth: 1, feed: 0.16, specific_energy: 3.3 J/mm3}
  cut: {kind: turning, diameter: 51, speed: 125, depth: 1, feed: 0.16, edge_angle: 75, specific_energy: 3.3 J/mm3}
  # The work between centres, cut at the tailstock's end.
  held:
    kind: shaft_check
    shaft: work
    supports: [0, 200]
    weight: true
    loads: [{at: 200, x: -134, y: 518, axial: -500, radius: 25.5}]
  beam: {kind: shaft_check, shaft: spindle, supports: [37, 80], loads: [{at: 2.5, x: 70, y: 510}]}
  vertical: {kind: shaft_check, shaft: spindle, supports: [37, 80], loads: [{at: 2.5, y: 510}]}
  seat: {kind: shaft_diameter, method: mott, moment: 17.76, kt: 2.5, safety: 3, yield_strength: 1730, specimen_limit: 460, surface_factor: 1, size_factor: 0.9, reliability_factor: 0.81, shear_force: 413}
  relief: {kind: shaft_diameter, method: mott, moment: 17.76, kt: 1.8, safety: 3, yield_strength: 1730, endurance_limit: 335.34}
  nose: {kind: shaft_diameter, method: mott, diameter: 22, moment: 17.76, yield_strength: 1730, specimen_limit: 460, surface_factor: 1, size_exponent: -0.068}
  seat_made: {kind: shaft_diameter, method: mott, diameter: 17, moment: 17.76, kt: 2.35, yield_strength: 1730, endurance_limit: 346.5}
  relief_made: {kind: shaft_diameter, method: mott, diameter: 16, moment: 17.76, kt: 2, yield_strength: 1730, endurance_limit: 346.5}
  # The trial takes the thrust as over the limit e, which it is not.
  trial: {kind: bearing_life, type: ball, rating: 7350, radial: 928, axial: 40, e: 0.01, x: 0.56, y: 1.6, speed: 125}
  bearing: {kind: bearing_life, type: ball, rating: 7350, load: 928, speed: 125, required_life: 20000}
  bush: {kind: plain_bush, load: 413, length: 10, diameter: 7.14, speed: 125}
  spindle_54: {kind: tolerance_transfer, functional: 44 -0.180/-0.242, other: 10 +0.027/0}
  body_54: {kind: tolerance_transfer, functional: 42 +0.100/0, other: 12 -0.018/-0.045}
parts:
  work: {kind: shaft, existing: true, material: S235, steps: [{diameter: 51, length: 200}]}
  spindle:
    kind: shaft
    existing: true
    material: "4140"
    steps:
      - {diameter: 0, to: 22, length: 19}
      - {name: nose, diameter: 22 e8, length: 12}
      - {diameter: 17, length: 13}
      - {diameter: 16, length: 26.572}
      - {diameter: 16, to: 7.144, length: 4.428}
      - {name: journal, diameter: 7.144 f7, length: 10}
  bushing: {kind: bushing, existing: true, bore: 7.144 H7, outside: 11.9 k6, length: 10}
  body: {kind: bushing, existing: true, bore: 11.9 H7, outside: 24, length: 10}
  cap: {kind: bushing, existing: true, bore: 22 H7, outside: 50, length: 5}
joints:
  pressed: {hole: body.bore, shaft: bushing.outside}
  journal: {hole: bushing.bore, shaft: spindle.journal}
  nose_in_cap: {hole: cap.bore, shaft: spindle.nose}
stacks:
  lengths: {add: [10 H8], subtract: [10 f8]}
  gap: {add: [12 0/-0.120, 42 +0.100/0], subtract: [44 -0.180/-0.242, 10 -0.016/-0.043]}
  recess: {add: [12 P8], subtract: [12 0/-0.120]}
params:
  turning_spindle_speed: by_speed.speed
  turning_removal_rate: cut.removal_rate
  turning_cutting_power: cut.power
  turning_tangential_force: cut.cutting_force
  turning_feed_force: cut.feed_force
  turning_passive_force: cut.passive_force
  statics_workpiece_weight: work.mass * 9.81 m/s2
  statics_tip_load_vertical: -held.support_2.y
  statics_tip_load_horizontal: held.support_2.x
  overhung_beam_ball_bearing_radial_load: beam.support_1.reaction
  overhung_beam_bushing_radial_load: beam.support_2.reaction
  overhung_beam_moment_at_c: beam.support_1.moment
  shaft_fatigue_endurance_limit_trial: seat.endurance_limit
  shaft_fatigue_min_diameter_bearing_seat: seat.minimum
  shaft_fatigue_min_diameter_relief: relief.minimum
  shaft_shear_min_diameter_journal: seat.shear_minimum
  shaft_fatigue_size_factor: nose.size_factor
  shaft_fatigue_safety_factor_bearing_seat: seat_made.safety_factor
  shaft_fatigue_safety_factor_relief: relief_made.safety_factor
  shaft_deflection_tip_deflection_vertical: vertical.load_1.deflection
  shaft_deflection_tip_deflection_total: beam.load_1.deflection
  rolling_bearing_equivalent_load_trial: trial.equivalent_load
  rolling_bearing_required_dynamic_rating: bearing.required_rating
  plain_bearing_pressure: bush.pressure
  plain_bearing_sliding_speed: bush.sliding_speed
  plain_bearing_pv: bush.pv
  iso_fit_bushing_in_body_max_clearance: pressed.max_clearance
  iso_fit_bushing_in_body_min_clearance: pressed.min_clearance
  iso_fit_journal_max_clearance: journal.max_clearance
  iso_fit_journal_min_clearance: journal.min_clearance
  iso_fit_cap_max_clearance: nose_in_cap.max_clearance
  iso_fit_cap_min_clearance: nose_in_cap.min_clearance
  iso_fit_bushing_length_max_clearance: lengths.max
  iso_fit_bushing_length_min_clearance: lengths.min
  tolerance_stack_axial_gap_max: gap.max
  tolerance_stack_axial_gap_min: gap.min
  tolerance_stack_bearing_recess_max: recess.max
  tolerance_stack_bearing_recess_min: recess.min
  tolerance_transfer_spindle_54_lower_deviation: spindle_54.lower
  tolerance_transfer_body_54_upper_deviation: body_54.upper
