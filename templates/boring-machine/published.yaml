# The source threads its worm at half an inch, and hobs the wheels with a module of 4, whose pitch is 12.566.
# yaml-language-server: $schema=../millwright.schema.json
calcs:
  printed_worm: {kind: worm_pair, module: 0.5 in / pi, starts: 2, teeth: 60, worm_diameter: 36.856, dedendum: 1.167, worm_length: 72, backlash: 0.15}
