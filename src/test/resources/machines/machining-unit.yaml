millwright: 1
calcs:
  first_gear: {kind: drive_train, speed: 1200, stages: [{name: box, ratio: 3.2}]}
  feed_train: {kind: drive_train, speed: 1200, stages: [{teeth: [1, 19]}, {teeth: [1, 80]}]}
  spindle_drive: {kind: drive_train, speed: 375, torque: 166 kgf*cm}
  drill: {kind: drilling, diameter: 19, speed: 375, feed: 0.19, point_angle: 120, specific_energy: 105 kgf/mm2, specific_thrust: 65 kgf/mm2}
  link: {kind: quick_return, stroke: 120, arm_length: 200, centre_distance: 130, speed: 1.6 rad/min, crank_angle: 30}
  for_feed: {kind: quick_return, stroke: 120, arm_length: 200, centre_distance: 130, peak_feed: 0.13 mm/rev * 750 rpm}
  arm: {kind: bar_stress, force: -30.55 kgf, moment: 7363.64 kgf*mm, width: 10, height: 10, ultimate_strength: 9913 kgf/cm2}
  crossed: {kind: gear_pair, module: 40 * cos(45) / 16, teeth: [16, 16], helix: [45, 45], face_width: 10}
  # The source's formula for the module is Lewis's with a face of 7 modules and Y = 2/7.
  fast: {kind: gear_pair, module: 2.5, teeth: [16, 16], face_width: 17.5}
  primary: {kind: gear_pair, module: 1, teeth: [80, 80], helix: 3.3, face_width: 7}
  secondary: {kind: gear_pair, module: 1, teeth: [19, 19], helix: 3.3, face_width: 7}
  fast_teeth: {kind: lewis_rating, pair: fast, speed: 375, torque: 1, allowable_stress: 56.24 kgf/mm2 / 2, barth_speed: 3, wear_factor: 1}
  primary_teeth: {kind: lewis_rating, pair: primary, speed: 0.001, torque: 6388.2 kgf*mm, allowable_stress: 28.10 kgf/mm2, form_factor: 2 / 7, wear_factor: 1}
  secondary_teeth: {kind: lewis_rating, pair: secondary, speed: 0.001, torque: 114.79 kgf*mm, allowable_stress: 27.62 kgf/mm2, form_factor: 2 / 7, wear_factor: 1}
  by_axial: {kind: worm_pair, module: 1.41, teeth: 80, worm_diameter: 1.41 / tan(3.3)}
  primary_worm: {kind: worm_pair, normal_module: 1.4, teeth: 80, lead_angle: 3.3}
  secondary_worm: {kind: worm_pair, normal_module: 2.61, teeth: 19, lead_angle: 3.3}
  # A wheel of 50 with 19 teeth of this module has another lead angle than the source's.
  wheel_of_50: {kind: worm_pair, normal_module: 2.61, teeth: 19, lead_angle: acos(19 * 2.61 / 50), dedendum: 1.167}
  worm_forces: {kind: mesh_forces, pair: primary_worm, speed: 20, friction: 0, wheel_torque: 6388.2 kgf*mm * primary_worm.wheel.pitch_diameter / 112.98 mm}
  twisted: {kind: shaft_diameter, method: asme_code, torque: 11.47 kgf*cm, yield_strength: 2952 kgf/cm2}
  bent: {kind: shaft_diameter, method: asme_code, moment: 78.23 kgf*cm, yield_strength: 2952 kgf/cm2}
  spindle: {kind: shaft_diameter, method: asme_code, diameter: 17, torque: 18, allowable_shear: 5062 kgf/cm2}
  shaft: {kind: beam, length: 457.04, diameter: 12, supports: [0, 457.04], loads: [{at: 100, y: -9.43 kgf}, {at: 411.76, y: -4.6 kgf}]}
  by_table: {kind: bearing_life, type: deep_groove, rating: 474.3 kgf, static_rating: 285 kgf, radial: 0.65 kgf, axial: 50.8 kgf, speed: 1200, factors: [{ratio: 0.13, e: 0.31, y: 1.4}, {ratio: 0.25, e: 0.37, y: 1.2}]}
  bearing: {kind: bearing_life, type: deep_groove, rating: 474.3 kgf, static_rating: 285 kgf, radial: 0.65 kgf, axial: 50.8 kgf, y: 1.32, speed: 1200}
  belt: {kind: v_belt, section: A, driver_diameter: 76.2, driven_diameter: 76.2, length: 693.42, speed: 1650, power: 1 hp}
  pass: {kind: turning, diameter: 25, speed: 208, feed: 1, depth: 1, length: 566, kc1: 1700}
params:
  gear_train_spindle_speed_in_first_gear: first_gear.box.speed
  drilling_thrust: drill.thrust
  drilling_cutting_force: drill.cutting_force
  drilling_cutting_torque_carried_forward: drill.torque
  quick_return_half_swing_angle: link.half_swing
  quick_return_crank_radius: link.crank_radius
  quick_return_pivot_to_pin_line: link.pin_line
  quick_return_arm_angle: link.arm_angle
  quick_return_block_distance_from_pivot: link.block_distance
  quick_return_arm_angular_velocity: link.arm_speed
  quick_return_arm_angular_acceleration: link.arm_acceleration
  quick_return_spindle_travel: link.travel
  quick_return_spindle_acceleration: link.slide_acceleration
  quick_return_crank_speed_needed_for_a_peak_feed: for_feed.speed
  gear_train_crank_speed_obtained_in_third_gear: feed_train.output_speed
  bar_stress_arm_peak_compressive_stress: arm.stress
  bar_stress_arm_safety_factor: arm.safety_factor
  gear_strength_allowable_stress_with_velocity_factor: fast_teeth.pinion.working_stress
  gear_strength_primary_wheel_module: primary_teeth.least_module
  gear_strength_secondary_wheel_minimum_module: secondary_teeth.least_module
  worm_geometry_primary_wheel_pitch_diameter: by_axial.wheel.pitch_diameter
  worm_geometry_primary_worm_pitch_diameter: primary_worm.worm.pitch_diameter
  worm_geometry_secondary_worm_tip_diameter: secondary_worm.worm.tip_diameter
  worm_geometry_secondary_wheel_root_diameter: wheel_of_50.wheel.root_diameter
  worm_forces_primary_worm_torque_without_friction: worm_forces.pinion.torque
  helical_geometry_normal_module: crossed.module
  helical_geometry_helix_lead: crossed.pinion.lead
  shaft_asme_diameter_for_torsion: twisted.minimum
  beam_primary_shaft_maximum_moment: shaft.max_moment
  shaft_asme_diameter_for_bending: bent.minimum
  shaft_torsion_spindle_torque_capacity: spindle.torque_capacity
  bearing_axial_factor_y: by_table.y
  bearing_equivalent_load: bearing.equivalent_load
  bearing_l10_life: bearing.life
  power_cutting_power: spindle_drive.power
  v_belt_centre_distance: belt.centre_distance
  machining_time_turning_pass: pass.time
