namespace FeSolver.IO.Tests.LoadPaths;

/// <summary>A seeded flat deck under pressure, and one thing that touches it.</summary>
internal sealed record RandomDeck(string Bare, string Touched, string Kind)
{
    public static readonly string[] Kinds = ["fascia", "sill", "plinth", "bulwark", "knuckle", "pillar"];

    private const string Metal = "material: 5083-H321";

    public static RandomDeck Of(int seed)
    {
        var random = new Random(seed);
        T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];
        int length = Pick(2400, 3600, 4800), breadth = Pick(2400, 3200, 4000);

        string longs = $"{{name: longs, along: x, spacing: 400, profile: {Pick("FB 50x5", "FB 80x6", "T 120x5+70x8")}, side: -z, rank: secondary}}";
        string beams = $"{{name: beams, along: y, at: [{string.Join(", ", Enumerable.Range(1, length / 1200 - 1).Select(bay => 1200 * bay))}], profile: {Pick("T 110x4+50x6", "T 160x5+80x8", "T 240x6+100x10")}, side: -z, rank: primary}}";
        string girder = $"{{name: girder, along: x, at: [1200], profile: {Pick("T 160x5+80x8", "T 400x8+150x12")}, side: -z, rank: primary}}";
        string members = Pick(longs, $"{longs}, {beams}", $"{longs}, {beams}", $"{longs}, {beams}, {girder}");
        string ends = $"{{x: 0, fix: pinned}}, {{x: {length}, fix: [uy, uz]}}", sides = $"{{y: 0, fix: pinned}}, {{y: {breadth}, fix: [uz]}}";
        string supports = Pick(
            "{x: 0, fix: clamped}",
            members == longs ? ends : $"{ends}, {sides}",
            $"{{x: 0, fix: clamped}}, {sides}",
            $"{{x: 0, fix: pinned}}, {{x: {length - 1200}, fix: [uy, uz]}}");
        string deck = $"  - {{name: deck, z: 0, x: [0, {length}], y: [0, {breadth}], thickness: {Pick(4, 6, 8)}, {Metal}, location: interior-deck, members: [{members}]}}\n";
        string rest = $"supports: [{supports.Replace("{", "{z: 0, ")}]\nload_cases: [{{name: p, loads: [{{pressure: {Pick(2, 5)} kPa, plate: deck}}]}}]\n";

        int x = 200 * random.Next(1, length / 200 - 3), y = 200 + 400 * random.Next(breadth / 400 - 3), low = Pick(30, 60, 100);
        string kind = Kinds[seed % Kinds.Length];
        string[] places = kind switch
        {
            "fascia" => [Pick($"x: {length}, y: [0, {breadth}]", $"y: 0, x: [0, {length}]") + $", z: [-{Pick(80, 150, 250)}, 0]"],
            "sill" => [Pick($"x: {Pick(x + 100, 1200)}, y: [0, {breadth}]", $"y: {y}, x: [0, {length}]", $"y: {y}, x: [{x}, {length - 200}]", $"x: {x + 100}, y: [{y}, {y + 800}]") + $", z: [0, {low}]"],
            "plinth" => [.. new[] { $"x: {x + 100}, y: [{y}, {y + 800}]", $"x: {x + 700}, y: [{y}, {y + 800}]", $"y: {y}, x: [{x + 100}, {x + 700}]", $"y: {y + 800}, x: [{x + 100}, {x + 700}]" }
                .Select(place => $"{place}, z: [0, {low}]")],
            "bulwark" => [Pick($"x: {length}, y: [0, {breadth}]", $"y: 0, x: [0, {length}]") + ", z: [0, 900]"],
            "knuckle" => [$"corners: [[{length}, 0, 0], [{length + 200}, 0, -{low + 60}], [{length + 200}, {breadth}, -{low + 60}], [{length}, {breadth}, 0]]"],
            _ => [],
        };
        string walls = string.Concat(places.Select((place, index) => $"  - {{name: extra {index}, {place}, thickness: 5, {Metal}, location: side}}\n"));
        string at = $"{Pick(1200, x, length)}, {Pick(1200, y + 200)}";
        string pillar = kind == "pillar" ? $"pillars: [{{name: extra, from: [{at}, 0], to: [{at}, {Pick(-2000, 2000)}], profile: TUBE 80x5, material: 6082-T6}}]\n" : "";
        return new($"plates:\n{deck}{rest}", $"plates:\n{deck}{walls}{pillar}{rest}", kind);
    }
}
