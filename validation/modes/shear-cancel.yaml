format: 1
name: steel plate girder between two bulkheads, load at mid-length
plates:
  - {name: wall, y: 0, x: [0, 4000], z: [0, 1400], thickness: 5, material: AH36}
  - {name: top, z: 1400, x: [0, 4000], y: [-100, 100], thickness: 15, material: AH36}
  - {name: bottom, z: 0, x: [0, 4000], y: [-100, 100], thickness: 15, material: AH36}
supports: [{x: 0, fix: clamped}, {x: 4000, fix: clamped}]
load_cases: [{name: load, loads: [{force: [0, 0, -700 kN], from: [1500, 0, 0], to: [2500, 0, 0]}]}]
