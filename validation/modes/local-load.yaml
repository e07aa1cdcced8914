format: 1
name: pillar load on top of an unstiffened wall panel
plates:
  - {name: wall, y: 0, x: [0, 12000], z: [0, 800], thickness: 5, material: 5083-H321}
supports: [{z: 0, fix: pinned}, {z: 800, fix: [uy]}, {x: 0, fix: [uy]}, {x: 12000, fix: [uy]}]
load_cases: [{name: load, loads: [{force: [0, 0, -95 kN], from: [5900, 0, 800], to: [6100, 0, 800]}]}]
