# A steel tube, I = 27.73 cm4, 3 m long. With pinned ends it buckles at pi^2 E I / l^2 = 62.64 kN, under half of yield.
format: 1
rules: [lr-2022]
overrides: {lr-2022: {stress.pillar: 0.6}, kr-14: {allowed.static: 1}}     # no margin on Euler's load
plates:
  - {name: head, z: 3000, x: [-200, 200], y: [-200, 200], thickness: 20, material: S235, location: interior-deck}
pillars:
  - {name: pillar, from: [0, 0, 0], to: [0, 0, 3000], profile: TUBE 60x4, material: S235}
supports:
  - {z: 0, fix: pinned}
  - {z: 3000, x: 200, fix: [ux, uy]}
load_cases:
  - name: load
    loads:
      - {force: [0, 0, -62 kN], at: [0, 0, 3000]}
mesh: {size: 50}
