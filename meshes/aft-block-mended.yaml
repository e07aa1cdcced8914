# aft-block.yaml after the four steps of docs/tutorial.md. It passes.
format: 1
name: Upper deck, aft block, mended
rules: [lr-2022]
vessel:
  rule_length: 52.282 m
  waterline_length: 54.464 m
  breadth: 10.5 m
  depth: 5.45 m
  draught: 2.95 m
  speed: 16.5 kn
  service_group: G6
  aft_perpendicular: -9600
  baseline: -5450
frames: {spacing: 1200}
materials:
  pillar steel: {young: 200 GPa, poisson: 0.3, density: 8000 kg/m3, yield: 235 MPa, ultimate: 400 MPa}

plates:
  - name: upper deck
    z: 2680
    x: [FR0, FR10]
    y: [-4800, 4800]
    thickness: 6
    material: 5083-O
    location: interior-deck
    zones:
      - {x: [FR0, FR2], location: weather-deck}
    openings:
      - {x: [FR7+100, FR8-100], y: [-700, 700], radius: 150}
    members:
      - {name: longitudinals, along: x, spacing: 400, profile: T 60x4+40x5, side: -z, rank: secondary}
      - {name: beams, along: y, spacing: 1200, profile: T 240x6+100x10, side: -z, rank: primary}
      - {name: girders, along: x, at: [-2000, 2000], profile: T 550x14+260x28, side: -z, rank: primary}
      - {name: edge girders, along: x, at: [-4800, 4800], to: FR4, profile: T 400x10+150x15, side: -z, rank: primary}
      - {name: edge beam, along: y, at: [FR0], profile: T 240x6+100x10, side: -z, rank: primary, material: 6082-T6}
      - {name: carlings, along: x, at: [-800, 800], from: FR7, to: FR8, profile: T 110x4+60x5, side: -z, rank: primary}
  - name: side
    mirror: y
    y: 4800
    x: [FR2, FR10]
    z: [0, 2680]
    thickness: 7
    material: 5083-O
    location: side
    tier: 1
    zones:
      - {z: [700, 2200], thickness: 10}
    openings:
      - {x: [FR4+200, FR5-200], z: [900, 2000], radius: 100}
      - {centre: [FR6+600, 4800, 1600], diameter: 500}
    members:
      - {name: stringers, along: x, at: [700, 2200], profile: FB 80x6, side: -y, rank: secondary}
      - {name: frames, along: z, spacing: 1200, profile: T 150x4+60x6, side: -y, rank: primary}
      - {name: end frame, along: z, at: [FR2], profile: T 200x10+120x10, side: -y, rank: primary}
  - name: forward bulkhead
    corners: [[FR9, -4800, 0], [FR9, 4800, 0], [FR9, 4800, 2680], [FR9, -4800, 2680]]
    thickness: 7
    material: 5083-O
    location: bulkhead
    members:
      - {name: stiffeners, along: z, spacing: 400, profile: FB 100x8, side: -x, rank: secondary}

pillars:
  - {name: saloon pillar, mirror: y, from: [FR6, 2000, 0], to: [FR6, 2000, 2680], profile: TUBE 100x8, material: pillar steel}
  - {name: aft pillar, mirror: y, from: [FR2, 2000, 0], to: [FR2, 2000, 2680], profile: TUBE 100x8, material: pillar steel}

supports:
  - {z: 0, fix: clamped}
  - {x: FR10, fix: clamped, cut: true}

load_cases:
  - name: rule pressure
    loads:
      - {pressure: rule, plate: [upper deck, side, forward bulkhead]}
  - name: party
    loads:
      - {acceleration: [0, 0, -1 g]}
      - {mass: 350 kg/m2, plate: upper deck}
      - {pressure: 3.3 kPa, plate: upper deck, x: [FR0, FR2], y: [-1250, 1250], towards: -z}
      - {force: [0, 0, -35.7 kN], at: [FR8, 0, 4000], plate: upper deck, x: [FR5, FR10]}
  - name: party at sea
    combine: {party: 1.7}

mesh: {size: 100, members: beam}
