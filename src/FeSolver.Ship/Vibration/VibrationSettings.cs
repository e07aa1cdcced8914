using FeSolver.Ship.Rules;

namespace FeSolver.Ship.Vibration;

/// <summary>What a file's <c>vibration</c> key says, in mm, tonne and Hz.</summary>
internal sealed record VibrationSettings(Origin Origin = default)
{
    /// <summary>They add up where they overlap.</summary>
    public OutfitMass[] Outfit { get; init; } = [];

    /// <summary>Where they overlap, the later one holds.</summary>
    public LeastFrequency[] Least { get; init; } = [];

    public Band[] Bands { get; init; } = [];

    /// <summary>The search stops at so many. Each takes some 200 bytes a node.</summary>
    public int MostModes { get; init; } = 200;
}

/// <summary>The plating that an entry applies to.</summary>
/// <param name="Plates">Names of plates, or of a deck's parts; empty for every deck.</param>
internal sealed record DeckArea(string[] Plates, Box Region, Origin Origin = default)
{
    public bool Names(PlatedPart plating) => Plates.Length == 0 ? plating.IsDeck : Plates.Contains(plating.Name);
}

/// <param name="Amount">Per area, or in all if <paramref name="IsTotal"/>.</param>
internal sealed record OutfitMass(DeckArea Area, double Amount, bool IsTotal);

internal sealed record LeastFrequency(DeckArea Area, double Frequency);

/// <summary>Frequencies that no mode of a deck may have.</summary>
/// <param name="Cause">What excites them, for the notes; empty if the band was given outright.</param>
internal sealed record Band(DeckArea Area, double From, double To, string Cause = "")
{
    /// <summary>From Lloyd's Register's Rules for Special Service Craft, July 2022.</summary>
    public static Coefficient Margin { get; } = new CoefficientStore("lr-2022", new Dictionary<string, double>())
        .Term("margin", 0.2, Confirmation.RuleText, "least distance from an excitation, as a share of it (Pt 7 Ch 7 Sec 5, 5.2.1)");

    /// <summary>The band about an excitation that runs from one frequency to another, as a shaft does through its speeds.</summary>
    public static Band Around(DeckArea area, double lowest, double highest, double margin, string cause) =>
        new(area, lowest * (1 - margin), highest * (1 + margin), cause);

    public override string ToString() => FormattableString.Invariant($"the band of {From:0.##} to {To:0.##} Hz{(Cause.Length > 0 ? $" ({Cause})" : "")}");
}
