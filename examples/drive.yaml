millwright: 1
name: Drive
params:
  seat: auto(15, 17, 20, 25, 30)
  power: 5.5 kW
  speed: 960 rpm
parts:
  shaft:
    kind: shaft
    material: C45
    chamfer: 1
    fillet: 0.6
    steps:
      - {name: input, diameter: (seat - 2) k6, length: 40, keyway: auto}
      - {name: left, diameter: (seat) k6, length: 20}
      - {name: collar, diameter: seat + 12, length: 10}
      - {name: gear_seat, diameter: (seat + 5) k6, length: 40, keyway: auto}
      - {name: right, diameter: (seat) k6, length: 20}
  pinion:
    kind: gear
    material: 16MnCr5
    treatment: Case harden to 58-62 HRC
    teeth: stage.pinion
    bore: {diameter: (seat + 5) H7, chamfer: 1}
    keyway: auto
joints:
  hub: {hole: pinion.bore, shaft: shaft.gear_seat, expect: transition}
calcs:
  stage: {kind: gear_pair, module: 2, teeth: [29, 73], face_width: 40, backlash: cd25}
  rating: {kind: gear_rating, pair: stage, material: 16MnCr5, power: power, speed: speed, life: 20000 h}
  beam:
    kind: shaft_check
    shaft: shaft
    supports: [left, right]
    loads:
      - {at: gear_seat, from: rating.pinion}
      - {at: input, torque: balance}
