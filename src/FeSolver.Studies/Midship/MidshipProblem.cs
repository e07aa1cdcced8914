using FeSolver.Ship.Profiles;

namespace FeSolver.Studies.Midship;

internal enum PanelType { Keel, Bottom, CargoBottom, InnerBottom, Girder, Side, InnerSide, Bulkhead, StrengthDeck, TankDeck }

internal enum MidshipCheck
{
    Thickness, MinimumThickness, Stiffener, CombinedStress, PlateBuckling, StiffenerBuckling, WebFrame, HullModulus, HullInertia, ThicknessStep,
}

internal enum FrameKind { Bottom, Side }

/// <summary>A cargo ship's particulars, in mm, tonne and knots.</summary>
/// <param name="Restriction">The rule's service restriction R, 0 for none.</param>
/// <param name="AirPipe">Its top above the deck.</param>
internal sealed record CargoShip(
    double Length, double Breadth, double Depth, double Draught, double Speed, double Block, double MaterialFactor, int Restriction,
    double Density, double CargoLoad, double AirPipe, Origin Origin);

/// <summary>A flat panel of the half section. A point's X is the ship's y, and its Y the ship's z. Sizes that are null are searched for.</summary>
internal sealed record SectionPanel(string Name, PanelType Type, Vec2 From, Vec2 To, double Corrosion, Origin Origin)
{
    public double? Thickness { get; init; }

    /// <summary>Zero for a panel without stiffeners.</summary>
    public double? Spacing { get; init; }

    public CrossSection? Stiffener { get; init; }

    /// <summary>In kN/m2, in place of the rule's.</summary>
    public double? Pressure { get; init; }

    public double? TankTop { get; init; }

    /// <summary>Whether a panel on the centreline has a mirror image as all others do; null if the user has not said.</summary>
    public bool? IsTwin { get; init; }

    public double Breadth => (To - From).Length;

    public double Bottom => Math.Min(From.Y, To.Y);

    public double Top => Math.Max(From.Y, To.Y);

    public Vec2 Middle => Vec2.Lerp(From, To, 0.5);

    public Vec2[] Ends => [From, To];

    public bool IsLevel => Top - Bottom <= SectionLayout.Tolerance;

    public bool IsOnCentreline => Math.Max(From.X, To.X) <= SectionLayout.Tolerance;

    public bool IsShell => Type is PanelType.Keel or PanelType.Bottom or PanelType.Side;

    /// <summary>How many of it the whole section has.</summary>
    public int Copies => IsOnCentreline && IsTwin == false ? 1 : 2;
}

/// <summary>The sizes that a search may choose from, each list rising.</summary>
/// <param name="ThicknessStep">The most by which plates that are butted together may differ.</param>
internal sealed record SizeLists(double[] Thicknesses, double[] Spacings, CrossSection[] Stiffeners, double[] FrameSpacings, double? ThicknessStep);

/// <summary>What the user says of the hull girder in place of the rule, in N and mm.</summary>
/// <param name="ModulusAt">The height of the upper fibre; null for the deck or, if it governs, a coaming.</param>
internal sealed record GirderSettings(double? Sagging = null, double? Hogging = null, double? Modulus = null, double? Inertia = null,
    double? ModulusAt = null);

/// <summary>A midship section and everything that its sizing depends on.</summary>
internal sealed record MidshipProblem(CargoShip Ship, SectionPanel[] Panels, SizeLists Sizes, Dnv2013 Rules)
{
    public GirderSettings Girder { get; init; } = new();

    public CostRates Rates { get; init; } = new();

    public IReadOnlySet<MidshipCheck> Checks { get; init; } = Enum.GetValues<MidshipCheck>().ToHashSet();

    /// <summary>Spans and web heights that replace those measured on the section.</summary>
    public IReadOnlyDictionary<FrameKind, (double? Span, double? Height)> Frames { get; init; } = new Dictionary<FrameKind, (double?, double?)>();

    /// <summary>Every plate and spacing is given, so that only stiffeners may be left to choose.</summary>
    public bool IsPlated => Sizes.FrameSpacings.Length == 1 && Array.TrueForAll(Panels, panel => panel is { Thickness: not null, Spacing: not null });

    public bool IsGiven => IsPlated && Array.TrueForAll(Panels, panel => panel.Stiffener != null || panel.Spacing == 0);
}
