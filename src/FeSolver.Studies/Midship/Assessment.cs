using FeSolver.Ship.Profiles;
using FeSolver.Ship.Verdicts;

namespace FeSolver.Studies.Midship;

/// <summary>A demand against a capacity, in the unit that it names.</summary>
/// <param name="Panel">-1 for a frame or the hull girder.</param>
internal sealed record Requirement(string Item, int Panel, MidshipCheck Check, double Demand, double Capacity, string Unit, string Note = "")
{
    public double Usage => Demand == 0 ? 0 : Demand / Capacity;

    public Verdict Verdict => Note.Length > 0 ? Verdict.NotChecked : Usage <= MidshipSection.FullUse ? Verdict.Pass : Verdict.Fail;
}

/// <summary>A design judged by every check. Those that the user left out are still worked out, and count as not checked.</summary>
internal sealed class Assessment
{
    public Assessment(MidshipSection section, MidshipDesign design)
    {
        (Section, Design, Moments) = (section, design, design.Moments);
        Requirements =
            [.. OfGirder().Concat(Enum.GetValues<FrameKind>().Select(OfFrame)).Concat(Enumerable.Range(0, design.Strakes.Length).SelectMany(OfPanel))
            .Select(row => row.Check == MidshipCheck.ThicknessStep || section.Applies(row.Check) ? row : row with { Note = "left out of 'checks'" })];
    }

    public MidshipSection Section { get; }

    public MidshipDesign Design { get; }

    public AreaMoments Moments { get; }

    public Requirement[] Requirements { get; }

    public IEnumerable<Requirement> Failures => Requirements.Where(row => row.Verdict == Verdict.Fail).OrderByDescending(row => row.Usage);

    public double Modulus => Moments.Inertia / Section.Girder.Lever(Moments.NeutralAxis);

    /// <summary>By beam theory, tension positive, under a moment that is positive in hogging.</summary>
    public double Stress(double moment, double height) => moment * (height - Moments.NeutralAxis) / Moments.Inertia;

    /// <summary>The panel's most used check among those that apply.</summary>
    public Requirement? MostUsed(int panel) => Requirements.Where(row => row.Panel == panel && row.Verdict != Verdict.NotChecked).MaxBy(row => row.Usage);

    /// <summary>
    /// What the panel fails worst. If it passes, what its plate would break worst at one size thinner, which may be a check of the whole section;
    /// and if that is nothing, its most used check.
    /// </summary>
    public Requirement? Governing(int panel)
    {
        var (own, strake) = (MostUsed(panel), Design.Strakes[panel]);
        double thinner = Section.Problem.Sizes.Thicknesses.LastOrDefault(size => size < strake.Thickness);
        if (own?.Verdict == Verdict.Fail || thinner == 0) return own;

        Strake[] strakes = [.. Design.Strakes];
        strakes[panel] = Section.StrakeOf(panel, Design.FrameSpacing, thinner, strake.Spacing, strake.Stiffener);
        var broken = Requirements.Zip(new Assessment(Section, Design with { Strakes = strakes }).Requirements)
            .Where(row => row.First.Verdict == Verdict.Pass && row.Second.Verdict == Verdict.Fail);
        return broken.OrderByDescending(row => row.First.Panel == panel).ThenByDescending(row => row.Second.Usage).Select(row => row.First)
            .FirstOrDefault(own);
    }

    private IEnumerable<Requirement> OfGirder() =>
    [
        new("hull girder", -1, MidshipCheck.HullModulus, Section.Girder.RequiredModulus / 1e3, Modulus / 1e3, "cm3"),
        new("hull girder", -1, MidshipCheck.HullInertia, Section.Girder.RequiredInertia / 1e12, Moments.Inertia / 1e12, "m4"),
    ];

    private Requirement OfFrame(FrameKind kind)
    {
        Requirement row = new(kind == FrameKind.Bottom ? "bottom frame" : "side frame", -1, MidshipCheck.WebFrame, double.NaN, double.NaN, "cm3");
        if (Array.Find(Section.Frames, frame => frame.Kind == kind) is not { } found) return row with { Note = "the frame of a single skin is not covered" };
        return row with
        {
            Demand = Section.RequiredModulus(found, Design.FrameSpacing) / 1e3,
            Capacity = found.Modulus(Design.FrameSpacing, found.Flanges(Design.Strakes)) / 1e3,
        };
    }

    private IEnumerable<Requirement> OfPanel(int index)
    {
        var (panel, strake, rules) = (Section.Panels[index], Design.Strakes[index], Section.Rules);
        var (compression, stress) = Section.Girder.Bending(panel, Moments.NeutralAxis);
        Requirement Row(MidshipCheck check, double demand, double capacity, string unit) => new(panel.Name, index, check, demand, capacity, unit);

        yield return Row(MidshipCheck.Thickness, strake.RequiredThickness, strake.Thickness, "mm");
        yield return Row(MidshipCheck.MinimumThickness, rules.MinimumThickness(panel), strake.Thickness, "mm");
        yield return Row(MidshipCheck.PlateBuckling, compression / Moments.Inertia, strake.PlateStrength, "MPa");
        if (strake.Stiffener != null)
        {
            yield return Row(MidshipCheck.Stiffener, strake.Modulus * strake.BendingStress / rules.StiffenerStress / 1e3, strake.Modulus / 1e3, "cm3");
            yield return Row(MidshipCheck.CombinedStress, strake.BendingStress + rules.GirderShare * stress / Moments.Inertia, rules.CombinedStress, "MPa");
            yield return Row(MidshipCheck.StiffenerBuckling, compression / Moments.Inertia, strake.ColumnStrength, "MPa");
        }

        var neighbours = Section.Layout.Butts.Where(butt => butt.A == index || butt.B == index).Select(butt => Design.Strakes[butt.A + butt.B - index])
            .ToList();
        if (Section.Problem.Sizes.ThicknessStep is { } step && neighbours.Count > 0)
            yield return Row(MidshipCheck.ThicknessStep, neighbours.Max(other => Math.Abs(other.Thickness - strake.Thickness)), step, "mm");
    }
}
