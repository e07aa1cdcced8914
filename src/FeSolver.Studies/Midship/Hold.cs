namespace FeSolver.Studies.Midship;

/// <summary>The port half of one hold as it is modelled: its strakes, its webs and the forces that bend it.</summary>
internal sealed class Hold
{
    private const int MostFrames = 60;

    /// <summary>Whole stiffeners may change a stress by this share before they are scaled to the design's area.</summary>
    private const double MostRounding = 0.02;

    private readonly MidshipSection section;

    public Hold(MidshipSection section, MidshipDesign design, double length)
    {
        this.section = section;
        Frames = Math.Clamp((int)Math.Round(length / design.FrameSpacing), 2, MostFrames);
        RoundingEffect = HoldStrake.RoundingEffect(section, design);
        Strakes = HoldStrake.Of(section, design, IsScaled);
    }

    /// <summary>Its length in frame spaces.</summary>
    public int Frames { get; }

    public double RoundingEffect { get; }

    public bool IsScaled => Math.Abs(RoundingEffect) > MostRounding;

    public HoldStrake[] Strakes { get; }

    /// <summary>The frame whose web fills a cell; null for an open one.</summary>
    public WebFrame? WebIn(SectionCell cell)
    {
        bool Fills(WebFrame frame) => cell.Walls.Intersect(frame.Outer).Any() && (frame.Kind == FrameKind.Bottom
            ? cell.Top <= frame.Inner.Max(panel => section.Panels[panel].Top) + SectionLayout.Tolerance
            : cell.Ring.Min(point => point.X) > section.Problem.Ship.Breadth / 8);
        return cell.IsHold ? null : Array.Find(section.Frames, Fills);
    }

    /// <summary>Those of a stress that is linear in z over its own plates and stiffeners: they sum to no force and half the hogging moment.</summary>
    public IEnumerable<(Fibre Fibre, double Force)> EndForces()
    {
        var moments = HoldStrake.MomentsOf(Strakes);
        double gradient = section.Girder.Hogging / 2 / moments.Inertia;
        return Strakes.SelectMany(strake => strake.Fibres).Select(fibre => (fibre, gradient * (fibre.Centre.Y - moments.NeutralAxis) * fibre.Area));
    }
}
