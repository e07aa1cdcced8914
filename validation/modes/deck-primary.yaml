format: 1
name: steel deck in compression, 100 MPa, stiffened by primaries
plates:
  - {name: deck, z: 0, x: [0, 3000], y: [0, 2400], thickness: 6, material: AH36,
     members: [{name: longs, along: x, at: [0, 300, 600, 900, 1200, 1500, 1800, 2100, 2400], profile: FB 60x6, side: -z, rank: primary}]}
supports: [{x: 0, z: 0, fix: pinned}, {x: 3000, z: 0, fix: [uy, uz]}]
load_cases: [{name: load, loads: [{force: [-700 kN/m, 0, 0], from: [3000, 0, 0], to: [3000, 2400, 0]}]}]
