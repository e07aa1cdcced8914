using FeSolver.Ship.Profiles;
using FeSolver.Ship.Verdicts;
using FeSolver.Ship.Wording;

namespace FeSolver.Studies.Midship;

/// <summary>A design judged by every check. Those that the user left out are still worked out, and count as not checked.</summary>
internal sealed class Assessment
{
    public Assessment(MidshipSection section, MidshipDesign design)
    {
        (Section, Design, Moments) = (section, design, design.Moments);
        OfPanels = [.. design.Strakes.Select((_, index) => OfPanel(index).ToArray())];
        Checks = [.. OfGirder(), .. Enum.GetValues<FrameKind>().Select(OfFrame), .. OfPanels.SelectMany(rows => rows)];
    }

    public MidshipSection Section { get; }

    public MidshipDesign Design { get; }

    public AreaMoments Moments { get; }

    public CheckRow[] Checks { get; }

    /// <summary>The part of <see cref="Checks"/> that is each panel's own.</summary>
    public CheckRow[][] OfPanels { get; }

    public IEnumerable<CheckRow> Failures => Checks.Where(row => row.Verdict == Verdict.Fail).OrderByDescending(row => row.Usage);

    public double Modulus => Moments.Inertia / Section.Girder.Lever(Moments.NeutralAxis);

    /// <summary>By beam theory, tension positive, under a moment that is positive in hogging.</summary>
    public double Stress(double moment, double height) => moment * (height - Moments.NeutralAxis) / Moments.Inertia;

    /// <summary>The panel's most used check among those that apply.</summary>
    public CheckRow? MostUsed(int panel) => OfPanels[panel].Where(row => row.Verdict != Verdict.NotChecked).MaxBy(row => row.Usage);

    /// <summary>
    /// What the panel fails worst. If it passes, what its plate would break worst at one size thinner, which may be a check of the whole section;
    /// and if that is nothing, its most used check.
    /// </summary>
    public CheckRow? Governing(int panel)
    {
        var (own, strake) = (MostUsed(panel), Design.Strakes[panel]);
        double thinner = Section.Problem.Sizes.Thicknesses.LastOrDefault(size => size < strake.Thickness);
        if (own?.Verdict == Verdict.Fail || thinner == 0) return own;

        Strake[] strakes = [.. Design.Strakes];
        strakes[panel] = Section.StrakeOf(panel, Design.FrameSpacing, thinner, strake.Spacing, strake.Stiffener);
        var broken = Checks.Zip(new Assessment(Section, Design with { Strakes = strakes }).Checks)
            .Where(row => row.First.Verdict == Verdict.Pass && row.Second.Verdict == Verdict.Fail);
        return broken.OrderByDescending(row => OfPanels[panel].Contains(row.First)).ThenByDescending(row => row.Second.Usage).Select(row => row.First)
            .FirstOrDefault(own);
    }

    private CheckRow Row(string item, MidshipCheck check, double demand, double capacity, string unit, string note = "")
    {
        bool isLeftOut = check != MidshipCheck.ThicknessStep && !Section.Applies(check);
        return new(Spelling.Of(check), demand, capacity, unit) { Item = item, IsLeftOut = isLeftOut, Note = isLeftOut ? "left out of 'checks'" : note };
    }

    private CheckRow[] OfGirder() =>
    [
        Row("hull girder", MidshipCheck.HullModulus, Section.Girder.RequiredModulus / 1e3, Modulus / 1e3, "cm3"),
        Row("hull girder", MidshipCheck.HullInertia, Section.Girder.RequiredInertia / 1e12, Moments.Inertia / 1e12, "m4"),
    ];

    private CheckRow OfFrame(FrameKind kind)
    {
        string name = kind == FrameKind.Bottom ? "bottom frame" : "side frame";
        if (Array.Find(Section.Frames, frame => frame.Kind == kind) is not { } found)
            return Row(name, MidshipCheck.WebFrame, double.NaN, double.NaN, "cm3", "the frame of a single skin is not covered");
        double fitted = found.Modulus(Design.FrameSpacing, found.Flanges(Design.Strakes));
        return Row(name, MidshipCheck.WebFrame, Section.RequiredModulus(found, Design.FrameSpacing) / 1e3, fitted / 1e3, "cm3");
    }

    private IEnumerable<CheckRow> OfPanel(int index)
    {
        var (panel, strake, rules) = (Section.Panels[index], Design.Strakes[index], Section.Rules);
        var (compression, stress) = Section.Girder.Bending(panel, Moments.NeutralAxis);

        yield return Row(panel.Name, MidshipCheck.Thickness, strake.RequiredThickness, strake.Thickness, "mm");
        yield return Row(panel.Name, MidshipCheck.MinimumThickness, rules.MinimumThickness(panel), strake.Thickness, "mm");
        yield return Row(panel.Name, MidshipCheck.PlateBuckling, compression / Moments.Inertia, strake.PlateStrength, "MPa");
        if (strake.Stiffener != null)
        {
            yield return Row(panel.Name, MidshipCheck.Stiffener, strake.Modulus * strake.BendingStress / rules.StiffenerStress / 1e3, strake.Modulus / 1e3, "cm3");
            yield return Row(panel.Name, MidshipCheck.CombinedStress, strake.BendingStress + rules.GirderShare * stress / Moments.Inertia, rules.CombinedStress, "MPa");
            yield return Row(panel.Name, MidshipCheck.StiffenerBuckling, compression / Moments.Inertia, strake.ColumnStrength, "MPa");
        }

        var neighbours = Section.Layout.Butts.Where(butt => butt.A == index || butt.B == index).Select(butt => Design.Strakes[butt.A + butt.B - index])
            .ToList();
        if (Section.Problem.Sizes.ThicknessStep is { } step && neighbours.Count > 0)
            yield return Row(panel.Name, MidshipCheck.ThicknessStep, neighbours.Max(other => Math.Abs(other.Thickness - strake.Thickness)), step, "mm");
    }
}
