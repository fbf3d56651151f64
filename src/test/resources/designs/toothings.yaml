# One of each toothing and blank that the templates lack.
millwright: 1
name: Toothings
calcs:
  planetary: {kind: gear_pair, module: 1.5, teeth: [21, 63], internal: true, face_width: 15, backlash: 0.1}
  skew: {kind: gear_pair, module: 2, teeth: [16, 16], shaft_angle: 90, face_width: 14, backlash: 0.1}
  crown: {kind: bevel_pair, module: 2, teeth: [15, 30], shaft_angle: 120, face_width: 8, backlash: 0.1}
parts:
  planet: {kind: gear, material: C45, teeth: planetary.pinion, bore: 12 H7}
  ring:
    kind: gear
    material: C45
    teeth: planetary.wheel
    outside: 130 h7
    bolt_circles: {diameter: 116, count: 6, screw: M5}
    chamfer: 0.5
  driver: {kind: gear, material: C45, teeth: skew.pinion, bore: 12 H7, set_screw: M4}
  driven: {kind: gear, material: CuSn12, teeth: skew.wheel, bore: {spline: 6x21x25}}
  splined:
    kind: shaft
    material: 42CrMo4
    chamfer: 1
    steps:
      - {name: end_spline, spline: {size: 6x21x25, length: 40}, length: 60, ring_groove: {at: 4}}
      - {name: seat, diameter: 30 k6, length: 25}
      - {name: body, diameter: 36, length: 20}
      - {name: pinion, teeth: {count: 18, module: 2, thinning: 0.05}, length: 22}
      - {name: stub, diameter: 30 k6, length: 20}
  rack: {kind: rack, material: C45, teeth: {count: 40, module: 2, face_width: 20, thinning: 0.05}, height: 22}
  slant: {kind: rack, material: C45, teeth: {count: 12, module: 2, helix: 20, hand: left, face_width: 20}, height: 20}
  cone:
    kind: shaft
    material: C45
    steps:
      - {name: seat, diameter: 15 k6, length: 30}
      - {name: collar, diameter: 20, length: 5}
      - {name: bevel, teeth: crown.pinion}
  plate: {kind: gear, material: C45, teeth: crown.wheel, bore: 15 H7, keyway: auto, hub: {diameter: 30, length: 10}}
  duplex:
    kind: sprocket
    material: C45
    teeth: {count: 19, chain: 08B, strands: 2}
    bore: 20 H7
    keyway: auto
    hub: {diameter: 50, length: 18}
  pulley:
    kind: pulley
    material: GJL-250
    v_grooves: {belt: SPA, count: 2, datum_diameter: 200}
    bore: 28 H7
    keyway: auto
    hub: {diameter: 56, length: 10}
    web: {thickness: 12, fillet: 3, spokes: 4}
joints:
  inner: {mesh: [planet, ring]}
  crossed: {mesh: [driver, driven]}
  drive: {mesh: [splined, rack]}
  angle: {mesh: [cone, plate]}
  slide: {hole: driven.bore, shaft: splined.end_spline}
