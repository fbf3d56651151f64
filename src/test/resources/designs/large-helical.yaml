# The large helical gear of the benchmark.
millwright: 1
name: Helical gear
parts:
  gear:
    kind: gear
    material: 42CrMo4
    teeth: {count: 95, module: 7, helix: 25, hand: right, face_width: 120}
    bore: 150 H7
    keyway: auto
