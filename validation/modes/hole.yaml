format: 1
name: sheared wall with a window
plates:
  - {name: wall, y: 0, x: [0, 1200], z: [0, 1200], thickness: 5, material: AH36,
     openings: [{x: [250, 950], z: [250, 950], radius: 150}]}
supports: [{x: 0, fix: [uy]}, {x: 1200, fix: [uy]}, {z: 0, fix: [uy]}, {z: 1200, fix: [uy]}, {at: [0, 0, 0], fix: [ux, uz]}, {at: [1200, 0, 0], fix: [uz]}]
load_cases:
  - name: shear
    loads: [{force: [60 kN, 0, 0], from: [0, 0, 1200], to: [1200, 0, 1200]}, {force: [-60 kN, 0, 0], from: [0, 0, 0], to: [1200, 0, 0]},
            {force: [0, 0, 60 kN], from: [1200, 0, 0], to: [1200, 0, 1200]}, {force: [0, 0, -60 kN], from: [0, 0, 0], to: [0, 0, 1200]}]
