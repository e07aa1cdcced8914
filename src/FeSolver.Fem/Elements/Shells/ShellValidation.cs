using System.Runtime.CompilerServices;
using FeSolver.Fem.Sections;
using static System.FormattableString;

namespace FeSolver.Fem.Elements.Shells;

/// <summary>Refuses shells that have no sound stiffness, and counts those whose shape costs accuracy.</summary>
internal sealed class ShellValidation(FeModel model, DiagnosticLog log)
{
    // A side, or a width, below this share of the longest side is nothing.
    private const double Collapsed = 1e-7;

    private const double Degrees = 180 / Math.PI;

    // Warp is the angle between the normals at opposite corners.
    private const double WarpWarned = 20, WarpRefused = 90, AspectWarned = 20, AngleWarned = 170;

    private readonly Tally warped = new(), slender = new(), blunt = new();

    public static void Run(FeModel model, DiagnosticLog log) => new ShellValidation(model, log).Run();

    private void Run()
    {
        var used = new bool[model.ShellSections.Length];
        double[] thicknesses = Array.ConvertAll(model.ShellSections, section => section.Thickness);
        for (int index = 0; index < model.Shells.Length; index++)
        {
            ref readonly var shell = ref model.Shells[index];
            used[shell.Section] = true;
            if ((ShapeFault(index) ?? ValueFault(shell, thicknesses[shell.Section])) is { } fault)
                log.Error(shell.Origin, Invariant($"shell element {shell.Id} {fault}"));
        }

        foreach (var section in model.ShellSections.Where((_, index) => used[index]))
        {
            if (SectionFault(section) is { } fault) log.Error(section.Origin, Invariant($"shell property {section.Id} {fault}"));
        }

        Report(warped, Invariant($"warped by more than {WarpWarned} degrees"), "refine the mesh there, or split them into triangles");
        Report(slender, Invariant($"more than {AspectWarned} times as long as wide"), "remesh there if their stresses matter");
        Report(blunt, Invariant($"with a corner of more than {AngleWarned} degrees"), "remesh there if their stresses matter");
    }

    private static string? SectionFault(ShellSection section)
    {
        if (section is LaminateSection laminate && !laminate.Plies.All(ply => ply.Thickness >= 0))
            return "has a ply of negative thickness; correct it";
        if (section is LaminateSection { Thickness: not > 0 }) return "has no thickness; give it a ply";
        var stiffness = new SectionStiffness(section);
        if (!stiffness.IsSound)
            return "has a stiffness that is negative or not a number; check its moduli, Poisson's ratios and coupling material";
        return stiffness.Matrix.Any(value => value != 0) ? null : "has no stiffness; give it a membrane or a bending material";
    }

    private string? ValueFault(in Shell shell, double thickness)
    {
        if (!double.IsFinite(shell.Offset + shell.MaterialAngle)) return "has an offset or a material angle that is not a number; correct it";
        if (shell.CornerThickness >= 0)
        {
            var (a, b, c, d) = model.CornerThicknesses[shell.CornerThickness];
            if (shell.D < 0) d = a;
            double least = Math.Min(Math.Min(a, b), Math.Min(c, d));
            thickness = least < 0 ? least : a + b + c + d;
        }

        return thickness > 0 && double.IsFinite(thickness) ? null : Invariant($"has a thickness of {thickness:G4}; give a positive one");
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private string? ShapeFault(int index)
    {
        var corners = Corners.Of(model, index);
        Span<Vec3> sides = stackalloc Vec3[4];
        double longest = 0, shortest = double.MaxValue;
        int shortSide = 0;
        for (int i = 0; i < corners.Count; i++)
        {
            sides[i] = corners.Side(i);
            double square = sides[i].Dot(sides[i]);
            longest = Math.Max(longest, square);
            if (square < shortest) (shortest, shortSide) = (square, i);
        }

        if (!double.IsFinite(longest * longest)) return "has a corner whose position is not a number, or is out of range; correct its nodes";
        if (shortest <= Collapsed * Collapsed * longest) return CollapsedSide(index, shortSide, Math.Sqrt(shortest));

        var vector = corners.AreaVector;
        double area = vector.Length, slightest = Collapsed * longest;
        bool ordinary = area > slightest;
        for (int i = 0; ordinary && i < corners.Count; i++)
        {
            // Corners of 10 to 170 degrees that lean little from the mean plane need no closer look.
            Vec3 before = sides[corners.Previous(i)], cross = before.Cross(sides[i]);
            double upright = cross.Dot(vector) / area, square = upright * upright;
            ordinary = upright > 0 && square > 0.031 * before.Dot(before) * sides[i].Dot(sides[i]) && square > 0.97 * cross.Dot(cross);
        }

        if (!ordinary && CornerFault(index, corners, slightest) is { } fault) return fault;
        double aspect = longest / (corners.Count == 3 ? 2 * area : area);
        if (aspect > AspectWarned) slender.Add(index, aspect);
        return null;
    }

    private string CollapsedSide(int index, int side, double length)
    {
        string nodes = Invariant($"node {NodeId(index, side)} to node {NodeId(index, (side + 1) % model.Shells[index].CornerCount)}");
        return Invariant($"is collapsed: its side from {nodes} has a length of {length:G3}; give it distinct corners, or use a triangle");
    }

    private string? CornerFault(int index, Corners corners, double slightest)
    {
        var crosses = Enumerable.Range(0, corners.Count).Select(corners.CrossAt).ToArray();
        var largest = crosses.MaxBy(cross => cross.Length);
        double area = corners.AreaVector.Length;
        if (largest.Length <= 2 * slightest)
            return Invariant($"is collapsed: its corners lie on a line, with an area of {area:G3}; move a node or remove the element");

        var normal = area > slightest ? corners.AreaVector.Unit : largest.Unit;
        if (crosses.Count(cross => cross.Dot(normal) < 0) > 1)
            return "is inverted (a bow-tie): two of its sides cross; list its nodes in order round its edge";

        int widest = Enumerable.Range(0, corners.Count).MaxBy(corner => corners.AngleAt(corner, normal));
        double angle = Degrees * corners.AngleAt(widest, normal);
        if (corners.Count == 4)
        {
            if (angle > 180 - Collapsed * Degrees)
                return Invariant($"is concave: its angle at node {NodeId(index, widest)} is {angle:0.#} degrees; keep it below 180, or use triangles");
            double cos = Math.Min(crosses[0].Unit.Dot(crosses[2].Unit), crosses[1].Unit.Dot(crosses[3].Unit));
            double warp = Degrees * Math.Acos(Math.Clamp(cos, -1, 1));
            if (warp > WarpRefused) return Invariant($"is warped by {warp:0} degrees; split it into triangles, or refine the mesh");
            if (warp > WarpWarned) warped.Add(index, warp);
        }

        if (angle > AngleWarned) blunt.Add(index, angle);
        return null;
    }

    private int NodeId(int shell, int corner) => model.Nodes[model.Shells[shell][corner]].Id;

    private void Report(Tally tally, string what, string advice)
    {
        if (tally.Count == 0) return;
        var worst = model.Shells[tally.Shell];
        string count = tally.Count == 1 ? "1 shell element" : Invariant($"{tally.Count} shell elements");
        log.Warn(worst.Origin, Invariant($"{count} {what}, the worst being element {worst.Id} at {tally.Worst:0.#}; {advice}"));
    }

    private sealed class Tally
    {
        public int Count { get; private set; }

        public int Shell { get; private set; }

        public double Worst { get; private set; }

        public void Add(int shell, double measure)
        {
            Count++;
            if (measure > Worst) (Shell, Worst) = (shell, measure);
        }
    }
}
