# A small stiffened deckhouse with a door. The tests solve it with CalculiX too.
format: 1
name: stiffened deckhouse
plates:
  - name: top
    z: 1200
    x: [0, 2000]
    y: [-700, 700]
    thickness: 5
    material: 5083-H321
    members:
      - {name: beams, along: y, at: [500, 1000, 1500], profile: FB 70x6, side: -z}
      - {name: girder, along: x, at: [0], profile: T 140x6+60x8, side: -z, rank: primary}
  - name: side
    y: 700
    mirror: y
    x: [0, 2000]
    z: [0, 1200]
    thickness: 6
    material: 5083-H321
    members: [{name: frames, along: z, at: [500, 1000, 1500], profile: FB 70x6, side: -y}]
  - {name: front, x: 2000, y: [-700, 700], z: [0, 1200], thickness: 6, material: 5083-H321}
  - {name: aft, x: 0, y: [-700, 700], z: [0, 1200], thickness: 6, material: 5083-H321, openings: [{y: [100, 500], z: [100, 900]}]}
supports: [{z: 0, fix: clamped}]
load_cases: [{name: crowd, loads: [{pressure: 10 kPa, plate: top}]}]
mesh: {size: 50, members: shell}
