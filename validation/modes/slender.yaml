format: 1
name: slender
plates:
  - {name: deck, z: 0, x: [0, 4000], y: [-1000, 1000], thickness: 6, material: AH36,
     members: [{name: beams, along: x, spacing: 400, profile: FB 300x4, side: -z, rank: primary}]}
supports: [{x: 0, fix: clamped}, {x: 4000, fix: clamped}, {y: 1000, mirror: y, fix: symmetry}]
load_cases: [{name: load, loads: [{pressure: 38 kPa, plate: deck}]}]
