# The three-tier aluminium superstructure of a 57 m motor yacht, 34.8 m by 9.6 m: a design made for this example.
# x runs forward from the aft edge of the upper deck, y to port, z up from the main deck. Bare lengths are in mm.
format: 1
name: 57 m yacht superstructure
rules: [lr-2022]
vessel:
  rule_length: 52.282 m
  waterline_length: 54.464 m
  breadth: 10.5 m
  depth: 5.45 m
  draught: 2.95 m
  speed: 16.5 kn
  service_group: G6
  aft_perpendicular: -4800
  baseline: -5450
frames: {spacing: 1200}

plates:
  # ---- First tier: saloon, lobby and owner's suite, full beam, tapering forward of FR20
  - name: upper deck
    corners: [[FR0, -4800, 2700], [FR20, -4800, 2700], [FR29, -3200, 2700], [FR29, 3200, 2700], [FR20, 4800, 2700], [FR0, 4800, 2700]]
    thickness: 6
    material: 5083-H321
    location: weather-deck
    zones:
      - {x: [FR8, FR25], y: [-3600, 3600], location: interior-deck}
    openings:
      - {name: stairs, x: [FR13+200, FR15-200], y: [-600, 600], radius: 150}
    members:
      - {name: upper longitudinals, along: x, spacing: 400, y: [-2800, 2800], profile: T 60x4+40x5, side: -z, rank: secondary}
      # Each outer longitudinal ends on a beam before it would run into the tapering side.
      - {name: upper outer longitudinals, profile: T 60x4+40x5, side: -z, rank: secondary, lines: [
          [[FR0, 3200, 2700], [FR28, 3200, 2700]], [[FR0, -3200, 2700], [FR28, -3200, 2700]],
          [[FR0, 3600, 2700], [FR8, 3600, 2700]], [[FR0, -3600, 2700], [FR8, -3600, 2700]],
          [[FR25, 3600, 2700], [FR26, 3600, 2700]], [[FR25, -3600, 2700], [FR26, -3600, 2700]],
          [[FR0, 4000, 2700], [FR23, 4000, 2700]], [[FR0, -4000, 2700], [FR23, -4000, 2700]],
          [[FR0, 4400, 2700], [FR21, 4400, 2700]], [[FR0, -4400, 2700], [FR21, -4400, 2700]]]}
      - {name: upper aft beams, along: y, at: [FR0], spacing: 1200, x: [FR0, FR8], profile: T 280x6+100x10, side: -z, rank: primary,
         supported_by: [upper aft girders, upper edge girders, upper girders]}
      - {name: upper beams, along: y, spacing: 1200, x: [FR9, FR24], profile: T 280x6+100x10, side: -z, rank: primary, supported_by: [upper girders]}
      - {name: upper stair beams, along: y, at: [FR13, FR15], profile: T 280x6+100x10, side: -z, rank: primary, supported_by: [upper girders]}
      - {name: upper fore beams, along: y, spacing: 1200, x: [FR25, FR29], profile: T 280x6+100x10, side: -z, rank: primary, supported_by: [upper girders]}
      - {name: upper aft girders, along: x, at: [-2000, 2000], to: FR5, profile: T 550x12+250x25, side: -z, rank: primary}
      - {name: upper edge girders, along: x, at: [-4800, 4800], to: FR5, profile: T 450x10+180x18, side: -z, rank: primary}
      - {name: upper girders, along: x, at: [-2000, 2000], from: FR5, profile: T 450x10+180x18, side: -z, rank: primary}
      - {name: upper carlings, along: x, at: [-800, 800], from: FR13, to: FR15, profile: T 150x5+80x8, side: -z, rank: primary}
  - name: tier 1 side
    mirror: y
    section: [[FR4, 4800], [FR20, 4800], [FR29, 3200]]
    z: [0, 2700]
    thickness: 5
    material: 5083-H321
    location: side
    zones:
      - {z: [800, 2200], thickness: 9}      # the window band has no stringers
    openings:
      - {name: saloon windows, x: [FR6+200, FR7-200], z: [1000, 2000], radius: 100, glazed: true, repeat: {count: 5, x: 1200}}
      - {name: galley windows, x: [FR17+200, FR18-200], z: [1000, 2000], radius: 100, glazed: true, repeat: {count: 2, x: 1200}}
      - {name: suite windows, x: [FR22+200, FR23-200], z: [1000, 2000], radius: 100, glazed: true, repeat: {count: 2, x: 1200}}
      - {name: portholes, x: FR13+600, z: 1500, diameter: 500, glazed: true, repeat: {count: 2, x: 1200}}
    members:
      - {name: tier 1 stringers, along: x, at: [400, 800, 2200], profile: FB 80x6, side: -y, rank: secondary}
      - {name: tier 1 frames, along: z, at: [FR4], spacing: 1200, profile: T 150x5+60x6, side: -y, rank: primary}
  - name: tier 1 aft end
    x: FR5
    y: [-4800, 4800]
    z: [0, 2700]
    thickness: 8
    material: 5083-H321
    location: aft-end
    zones: [{mirror: y, y: [1600, 2400], z: [2300, 2700], thickness: 12}]     # inserts under the terrace pillars
    openings:
      - {name: saloon door, y: [-700, 700], z: [100, 2100], radius: 100, glazed: true}
    members:
      - {name: tier 1 aft stiffeners, along: z, spacing: 400, except: [-400, 0, 400], profile: FB 100x8, side: +x, rank: secondary}
      - {name: tier 1 aft posts, along: z, at: [-3600, -2000, -800, 800, 2000, 3600], profile: T 180x8+120x12, side: +x, rank: primary}
      - {name: tier 1 aft header, along: y, at: [2200], from: -800, to: 800, profile: T 100x5+50x6, side: +x, rank: primary}
  - name: tier 1 front
    x: FR29
    y: [-3200, 3200]
    z: [0, 2700]
    thickness: 7
    material: 5083-H321
    location: front
    members:
      - {name: tier 1 front stiffeners, along: z, spacing: 400, profile: T 110x5+50x6, side: -x, rank: secondary}
      - {name: tier 1 front posts, along: z, at: [-2000, 2000], profile: T 250x6+100x10, side: -x, rank: primary}
  - name: saloon bulkhead
    x: FR12
    y: [-4800, 4800]
    z: [0, 2700]
    thickness: 8
    material: 5083-H321
    location: bulkhead
    zones: &door-insert [{y: [800, 1600], thickness: 15}]     # against buckling over the door
    openings: &door [{y: [900, 1500], z: [100, 2100], radius: 100}]
    members:
      - {name: saloon bulkhead stiffeners, along: z, spacing: 400, except: [1200], profile: FB 100x8, side: +x, rank: secondary}
  - name: lobby bulkhead
    x: FR16
    y: [-4800, 4800]
    z: [0, 2700]
    thickness: 7
    material: 5083-H321
    location: bulkhead
    zones: *door-insert
    openings: *door
    members:
      - {name: lobby bulkhead stiffeners, along: z, spacing: 400, except: [1200], profile: FB 100x8, side: -x, rank: secondary}
  - name: galley bulkhead
    x: FR20
    y: [-4800, 4800]
    z: [0, 2700]
    thickness: 7
    material: 5083-H321
    location: bulkhead
    zones: *door-insert
    openings: *door
    members:
      - {name: galley bulkhead stiffeners, along: z, spacing: 400, except: [1200], profile: FB 100x8, side: -x, rank: secondary}
  - name: suite bulkhead
    x: FR25
    y: [-4800, 4800]
    z: [0, 2700]
    trim: tier 1 side
    thickness: 7
    material: 5083-H321
    location: bulkhead
    zones: *door-insert
    openings: *door
    members:
      - {name: suite bulkhead stiffeners, along: z, spacing: 400, except: [1200], profile: FB 100x8, side: +x, rank: secondary}

  # ---- Second tier: sky lounge and wheelhouse, set in to leave side decks
  - name: bridge deck
    z: 5300
    x: [FR3, FR24]
    y: [-3600, 3600]
    tier: 2
    thickness: 6
    material: 5083-H321
    location: weather-deck
    zones:
      - {x: [FR12, FR20], y: [-2800, 2800], location: interior-deck}
    openings:
      - {name: stairs, x: [FR13+200, FR15-200], y: [-600, 600], radius: 150}
    members:
      - {name: bridge longitudinals, along: x, spacing: 400, profile: T 60x4+50x6, side: -z, rank: secondary}
      - {name: bridge beams, along: y, at: [FR3], spacing: 1200, profile: T 310x7+120x12, side: -z, rank: primary,
         supported_by: [bridge aft girders, bridge edge girders, bridge girders]}
      - {name: bridge stair beams, along: y, at: [FR13, FR15], profile: T 310x7+120x12, side: -z, rank: primary, supported_by: [bridge girders]}
      - {name: bridge aft girders, along: x, at: [-2000, 2000], to: FR8, profile: T 470x10+220x22, side: -z, rank: primary}
      - {name: bridge edge girders, along: x, at: [-3600, 3600], to: FR9, profile: T 400x8+150x15, side: -z, rank: primary}
      - {name: bridge girders, along: x, at: [-2000, 2000], from: FR8, profile: T 450x10+180x18, side: -z, rank: primary}
      - {name: bridge carlings, along: x, at: [-800, 800], from: FR13, to: FR15, profile: T 180x5+80x8, side: -z, rank: primary}
  - name: tier 2 side
    mirror: y
    corners: [[FR8, 3600, 2700], [FR25, 3600, 2700], [FR24, 3600, 5300], [FR8, 3600, 5300]]
    tier: 2
    thickness: 5
    material: 5083-H321
    location: deckhouse-side
    zones: [{z: [3500, 4900], thickness: 10}]
    openings:
      - {name: lounge windows, x: [FR9+200, FR10-200], z: [3700, 4700], radius: 100, glazed: true, repeat: {count: 2, x: 1200}}
      - {name: cabin windows, x: [FR17+200, FR18-200], z: [3700, 4700], radius: 100, glazed: true, repeat: {count: 2, x: 1200}}
      - {name: wheelhouse windows, x: [FR21+200, FR22-200], z: [3700, 4700], radius: 100, glazed: true, repeat: {count: 2, x: 1200}}
    members:
      - {name: tier 2 stringers, along: x, at: [3100, 3500, 4900], to: FR23, profile: FB 70x6, side: -y, rank: secondary}
      - {name: tier 2 fore stringers, along: x, at: [3100, 3500, 4900], from: FR23, profile: FB 100x8, side: -y, rank: secondary}
      - {name: tier 2 frames, along: z, spacing: 1200, except: [FR24], profile: T 150x4+60x6, side: -y, rank: primary}
  - name: tier 2 aft end
    x: FR8
    y: [-3600, 3600]
    z: [2700, 5300]
    tier: 2
    thickness: 8
    material: 5083-H321
    location: aft-end
    zones: [{mirror: y, y: [1600, 2400], z: [2700, 3100], thickness: 12}]     # inserts over the saloon pillars
    openings:
      - {name: lounge door, y: [-700, 700], z: [2800, 4800], radius: 100, glazed: true}
    members:
      - {name: tier 2 aft stiffeners, along: z, spacing: 400, except: [-400, 0, 400], profile: FB 100x8, side: +x, rank: secondary}
      - {name: tier 2 aft posts, along: z, at: [-2000, -800, 800, 2000], profile: T 180x8+120x12, side: +x, rank: primary}
      - {name: tier 2 aft header, along: y, at: [4900], from: -800, to: 800, profile: T 100x5+50x6, side: +x, rank: primary}
  - name: wheelhouse front
    corners: [[FR25, -3600, 2700], [FR25, 3600, 2700], [FR24, 3600, 5300], [FR24, -3600, 5300]]
    tier: 2
    thickness: 6
    material: 5083-H321
    location: front
    zones: [{z: [3500, 4900], thickness: 10}]
    openings:
      - {y: [-3400, -2600], z: [3700, 4700], radius: 100, glazed: true, repeat: {count: 6, y: 1200}}
    members:
      - {name: wheelhouse stringers, along: y, at: [3100, 3500, 4900], profile: T 100x8+80x8, side: -x, rank: secondary}
      - {name: wheelhouse mullions, along: z, spacing: 1200, profile: T 180x5+80x8, side: -x, rank: primary}
  - name: lounge bulkhead
    x: FR12
    y: [-3600, 3600]
    z: [2700, 5300]
    tier: 2
    thickness: 7
    material: 5083-H321
    location: bulkhead
    zones: *door-insert
    openings: &upper-door [{y: [900, 1500], z: [2800, 4800], radius: 100}]
    members:
      - {name: lounge bulkhead stiffeners, along: z, spacing: 400, except: [1200], profile: FB 100x8, side: +x, rank: secondary}
  - name: cabin bulkhead
    x: FR16
    y: [-3600, 3600]
    z: [2700, 5300]
    tier: 2
    thickness: 8
    material: 5083-H321
    location: bulkhead
    zones: *door-insert
    openings: *upper-door
    members:
      - {name: cabin bulkhead stiffeners, along: z, spacing: 400, except: [1200], profile: FB 110x12, side: -x, rank: secondary}
  - name: wheelhouse bulkhead
    x: FR20
    y: [-3600, 3600]
    z: [2700, 5300]
    tier: 2
    thickness: 7
    material: 5083-H321
    location: bulkhead
    zones: *door-insert
    openings: *upper-door
    members:
      - {name: wheelhouse bulkhead stiffeners, along: z, spacing: 400, except: [1200], profile: FB 100x8, side: -x, rank: secondary}

  # ---- Third tier: the gym, with sides that lean in, under a hard top
  - name: hard top
    z: 7700
    x: [FR7, FR20]
    y: [-2400, 2400]
    tier: 3
    thickness: 6
    material: 5083-H321
    location: house-top
    zones: [{x: [FR8, FR11], thickness: 7}]     # against buckling, far from the walls
    members:
      - {name: top longitudinals, along: x, spacing: 400, profile: T 60x4+40x5, side: -z, rank: secondary}
      - {name: top beams, along: y, at: [FR7], spacing: 1200, profile: T 360x8+120x12, side: -z, rank: primary, supported_by: [top edge girders]}
      - {name: top edge girders, along: x, at: [-2400, 2400], to: FR13, profile: T 400x8+150x15, side: -z, rank: primary}
  - name: tier 3 side
    mirror: y
    section: [[2800, 5300], [2400, 7700]]
    x: [FR12, FR20]
    tier: 3
    thickness: 6
    material: 5083-H321
    location: deckhouse-side
    zones: [{z: [6100, 7300], thickness: 8}]
    openings:
      - {name: gym windows, x: [FR14+200, FR15-200], z: [6300, 7100], radius: 100, glazed: true, repeat: {count: 5, x: 1200}}
    members:
      - {name: tier 3 stringers, along: x, at: [5700, 6100, 7300], profile: FB 70x6, side: -y, rank: secondary}
      - {name: tier 3 frames, along: z, spacing: 1200, profile: T 150x5+60x6, side: -y, rank: primary}
  - name: tier 3 aft end
    corners: [[FR12, -2800, 5300], [FR12, 2800, 5300], [FR12, 2400, 7700], [FR12, -2400, 7700]]
    tier: 3
    thickness: 8
    material: 5083-H321
    location: aft-end
    openings:
      - {name: gym door, y: [-300, 300], z: [5400, 7400], radius: 100, glazed: true}
    members:
      - {name: tier 3 aft stiffeners, along: z, spacing: 400, y: [-2000, 2000], except: [0], profile: FB 100x8, side: +x, rank: secondary}
  - name: tier 3 front
    corners: [[FR20, -2800, 5300], [FR20, 2800, 5300], [FR20, 2400, 7700], [FR20, -2400, 7700]]
    tier: 3
    thickness: 8
    material: 5083-H321
    location: front
    members:
      - {name: tier 3 front stiffeners, along: z, spacing: 400, y: [-2000, 2000], profile: T 100x5+50x6, side: -x, rank: secondary}

pillars:
  - {name: aft deck pillar, mirror: y, from: [FR2, 2000, 0], to: [FR2, 2000, 2700], profile: TUBE 120x8, material: 6082-T6}
  - {name: aft deck side pillar, mirror: y, from: [FR2, 4800, 0], to: [FR2, 4800, 2700], profile: TUBE 100x6, material: 6082-T6}
  - {name: saloon pillar, mirror: y, from: [FR8, 2000, 0], to: [FR8, 2000, 2700], profile: TUBE 140x10, material: 6082-T6}
  - {name: terrace pillar, mirror: y, from: [FR5, 2000, 2700], to: [FR5, 2000, 5300], profile: TUBE 120x8, material: 6082-T6}
  - {name: terrace side pillar, mirror: y, from: [FR5, 3600, 2700], to: [FR5, 3600, 5300], profile: TUBE 100x6, material: 6082-T6}
  - {name: hard top pillar, mirror: y, from: [FR8, 2400, 5300], to: [FR8, 2400, 7700], profile: TUBE 100x6, material: 6082-T6}

supports: [{z: 0, fix: clamped}]            # the main deck

standard_cases: {outfit: 100 kg/m2, wave_height: 2.5 m}
load_cases:                                 # the standard cases press the decks and the outer walls alone
  - name: bulkhead pressure
    loads:
      - {pressure: rule, plate: [saloon bulkhead, lobby bulkhead, galley bulkhead, suite bulkhead, lounge bulkhead, cabin bulkhead, wheelhouse bulkhead]}

sizing:                                     # for `fesolver optimize`
  plates: [4, 5, 6, 7, 8, 9, 10, 12, 15, 18, 20, 25]
  step: 5                                   # of web heights and flange widths
  least_flange_width: 30
  max_height: 550
  groups:
    - {name: [upper longitudinals, upper outer longitudinals, bridge longitudinals, top longitudinals, wheelhouse stringers], max_height: 100}
    - {name: [tier 1 frames, tier 2 frames, tier 3 frames, wheelhouse mullions], max_height: 200}

mesh: {size: 100, members: beam}
