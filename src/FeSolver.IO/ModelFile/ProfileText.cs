using System.Globalization;
using System.Text.RegularExpressions;
using FeSolver.IO.Formats.Yaml;
using FeSolver.Ship.Profiles;
using FeSolver.Ship.Wording;

namespace FeSolver.IO.ModelFile;

/// <summary>A profile as it is written on a drawing, such as "T 300x12+200x20 cutout 150".</summary>
internal static partial class ProfileText
{
    private const double Thinnest = 0.1, Largest = 10_000;

    private const string Forms = "write it like FB 50x6, T 110x4+60x5, L 100x6+50x8, BOX 120x10+100x10, HP 100x6, TUBE 70x7.5 or RHS 100x60x5";

    public static Profile Parse(YamlValue value) => Parse(value.Text, value.Origin);

    /// <exception cref="InputException">The text is no profile, or its sizes do not fit together.</exception>
    public static Profile Parse(string text, Origin origin = default)
    {
        InputException Fault(string cause) => new(origin, $"profile {Spelling.Quote(text)} {cause}");

        string plain = Noise().Replace(text.ToLowerInvariant(), "").Replace(',', '.').Replace('×', 'x').Replace('*', 'x');
        var match = text.Length > 200 ? Match.Empty : Pattern().Match(plain);
        if (!match.Success || SplitNumber().IsMatch(text)) throw Fault($"is not understood; {Forms}");
        double[] Sizes(string group) => [.. match.Groups[group].Captures.Select(size => double.Parse(size.Value, CultureInfo.InvariantCulture))];

        double[] first = Sizes("first"), second = Sizes("second"), cutOut = Sizes("cut");
        if (first.Concat(second).Any(size => size is < Thinnest or > Largest)) throw Fault("has a size outside 0.1 to 10000 mm; give sizes in mm");
        var profile = Shape(match.Groups["name"].Value, first, second) ?? throw Fault($"is not understood; {Forms}");
        profile = profile with { CutOut = cutOut.Sum() };
        return FaultOf(profile) is { } cause ? throw Fault(cause) : profile;
    }

    /// <summary>The text that <see cref="Parse(string, Origin)"/> reads back as this profile.</summary>
    public static string Format(Profile profile)
    {
        var (shape, height, web, width, flange) = profile;
        FormattableString text = shape switch
        {
            ProfileShape.FlatBar => $"FB {height}x{web}",
            ProfileShape.Bulb => $"HP {height}x{web}",
            ProfileShape.Tube => $"TUBE {height}x{web}",
            ProfileShape.Tee => $"T {height}x{web}+{width}x{flange}",
            ProfileShape.Angle => $"L {height:0.######}x{web}+{width}x{flange}",
            _ when profile.IsClosed && web == flange => $"RHS {height + 2 * flange:0.######}x{width}x{web}",
            _ when profile.IsClosed => $"RHS {height + 2 * flange:0.######}x{width}x{web}x{flange}",
            _ => (FormattableString)$"BOX {height}x{web}+{width}x{flange}",
        };
        return FormattableString.Invariant(text) + (profile.CutOut > 0 ? FormattableString.Invariant($" cutout {profile.CutOut}") : "");
    }

    /// <summary>Why the sizes do not fit together, worded "what is wrong; what to do"; null if they do.</summary>
    public static string? FaultOf(Profile profile) => profile switch
    {
        { Shape: ProfileShape.Tube } when 2 * profile.WebThickness > profile.WebHeight => "has a wall thicker than its radius; write outer diameter x wall",
        { Shape: ProfileShape.Tube, CutOut: > 0 } => "is a tube with a cut-out; remove the cut-out",
        { Shape: ProfileShape.Bulb, WebHeight: < 40 or > 500 } => "is outside the heights of bulb flats, 40 to 500 mm; write height x thickness",
        { Shape: not ProfileShape.FlatBar } when profile.WebHeight <= profile.WebThickness => "has a web thicker than it is high; write height x thickness",
        { Shape: ProfileShape.Box } when profile.FlangeWidth <= 2 * profile.WebThickness => "has no room between its webs; give the thickness of one web",
        { Shape: ProfileShape.Tee or ProfileShape.Angle } when profile.FlangeWidth <= profile.WebThickness || profile.FlangeWidth < profile.FlangeThickness =>
            "has a flange narrower than its web or thicker than it is wide; write width x thickness",
        _ when profile.CutOut >= profile.Equivalent().WebHeight => "has a cut-out that leaves no web; make it smaller",
        _ => null,
    };

    // Two pairs are web and flange. A single run of three or four is a rolled section's overall height, width and thicknesses.
    private static Profile? Shape(string name, double[] first, double[] second)
    {
        ProfileShape? flanged = name switch
        {
            "t" or "tee" => ProfileShape.Tee,
            "l" or "angle" => ProfileShape.Angle,
            "box" => ProfileShape.Box,
            _ => null,
        };
        return (name, first, second) switch
        {
            ("fb" or "flat" or "flatbar" or "fl", [var h, var t], []) => new(ProfileShape.FlatBar, h, t),
            ("hp" or "bulb" or "bulbflat" or "bf", [var h, var t], []) => new(ProfileShape.Bulb, h, t),
            ("tube" or "pipe" or "chs" or "ø", [var d, var t], []) => new(ProfileShape.Tube, d, t),
            ("shs", [var h, var t], []) => new(ProfileShape.Box, h - 2 * t, t, h, t) { IsClosed = true },
            ("rhs" or "shs", [var h, var b, var t, .. { Length: < 2 }], []) => new(ProfileShape.Box, h - 2 * first[^1], t, b, first[^1]) { IsClosed = true },
            (_, [var h, var t], [var b, var f]) when flanged != null => new(flanged.Value, h, t, b, f),
            (_, [var h, var b, var t, .. { Length: < 2 }], []) when flanged is ProfileShape.Tee or ProfileShape.Angle && b > 2 * t =>
                new(flanged.Value, h - first[^1], t, b, first[^1]),
            _ => null,
        };
    }

    [GeneratedRegex(@"\s|mm|[()]|(?<=[a-z])[-_:]")]
    private static partial Regex Noise();

    [GeneratedRegex(@"[0-9]\s+[0-9]")]
    private static partial Regex SplitNumber();

    [GeneratedRegex(
        @"^(?<name>[a-zø]+?)ø?(?<first>[0-9]+(\.[0-9]+)?)(x(?<first>[0-9]+(\.[0-9]+)?))+" +
        @"([+/](?<second>[0-9]+(\.[0-9]+)?)x(?<second>[0-9]+(\.[0-9]+)?))?([.;]?cut(out)?(?<cut>[0-9]+(\.[0-9]+)?))?$")]
    private static partial Regex Pattern();
}
