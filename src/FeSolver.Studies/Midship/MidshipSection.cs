using FeSolver.Ship.Profiles;
using FeSolver.Ship.Stability;
using FeSolver.Ship.Verdicts;

namespace FeSolver.Studies.Midship;

/// <summary>A problem with its layout, pressures and frames worked out, which turns sizes into strakes and designs.</summary>
internal sealed class MidshipSection
{
    private const double Poisson = 0.3;

    private readonly bool[] hasFreeEdge;

    /// <exception cref="InputException">The panels do not form a section.</exception>
    public MidshipSection(MidshipProblem problem, DiagnosticLog log)
    {
        Problem = problem;
        Layout = new(problem.Ship, Panels, log);
        Girder = new(problem);
        hasFreeEdge = Array.ConvertAll(Panels, panel => Layout.FreeEnds(panel).Any());
        Pressures = [.. Panels.Select((panel, index) => panel.Pressure ?? Rules.Loads.Pressure(panel, Layout.TankTop(index)))];
        Frames = [.. Enum.GetValues<FrameKind>().Select(kind => WebFrame.Of(kind, problem, Layout, Pressures)).OfType<WebFrame>()];
        WarnOfAssumptions(log);
    }

    public MidshipProblem Problem { get; }

    public SectionLayout Layout { get; }

    public HullGirder Girder { get; }

    /// <summary>In kN/m2.</summary>
    public double[] Pressures { get; }

    public WebFrame[] Frames { get; }

    public SectionPanel[] Panels => Problem.Panels;

    public Dnv2013 Rules => Problem.Rules;

    public bool Applies(MidshipCheck check) => Problem.Checks.Contains(check);

    public Strake StrakeOf(int index, double frameSpacing, double thickness, double spacing, CrossSection? stiffener)
    {
        var (panel, pressure, rates) = (Panels[index], Pressures[index], Problem.Rates);
        double field = stiffener == null ? panel.Breadth : spacing, breadth = panel.Copies * panel.Breadth, kilograms = 1e6 * Problem.Ship.Density;
        double gross = thickness + panel.Corrosion, plateWeight = kilograms * breadth * gross;
        double count = stiffener == null ? 0 : breadth / spacing, stiffenerWeight = kilograms * count * (stiffener?.Area ?? 0);
        double plate = Critical(PlateCoefficient(field / frameSpacing, stiffener == null && hasFreeEdge[index]) * Math.Pow(thickness / field, 2) / 12);
        double modulus = double.NaN, bending = 0, column = double.PositiveInfinity;
        if (stiffener?.WithPlating(spacing, thickness) is { } plated)
        {
            (modulus, column) = (plated.Modulus, Critical(plated.Inertia / (plated.Area * frameSpacing * frameSpacing)));
            bending = Rules.StiffenerMoment(pressure, spacing, frameSpacing, panel.Corrosion) / modulus;
        }

        double Limit(MidshipCheck check, double stress) => Applies(check) ? stress : double.PositiveInfinity;

        return new(thickness, stiffener == null ? 0 : spacing, stiffener)
        {
            Moments = MomentsOf(panel, thickness + (stiffener?.Area / spacing ?? 0)),
            Weight = plateWeight + stiffenerWeight,
            Cost = rates.OfPlate(plateWeight, breadth / 1000, gross) + rates.OfStiffeners(stiffenerWeight, count, stiffener?.Profile?.WebThickness ?? 0),
            RequiredThickness = Rules.Thickness(panel.Type, pressure, field, frameSpacing),
            Modulus = modulus,
            BendingStress = bending,
            PlateStrength = plate,
            ColumnStrength = column,
            MostCompression = Math.Min(Limit(MidshipCheck.PlateBuckling, plate), Limit(MidshipCheck.StiffenerBuckling, column)),
            MostStress = stiffener == null
                ? double.PositiveInfinity : Limit(MidshipCheck.CombinedStress, (Rules.CombinedStress - bending) / Rules.GirderShare),
        };
    }

    /// <summary>Every strake that the panel's own sizes and the lists allow, whether it passes or not.</summary>
    public IEnumerable<Strake> Strakes(int index, double frameSpacing)
    {
        var (panel, sizes) = (Panels[index], Problem.Sizes);

        // A panel narrower than every spacing goes without stiffeners.
        double widest = 100 * Math.Round(panel.Breadth / 100, MidpointRounding.AwayFromZero);
        var spacings = panel.Spacing is { } given ? [given] : sizes.Spacings.Where(spacing => spacing <= widest).DefaultIfEmpty(0);
        return from spacing in spacings
               from stiffener in spacing == 0 ? [null] : panel.Stiffener is { } own ? [own] : sizes.Stiffeners.Cast<CrossSection?>()
               from thickness in panel.Thickness is { } net ? [net] : sizes.Thicknesses
               select StrakeOf(index, frameSpacing, thickness, spacing, stiffener);
    }

    /// <summary>Whether it passes the checks that the rest of the section has no part in.</summary>
    public bool PassesAlone(int index, Strake strake) =>
        (strake.RequiredThickness <= CheckRow.FullUse * strake.Thickness || !Applies(MidshipCheck.Thickness))
        && (strake.BendingStress <= CheckRow.FullUse * Rules.StiffenerStress || !Applies(MidshipCheck.Stiffener))
        && strake.MostStress > 0
        && (Rules.MinimumThickness(Panels[index]) <= CheckRow.FullUse * strake.Thickness || !Applies(MidshipCheck.MinimumThickness));

    public MidshipDesign DesignOf(double frameSpacing, Strake[] strakes)
    {
        double weight = 2e6 * Problem.Ship.Density * Frames.Sum(frame => frame.Span * frame.Height * frame.Web) / frameSpacing;
        return new(frameSpacing, strakes, weight, Problem.Rates.OfFrames(weight, 2 * Frames.Sum(frame => frame.Span) / frameSpacing));
    }

    public double RequiredModulus(WebFrame frame, double frameSpacing) => Rules.FrameModulus(frame.Pressure, frameSpacing, frame.Span);

    // A level strip stands on its moulded line.
    private static AreaMoments MomentsOf(SectionPanel panel, double smeared)
    {
        double area = panel.Copies * panel.Breadth * smeared, height = panel.Middle.Y + (panel.IsLevel ? smeared / 2 : 0);
        double rise = panel.Top - panel.Bottom, across = smeared * (panel.To.X - panel.From.X) / panel.Breadth;
        return new(area, area * height, area * (height * height + (rise * rise + across * across) / 12));
    }

    // For simply supported edges. A long field gets the least value of any length.
    private static double PlateCoefficient(double breadthOverLength, bool isOutstand) =>
        (isOutstand ? CriticalStress.Coefficient(new(1, 0, 0), 1 / breadthOverLength, 1, 2, Poisson)
            : breadthOverLength <= 1 ? 4
            : Math.Pow(breadthOverLength + 1 / breadthOverLength, 2)) / (1 - Poisson * Poisson);

    private double Critical(double stockiness) => Rules.BucklingUsage * CriticalStress.JohnsonOstenfeld(Math.PI * Math.PI * Rules.Young * stockiness, Rules.Yield);

    private void WarnOfAssumptions(DiagnosticLog log)
    {
        foreach (var panel in Panels.Where(panel => panel is { IsOnCentreline: true, IsTwin: null }))
            log.Warn(panel.Origin,
                $"panel '{panel.Name}' is on the centreline and is mirrored like the rest, into two plates; say 'twin: false' if it is one");
        foreach (var kind in Enum.GetValues<FrameKind>().Except(Frames.Select(frame => frame.Kind)))
            log.Warn(Problem.Ship.Origin,
                $"the {(kind == FrameKind.Bottom ? "bottom" : "side")} has one skin; its web frames are not checked, weighed or costed");

        bool isPropped = Array.Exists(Panels, panel => panel is { IsOnCentreline: true, Type: PanelType.Bulkhead });
        if (Applies(MidshipCheck.WebFrame) && !isPropped && Problem.Frames.GetValueOrDefault(FrameKind.Bottom).Span == null
            && Array.Exists(Frames, frame => frame.Kind == FrameKind.Bottom))
        {
            log.Warn(Problem.Ship.Origin, "the floors are taken to span half the breadth, though no bulkhead holds them on the centreline; "
                + "give 'web_frames: {bottom: {span: ...}}'");
        }
    }
}
