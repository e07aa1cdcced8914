using FeSolver.Ship.Profiles;

namespace FeSolver.Studies.Midship;

/// <summary>A strip of plating from one point to another, or a stiffener whose foot is at both.</summary>
internal readonly record struct Fibre(Vec2 From, Vec2 To, Vec2 Centre, double Area);

/// <summary>A strake of the port half as it would be built, with a whole number of stiffeners.</summary>
internal sealed class HoldStrake
{
    private const int StripsInDepth = 20;
    private const double MostNudge = 0.3;

    private readonly double depth;

    private HoldStrake(MidshipSection section, int index, Strake strake, double owed, bool isScaled)
    {
        (Panel, depth) = (section.Panels[index], section.Problem.Ship.Depth);
        double share = Panel.Copies / 2.0;
        Thickness = share * strake.Thickness;
        var whole = strake.Stiffener?.Profile;

        // Into a tank if there is one, and otherwise towards the middle of the ship, or away from the hatch.
        Vec2 along = (Panel.To - Panel.From).Unit, inwards = new Vec2(section.Problem.Ship.Breadth / 8, depth / 2) - Panel.Middle;
        if (Panel.Bottom >= section.Layout.SideTop - SectionLayout.Tolerance && !Panel.IsLevel) inwards = new(1, 0);
        Side = new[] { along.Left, along.Left * -1 }.MaxBy(side => (
            (Panel.Middle + side * 10).X > 0,
            Array.Exists(section.Layout.Cells, cell => !cell.IsHold && (Panel.Middle + side * 10).IsInside(cell.Ring)),
            Panel.IsLevel && !Panel.IsShell ? -side.Y : side.Dot(inwards)));

        // They stand about the panel's middle, unless a free edge needs one, and close up to keep half a spacing from a joint.
        double fitting = Panel.Breadth / strake.Spacing, nudge = Math.Clamp(owed / (strake.Stiffener?.Area ?? 1), -MostNudge, MostNudge);
        int count = whole == null ? 0 : Math.Max(1, (int)Math.Round(fitting + nudge));
        double pitch = Math.Min(strake.Spacing, Panel.Breadth / count), first = (Panel.Breadth - (count - 1) * pitch) / 2;
        foreach (var free in section.Layout.FreeEnds(Panel).Take(1))
        {
            if (whole != null) count = Math.Max(1, (int)Math.Ceiling(fitting - 0.25));
            pitch = Math.Min(strake.Spacing, Panel.Breadth / (count - 0.5));
            first = free == Panel.From ? 0 : Panel.Breadth - (count - 1) * pitch;
        }

        Stiffeners = [.. Enumerable.Range(0, count).Select(number => Panel.From + along * (first + number * pitch))];
        if (whole == null) return;
        if (isScaled) share *= fitting / count;
        var angle = whole.Equivalent();
        Profile = Math.Abs(share - 1) < 0.01 ? whole : Scaled(angle, share * (whole.GrossArea() / angle.GrossArea()));
    }

    public SectionPanel Panel { get; }

    /// <summary>A single plate on the centreline has half its thickness in the half model, and so have its stiffeners.</summary>
    public double Thickness { get; }

    public Profile? Profile { get; }

    /// <summary>From the plate into the stiffeners' webs.</summary>
    public Vec2 Side { get; }

    /// <summary>The way that their bulbs or flanges point.</summary>
    public Vec2 Flange => (Panel.From - Panel.To).Unit;

    public Vec2[] Stiffeners { get; }

    /// <summary>The strake in pieces that are each at nearly one height.</summary>
    public IEnumerable<Fibre> Fibres
    {
        get
        {
            int strips = Math.Max(1, (int)Math.Ceiling(StripsInDepth * (Panel.Top - Panel.Bottom) / depth));
            Vec2 At(double strip) => Vec2.Lerp(Panel.From, Panel.To, strip / strips);

            for (int strip = 0; strip < strips; strip++) yield return new(At(strip), At(strip + 1), At(strip + 0.5), Thickness * Panel.Breadth / strips);
            if (Profile == null) yield break;
            var bare = CrossSection.Of(Profile);
            double offset = Thickness / 2 + bare.NeutralAxis;
            double aside = Profile.CentroidAside();
            foreach (var foot in Stiffeners) yield return new(foot, foot, foot + Side * offset + Flange * aside, bare.Area);
        }
    }

    /// <summary>From the top down, each makes up where it can for the stiffener area that rounding gave or took above it.</summary>
    /// <param name="isScaled">Widens or narrows the stiffeners of each panel to the area that the design counts on.</param>
    public static HoldStrake[] Of(MidshipSection section, MidshipDesign design, bool isScaled = false)
    {
        var (built, owed) = (new HoldStrake[design.Strakes.Length], 0.0);
        foreach (var (index, strake) in design.Strakes.Index().OrderByDescending(pair => section.Panels[pair.Index].Middle.Y))
        {
            built[index] = new(section, index, strake, owed, isScaled);
            owed += (section.Panels[index].Breadth / strake.Spacing - built[index].Stiffeners.Length) * strake.Stiffener?.Area ?? 0;
        }

        return built;
    }

    /// <summary>Of the port half.</summary>
    public static AreaMoments MomentsOf(HoldStrake[] strakes) => strakes.SelectMany(strake => strake.Fibres).Aggregate(
        default(AreaMoments), (sum, fibre) => sum.With(fibre.Area, fibre.Centre.Y));

    /// <summary>The share by which whole stiffeners change the stress in the deck or in the bottom, whichever is more.</summary>
    public static double RoundingEffect(MidshipSection section, MidshipDesign design)
    {
        var (built, spread) = (MomentsOf(Of(section, design)), design.Moments);
        return new[] { 0, section.Layout.SideTop }
            .Select(height => (height - built.NeutralAxis) / (height - spread.NeutralAxis) * spread.Inertia / (2 * built.Inertia) - 1).MaxBy(Math.Abs);
    }

    // A flange is made wider or thinner, so that it never becomes thicker than it is wide.
    private static Profile Scaled(Profile profile, double share) => new(
        profile.Shape,
        Math.Round(profile.WebHeight, 2),
        Math.Round(share * profile.WebThickness, 2),
        Math.Round(Math.Max(share, 1) * profile.FlangeWidth, 2),
        Math.Round(Math.Min(share, 1) * profile.FlangeThickness, 2));
}
