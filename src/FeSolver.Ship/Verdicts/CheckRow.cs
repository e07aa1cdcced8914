namespace FeSolver.Ship.Verdicts;

internal enum Verdict { Pass, Fail, NotChecked }

/// <summary>Where a stress peak lies. At any but an ordinary site, it grows as the mesh is refined.</summary>
internal enum PeakSite : byte { Ordinary, SharpCorner, PointLoad, Cut }

/// <summary>One check of one item: a stress against its limit, or a required size against the fitted one.</summary>
/// <param name="Value">The demand; NaN if it could not be found.</param>
/// <param name="Limit">The capacity; NaN if the rule gives none, or nothing is fitted.</param>
internal sealed record CheckRow(string Check, double Value, double Limit, string Unit)
{
    /// <summary>The greatest usage that passes. 0.012 x 250 is a hair over 3 in binary, and a 3 mm plate meets it.</summary>
    public const double FullUse = 1 + 1e-9;

    /// <summary>The id of the load case that gives the value.</summary>
    public int Case { get; init; }

    public string Rule { get; init; } = "";

    public string Part { get; init; } = "";

    public string Item { get; init; } = "";

    public Vec3 At { get; init; }

    /// <summary>Why it was not checked, or what a reader should know about the value.</summary>
    public string Note { get; init; } = "";

    /// <summary>For a required size, the step of the rule's working that gives it.</summary>
    public string Symbol { get; init; } = "";

    /// <summary>For a stress, the element's own value at the peak.</summary>
    public double Raw { get; init; } = double.NaN;

    /// <summary>For a stress in a shell, the mean over the patch around the peak.</summary>
    public double Mean { get; init; } = double.NaN;

    public PeakSite Site { get; init; }

    /// <summary>The user left the check out, or it rests on a guess: it keeps its figures, and is not checked.</summary>
    public bool IsLeftOut { get; init; }

    public double Usage => Value == 0 && Limit <= 0 ? 0 : Value / Limit;

    public Verdict Verdict => IsLeftOut || double.IsNaN(Usage) ? Verdict.NotChecked : Fails(Usage) ? Verdict.Fail : Verdict.Pass;

    /// <summary>Why it was not checked; empty if it was.</summary>
    public string Reason => Verdict == Verdict.NotChecked ? Note : "";

    /// <summary>Orders rows from the best to the worst: passes by usage, then what was not checked, then failures by usage.</summary>
    public double Severity => Verdict == Verdict.NotChecked ? 1.5 : Verdict == Verdict.Fail ? 1 + Usage : Usage;

    /// <summary>False for a profile's proportions unless they fail: they are met with little to spare by design, and would hide the strength.</summary>
    public bool MayGovern => Verdict == Verdict.Fail || !CheckNames.IsProportion(Check);

    public static bool Fails(double usage) => usage > FullUse;

    /// <summary>Not checked, and without the figures, which are those of another load than the rule's.</summary>
    public CheckRow WithoutValue(string reason) => this with { Value = double.NaN, Raw = double.NaN, Mean = double.NaN, Note = reason };

    /// <summary>If there is a reason to doubt it, a pass becomes not checked. A failure stands, with the reason beside it.</summary>
    public CheckRow Unless(string? gap) => gap == null ? this : Verdict switch
    {
        Verdict.Pass => this with { IsLeftOut = true, Note = gap },
        Verdict.Fail => this with { Note = Notes.Join(Note, gap) },
        _ => this,
    };
}

/// <summary>The words in the <c>check</c> column.</summary>
internal static class CheckNames
{
    public const string VonMises = "von-mises", Normal = "normal", Shear = "shear", FailureIndex = "failure-index";
    public const string Deflection = "deflection", PanelDeflection = "panel-deflection", Buckling = "buckling", Racking = "racking";
    public const string UltimateStrength = "ultimate-strength", Stability = "stability", Frequency = "frequency";
    public const string PlateCapacity = "plate-capacity", StiffenerCapacity = "stiffener-capacity", Slenderness = "slenderness";
    public const string RulePressure = "rule-pressure", CoreShear = "core-shear", Wrinkling = "wrinkling", InterlaminarShear = "interlaminar-shear";
    public const string OpeningBuckling = "opening-buckling", ColumnBuckling = "column-buckling", Tripping = "tripping", LocalBuckling = "local-buckling";
    public const string Thickness = "thickness", MinimumThickness = "minimum-thickness", Modulus = "modulus", Inertia = "inertia", WebArea = "web-area";
    public const string WebThickness = "web-thickness", FlangeThickness = "flange-thickness", PillarArea = "area";

    /// <summary>Stands in the <c>rule</c> column of a check that is ours and no society's.</summary>
    public const string Screening = "screening";

    public static bool IsProportion(string? check) => check is WebThickness or FlangeThickness or Slenderness;
}

internal static class Notes
{
    public static string Join(string first, string second) => first.Length == 0 ? second : second.Length == 0 ? first : $"{first}; {second}";
}
