using FeSolver.Ship.Profiles;

namespace FeSolver.Studies.Midship;

/// <summary>The transverse web of a double bottom or double side: an I-beam whose flanges are the two skins.</summary>
/// <param name="Outer">The panels of the shell.</param>
/// <param name="Inner">Those of the inner skin.</param>
/// <param name="Pressure">The highest on either skin, in kN/m2.</param>
internal sealed record WebFrame(FrameKind Kind, double Span, double Height, double Web, int[] Outer, int[] Inner, double Pressure)
{
    /// <summary>Null if the section has no second skin there.</summary>
    public static WebFrame? Of(FrameKind kind, MidshipProblem problem, SectionLayout layout, double[] pressures)
    {
        var panels = problem.Panels;
        int[] Where(Func<SectionPanel, bool> test) => [.. Enumerable.Range(0, panels.Length).Where(index => test(panels[index]))];

        int[] bottom = Where(panel => panel.Type is PanelType.Keel or PanelType.Bottom);
        int[] tankTop = Where(panel => panel.Type is PanelType.CargoBottom or PanelType.InnerBottom);
        double keel = bottom.Min(index => panels[index].Bottom), floor = tankTop.Select(index => panels[index].Bottom).DefaultIfEmpty(keel).Min();
        double side = panels.Where(panel => panel.IsShell).Max(panel => Math.Max(panel.From.X, panel.To.X));
        int[] innerSide = Where(panel => panel.Type is PanelType.InnerSide or PanelType.Bulkhead
            && panel.Middle.X > side / 2 && panel.Middle.Y < layout.SideTop);

        // Without a wall that stands a good part of the depth there is only a hopper or a hatch girder.
        var walls = innerSide.Select(index => panels[index]).Where(panel => Math.Abs(panel.From.X - panel.To.X) < panel.Breadth / 4).ToList();
        bool isDouble = kind == FrameKind.Bottom ? tankTop.Length > 0 : walls.Sum(wall => wall.Breadth) > (layout.SideTop - floor) / 3;
        if (!isDouble) return null;
        var (outer, inner, span, height) = kind == FrameKind.Bottom
            ? (bottom, tankTop, side, floor - keel)
            : (Where(panel => panel.Type == PanelType.Side), innerSide, layout.SideTop - floor, side - walls.Max(wall => wall.Middle.X));
        var given = problem.Frames.GetValueOrDefault(kind);
        return new(kind, given.Span ?? span, given.Height ?? height, problem.Rules.FrameWeb(kind), outer, inner, outer.Concat(inner)
            .Max(index => pressures[index]));
    }

    /// <summary>Each skin's least thickness, with its stiffeners spread over it.</summary>
    public (double Outer, double Inner) Flanges(Strake[] strakes) => (Outer.Min(panel => strakes[panel].Smeared), Inner.Min(panel => strakes[panel].Smeared));

    public double Modulus(double spacing, (double Outer, double Inner) flanges) =>
        CrossSection.Of([new(null, flanges.Outer), new(Web, Height), new(null, flanges.Inner)], Dnv2013.FrameFlange(spacing, Span)).Modulus;
}
