format: 1
name: hard top on four pillars, nothing braces it
plates:
  - {name: roof, z: 2400, x: [0, 1000], y: [0, 1000], thickness: 40, material: 5083-H321}
pillars: [{name: post, from: [100, 100, 0], to: [100, 100, 2400], repeat: {count: 2, x: 800}, profile: TUBE 60x4, material: 6082-T6},
          {name: post b, from: [100, 900, 0], to: [100, 900, 2400], repeat: {count: 2, x: 800}, profile: TUBE 60x4, material: 6082-T6}]
supports: [{z: 0, fix: pinned}]
load_cases: [{name: load, loads: [{pressure: 120 kPa, plate: roof}]}]
