# A pinion on its shaft, and the wheel that it drives.
millwright: 1
name: Little drive
include: drive/wheel.yaml

params:
  teeth: 20       # of the pinion
  seat: 12 mm
  length: 3 * seat

parts:
  # The shaft comes first.
  shaft: {kind: shaft, material: C45, steps: [{name: seat, diameter: (seat) h6, length: length}]}
  pinion:
    kind: gear
    material: C45
    teeth: {count: teeth, module: 2, face_width: 10, thinning: 0.1}
    bore: (seat) K7

joints:
  hub: {hole: pinion.bore, shaft: shaft.seat}
  gears: {mesh: [pinion, wheel]}
