# A deck taken from its plan: the drawing gives the shapes, and this file what they are made of.
format: 1
name: Sun deck from its plan
rules: [lr-2022]
vessel:
  rule_length: 52.282 m
  waterline_length: 54.464 m
  breadth: 10.5 m
  depth: 5.45 m
  draught: 2.95 m
  speed: 16.5 kn
  service_group: G6
  aft_perpendicular: -20 m
  baseline: -8130
frames: {spacing: 1200}
standard_cases: [deck-pressure]    # the rule's pressure, beside the load case below

drawings:
  - file: deck-plan.dxf
    z: 2400
    plates:
      - name: deck
        layer: DECK   # loose lines and arcs, with a hatch and a vent inside them
        thickness: 6
        material: 5083-H321
        location: interior-deck
        members:
          - {name: longitudinals, layer: LONGITUDINALS, profile: FB 70x7, rank: secondary}
          - {name: beams, layer: BEAMS, profile: T 120x5+60x6, rank: primary}
          - {name: girders, layer: GIRDERS, profile: T 220x6+100x10, rank: primary}
    pillars:
      - {name: post, layer: PILLARS, to: 0, profile: TUBE 80x6, material: 6082-T6}

supports:
  - {z: 0, fix: clamped}
  - {x: 0, fix: clamped}
  - {x: FR6, fix: clamped}
  - {y: 3000, mirror: y, fix: clamped}

load_cases:
  - name: people
    loads:
      - {pressure: 3 kPa, plate: deck, towards: -z}

mesh: {size: 100}
