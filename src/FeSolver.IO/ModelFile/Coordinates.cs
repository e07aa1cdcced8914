using System.Globalization;
using System.Text.RegularExpressions;
using FeSolver.IO.Formats.Text;
using FeSolver.IO.Formats.Yaml;
using FeSolver.Ship.Wording;

namespace FeSolver.IO.ModelFile;

/// <summary>Reads places and directions in the ship's axes. An x may be given from a frame, as FR3+550.</summary>
internal sealed partial class Coordinates(FrameTable? frames)
{
    /// <summary>Two kilometres: no coordinate of a ship is larger.</summary>
    public const double Largest = 2e6;

    public static IReadOnlyList<string> AxisNames { get; } = ["x", "y", "z"];

    public FrameTable? Frames => frames;

    /// <summary>The coordinates of a file, by its <c>frames</c> key.</summary>
    public static Coordinates Of(YamlValue root) => new(root["frames"] is { IsEmpty: false } table ? ReadFrames(table) : null);

    /// <summary>A unit vector, written as -z or as [0, 1, 1].</summary>
    public static Vec3 Direction(YamlValue value)
    {
        if (value.Sequence == null)
        {
            return (value with { Scalar = value.Text.Replace('−', '-').Replace('–', '-').TrimStart('+') }).OneOf(
                ("x", Vec3.UnitX), ("y", Vec3.UnitY), ("z", Vec3.UnitZ), ("-x", new Vec3(-1, 0, 0)), ("-y", new Vec3(0, -1, 0)), ("-z", new Vec3(0, 0, -1)));
        }

        var vector = Vec3.At([.. value.Exactly(3).Select(item => item.As(Dimension.Number))], 0);
        return vector.Length > 1e-9 ? vector.Unit : throw value.Error("has no direction; give an axis such as -z, or three numbers that are not all zero");
    }

    /// <param name="axis">0, 1 or 2 for x, y or z.</param>
    public double Along(YamlValue value, int axis)
    {
        double position = value.Text.StartsWith("FR", StringComparison.OrdinalIgnoreCase) ? FromFrame(value, axis) : value.As(Dimension.Length);
        return Math.Abs(position) <= Largest ? position + 0.0 : throw value.Error($"{Spelling.Quote(value.Text)} is over 2 km from the origin; check its unit");
    }

    public Vec3 Point(YamlValue value) => Vec3.At([.. value.Exactly(3).Select(Along)], 0);

    /// <summary>Two coordinates in either order, or one alone, which is a range without depth.</summary>
    public (double Min, double Max) Range(YamlValue value, int axis)
    {
        double[] ends = [.. (value.Items.Count == 1 ? value.Items : value.Exactly(2)).Select(end => Along(end, axis))];
        return (ends.Min(), ends.Max());
    }

    /// <summary>The region under a map's x, y and z keys; it is open along any that is left out.</summary>
    public Box Region(YamlValue map)
    {
        var ranges = AxisNames.Select((name, axis) => map[name] is { } range
            ? Range(range, axis) : (Min: double.NegativeInfinity, Max: double.PositiveInfinity)).ToArray();
        return new(new(ranges[0].Min, ranges[1].Min, ranges[2].Min), new(ranges[0].Max, ranges[1].Max, ranges[2].Max));
    }

    private static FrameTable ReadFrames(YamlValue table)
    {
        static double Spacing(YamlValue map) => map.Required("spacing") is var value && value.Positive(Dimension.Length) is >= 10 and var spacing
            ? spacing
            : throw value.Error($"is {value.Text} mm; a bare length is in mm, so add its unit");

        table.Allow("spacing", "start", "changes");
        var changes = (table["changes"]?.Items ?? []).Select(change =>
        {
            var frame = change.Allow("from", "spacing").Required("from");
            return (Frame: (frame with { Scalar = frame.Text.TrimStart('F', 'R', 'f', 'r') }).AsInteger(), Spacing(change));
        });
        return new(Spacing(table), table["start"]?.As(Dimension.Length) ?? 0) { Changes = [.. changes.OrderBy(change => change.Frame)] };
    }

    private double FromFrame(YamlValue value, int axis)
    {
        string quoted = Spelling.Quote(value.Text);
        var match = FramePattern().Match(value.Text.Replace('−', '-').Replace('–', '-'));
        if (!match.Success) throw value.Error($"{quoted} is not a place; write it like FR3, FR3+550 or FR-2");
        if (axis != 0) throw value.Error($"{quoted} is a frame, but a {AxisNames[axis]} is needed here; frames give x only");
        if (frames == null) throw value.Error($"{quoted} needs the frame spacing; add 'frames: {{spacing: ...}}'");
        double offset = match.Groups["offset"].Success ? Quantity.Parse(match.Groups["offset"].Value, Dimension.Length, value.Origin, value.Key) : 0;
        double frame = double.Parse(match.Groups["frame"].Value.Replace(',', '.'), CultureInfo.InvariantCulture);
        return frames.PositionOf(frame) + (match.Groups["sign"].Value == "-" ? -offset : offset);
    }

    [GeneratedRegex(@"^fr(ame|\.)?\s*(?<frame>-?[0-9]{1,6}([.,][0-9]{1,9})?)\s*((?<sign>[+-])\s*(?<offset>[0-9.].*))?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex FramePattern();
}
