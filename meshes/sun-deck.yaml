# A sun deck with a spa pool, over a saloon. It is strong enough, but its middle vibrates at the propellers' blade rate.
format: 1
name: sun deck
rules: [none]
plates:
  - name: deck
    z: 2400
    x: [0, 6000]
    y: [-2400, 2400]
    thickness: 6
    material: 5083-H321
    location: weather-deck
    members:
      - {name: longitudinals, along: x, spacing: 400, profile: T 60x4+40x5, side: -z, rank: secondary}
      - {name: beams, along: y, spacing: 1200, x: [1200, 4800], profile: T 180x6+80x8, side: -z, rank: primary}
supports:
  - {x: 0, fix: clamped}
  - {x: 6000, fix: clamped}
  - {y: 2400, mirror: y, fix: clamped}
load_cases: [{name: guests, loads: [{pressure: 3.5 kPa, plate: deck}]}]
vibration:
  outfit:
    - 40 kg/m2
    - {mass: 900 kg, x: [2400, 3600], y: [-1200, 1200]}
  least_frequency: 8 Hz
  avoid: {blades: 4, shaft_speed: 180 rpm}
