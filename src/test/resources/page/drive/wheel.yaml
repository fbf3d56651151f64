parts:
  wheel:
    kind: gear
    material: C45
    teeth: {count: 50, module: 2, face_width: 10, thinning: 0.1}
    bore: 16 H7
