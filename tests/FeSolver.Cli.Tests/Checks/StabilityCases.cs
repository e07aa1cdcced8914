namespace FeSolver.Cli.Tests.Checks;

/// <summary>Structures that buckle under their loads, and that formulas on one panel or one pillar pass. SIZE is what a sound twin changes.</summary>
internal static class StabilityCases
{
    public const string Sway = """
        plates: [{name: roof, z: 2400, x: [0, 1000], y: [0, 1000], thickness: 40, material: 5083-H321, location: house-top}]
        pillars: [{name: post, from: [100, 100, 0], to: [100, 100, 2400], repeat: {count: 2, x: 800}, profile: SIZE, material: 6082-T6},
                  {name: post b, from: [100, 900, 0], to: [100, 900, 2400], repeat: {count: 2, x: 800}, profile: SIZE, material: 6082-T6}]
        supports: [{z: 0, fix: pinned}]
        load_cases: [{name: load, loads: [{pressure: 120 kPa, plate: roof}]}]
        """;

    public const string Stacked = """
        plates: [{name: roof, z: 4800, x: [0, 1000], y: [0, 1000], thickness: 40, material: 5083-H321, location: house-top}]
        pillars: [{name: lower, from: [500, 500, 0], to: [500, 500, 2400], profile: SIZE, material: 6082-T6},
                  {name: upper, from: [500, 500, 2400], to: [500, 500, 4800], profile: SIZE, material: 6082-T6}]
        supports: [{z: 0, fix: pinned}, {z: 4800, x: 0, fix: [ux, uy]}]
        load_cases: [{name: load, loads: [{pressure: 30 kPa, plate: roof}]}]
        """;

    public const string ShearCancel = """
        plates:
          - {name: wall, y: 0, x: [0, 4000], z: [0, 1400], thickness: SIZE, material: AH36, location: aft-end}
          - {name: top, z: 1400, x: [0, 4000], y: [-100, 100], thickness: 15, material: AH36, location: interior-deck}
          - {name: bottom, z: 0, x: [0, 4000], y: [-100, 100], thickness: 15, material: AH36, location: interior-deck}
        supports: [{x: 0, fix: clamped}, {x: 4000, fix: clamped}]
        load_cases: [{name: load, loads: [{force: [0, 0, -700 kN], from: [1500, 0, 0], to: [2500, 0, 0]}]}]
        """;

    public const string LocalLoad = """
        plates: [{name: wall, y: 0, x: [0, 12000], z: [0, 800], thickness: SIZE, material: 5083-H321, location: bulkhead}]
        supports: [{z: 0, fix: pinned}, {z: 800, fix: [uy]}, {x: 0, fix: [uy]}, {x: 12000, fix: [uy]}]
        load_cases: [{name: load, loads: [{force: [0, 0, -95 kN], from: [5900, 0, 800], to: [6100, 0, 800]}]}]
        """;

    public const string DeckPrimary = """
        plates:
          - {name: deck, z: 0, x: [0, 3000], y: [0, 2400], thickness: 6, material: AH36, location: interior-deck,
             members: [{name: longs, along: x, at: [0, 300, 600, 900, 1200, 1500, 1800, 2100, 2400], profile: SIZE, side: -z, rank: primary}]}
        supports: [{x: 0, z: 0, fix: pinned}, {x: 3000, z: 0, fix: [uy, uz]}]
        load_cases: [{name: load, loads: [{force: [-700 kN/m, 0, 0], from: [3000, 0, 0], to: [3000, 2400, 0]}]}]
        """;

    public const string Slender = """
        plates:
          - {name: deck, z: 0, x: [0, 4000], y: [-1000, 1000], thickness: 6, material: AH36, location: interior-deck,
             members: [{name: beams, along: x, spacing: 400, profile: SIZE, side: -z, rank: primary}]}
        supports: [{x: 0, fix: clamped}, {x: 4000, fix: clamped}, {y: 1000, mirror: y, fix: symmetry}]
        load_cases: [{name: load, loads: [{pressure: 38 kPa, plate: deck}]}]
        """;

    public const string Hole = """
        plates: [{name: wall, y: 0, x: [0, 1200], z: [0, 1200], thickness: SIZE, material: AH36, location: aft-end, openings: [{x: [250, 950], z: [250, 950], radius: 150}]}]
        supports: [{x: 0, fix: [uy]}, {x: 1200, fix: [uy]}, {z: 0, fix: [uy]}, {z: 1200, fix: [uy]}, {at: [0, 0, 0], fix: [ux, uz]}, {at: [1200, 0, 0], fix: [uz]}]
        load_cases:
          - name: shear
            loads: [{force: [60 kN, 0, 0], from: [0, 0, 1200], to: [1200, 0, 1200]}, {force: [-60 kN, 0, 0], from: [0, 0, 0], to: [1200, 0, 0]},
                    {force: [0, 0, 60 kN], from: [1200, 0, 0], to: [1200, 0, 1200]}, {force: [0, 0, -60 kN], from: [0, 0, 0], to: [0, 0, 1200]}]
        """;

    public const string Door = """
        plates:
          - {name: wall, x: 0, y: [-2400, 2400], z: [0, 2400], thickness: SIZE, material: 5083-H321, location: aft-end,
             openings: [{y: [-1500, 1500], z: [50, 2150], radius: 100}],
             members: [{name: posts, along: z, at: [-1600, 1600], profile: T 100x6+80x10, side: +x, rank: primary}]}
        supports: [{z: 0, fix: clamped}, {z: 2400, fix: [ux]}, {y: 2400, mirror: y, fix: [ux]}]
        load_cases: [{name: deck, loads: [{force: [0, 0, -10 kN/m], from: [0, -2400, 2400], to: [0, 2400, 2400]}]}]
        mesh: {size: 50}
        """;

    public const string HardTop = """
        plates:
          - {name: roof, z: 2400, x: [0, 4000], y: [-2000, 2000], thickness: 5, material: 5083-H321, location: house-top, tier: 3,
             members: [{name: beams, along: y, spacing: 400, profile: T 160x5+80x6, side: -z, rank: secondary},
                       {name: ends, along: y, at: [0, 4000], profile: T 200x6+100x10, side: -z, rank: primary},
                       {name: girders, along: x, at: [-2000, 2000], profile: T 250x6+100x10, side: -z, rank: primary}]}
        pillars: [{name: post, mirror: y, from: [0, 2000, 0], to: [0, 2000, 2400], repeat: {count: 2, x: 4000}, profile: SIZE, material: 6082-T6}]
        supports: [{z: 0, fix: pinned}]
        standard_cases: [deck-pressure]
        mesh: {size: 200}
        """;

    public static string Sized(string model, string size, string rule = "none") => $"rules: [{rule}]\n{model.Replace("SIZE", size, StringComparison.Ordinal)}\n";
}
