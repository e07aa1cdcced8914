format: 1
name: one 4.8 m pillar in two lengths
plates:
  - {name: roof, z: 4800, x: [0, 1000], y: [0, 1000], thickness: 40, material: 5083-H321}
pillars: [{name: lower, from: [500, 500, 0], to: [500, 500, 2400], profile: TUBE 60x4, material: 6082-T6},
          {name: upper, from: [500, 500, 2400], to: [500, 500, 4800], profile: TUBE 60x4, material: 6082-T6}]
supports: [{z: 0, fix: pinned}, {z: 4800, x: 0, fix: [ux, uy]}]
load_cases: [{name: load, loads: [{pressure: 30 kPa, plate: roof}]}]
