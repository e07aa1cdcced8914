# A simply supported plate, 1200 x 400 x 5, for which pi^2 D / (t b^2) = 9.951 MPa. It buckles at k times that: k = 4 along it,
# (1 + 1/9)^2 across it and 5.34 + 4/9 in shear. Shear is past half of yield, so the Johnson-Ostenfeld correction lowers it.
# Each case is within 2 % of its buckling load.
format: 1
rules: [lr-2022]
overrides: {iacs-s35: {allowed.static: 1}}   # no margin on the capacity, so that the elastic load decides
plates:
  - {name: plate, z: 0, x: [0, 1200], y: [0, 400], thickness: 5, material: 5083-O, location: interior-deck}
supports:
  - {x: 0, fix: [uz]}
  - {x: 1200, fix: [uz]}
  - {y: 0, fix: [uz]}
  - {y: 400, fix: [uz]}
  - {x: 0, y: 0, fix: [ux, uy]}
  - {x: 1200, y: 0, fix: [uy]}
load_cases:
  - name: along
    loads:
      - {force: [196 kN/m, 0, 0], from: [0, 0, 0], to: [0, 400, 0]}
      - {force: [-196 kN/m, 0, 0], from: [1200, 0, 0], to: [1200, 400, 0]}
  - name: across
    loads:
      - {force: [0, 60.5 kN/m, 0], from: [0, 0, 0], to: [1200, 0, 0]}
      - {force: [0, -60.5 kN/m, 0], from: [0, 400, 0], to: [1200, 400, 0]}
  - name: shear
    loads:
      - {force: [0, -244 kN/m, 0], from: [0, 0, 0], to: [0, 400, 0]}
      - {force: [0, 244 kN/m, 0], from: [1200, 0, 0], to: [1200, 400, 0]}
      - {force: [-244 kN/m, 0, 0], from: [0, 0, 0], to: [1200, 0, 0]}
      - {force: [244 kN/m, 0, 0], from: [0, 400, 0], to: [1200, 400, 0]}
mesh: {size: 100}
