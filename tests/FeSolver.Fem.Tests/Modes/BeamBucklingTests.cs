using FeSolver.Fem.Geometry;
using FeSolver.Fem.Model;
using FeSolver.Fem.Sections;
using FeSolver.Fem.Tests.Elements;
using MathNet.Numerics.RootFinding;
using static FeSolver.Fem.Model.Freedoms;
using static FeSolver.Fem.Tests.Elements.BeamModels;
using static FeSolver.Fem.Tests.Elements.ShellModels;
using static FeSolver.Fem.Tests.Modes.ModalModels;

namespace FeSolver.Fem.Tests.Modes;

/// <summary>Unless a test names another source, its values are from Timoshenko and Gere, Theory of Elastic Stability.</summary>
public sealed class BeamBucklingTests
{
    private const double Length = 4000, Euler = Math.PI * Math.PI * Young * InertiaY / (Length * Length);
    private const Freedoms Fork = T2 | T3 | R1;

    // So deep that it does not bend in its own plane before it buckles out of it.
    private static readonly SectionProperties Deep = new(Area, 1e3 * InertiaY, InertiaY, Torsion);
    private static readonly double Lateral = Math.Sqrt(Young * InertiaY * Shear * Torsion);

    private static LoadCase Pushed(LoadCase held, int node) => held with { NodalLoads = [new(node, -Vec3.UnitX)] };

    [Theory]
    [InlineData((int)(Translations | R1), (int)(T2 | T3), 1)]
    [InlineData((int)All, (int)None, 0.25)]
    [InlineData((int)All, (int)(T2 | T3), 2.045748)]
    [InlineData((int)All, (int)(All & ~T1), 4)]
    public void Euler_columns_converge_with_the_fourth_power(int foot, int head, double share) => Converges(
        share * Euler, n => Line(Slender, Length, n).Factor(Pushed(Held((0, (Freedoms)foot), (n, (Freedoms)head)), n)), 8, order: 4, error: 1e-3);

    [Fact]
    public void A_column_has_its_modes_in_both_planes_in_order()
    {
        double[] found = Line(Slender, Length, 24).Buckle(Pushed(Held((0, Fork | T1), (24, Fork)), 24), 5).Values();
        Assert.All(new double[] { 1, 4, 4, 9, 16 }.Zip(found), pair => Near(pair.First * Euler, pair.Second, 1e-3));
    }

    [Fact]
    public void Pins_release_a_column_from_its_clamps()
    {
        var column = Line(Slender, Length, 8).WithBeams(beam => beam with { PinsA = beam.A == 0 ? R2 | R3 : None, PinsB = beam.B == 8 ? Rotations : None });
        Near(Euler, column.Factor(Pushed(Held((0, All), (8, All & ~T1)), 8)), 1e-3);
    }

    [Fact]
    public void Shear_lowers_the_load_as_Engesser_says()
    {
        const double ShearFactor = 0.002;
        var column = Line(Slender with { ShearFactorY = 1, ShearFactorZ = ShearFactor }, Length, 32);
        Near(1 / (1 / Euler + 1 / (ShearFactor * Shear * Area)), column.Factor(Pushed(Held((0, Fork | T1), (32, Fork)), 32)), 1e-3);
    }

    [Fact]
    public void A_mast_buckles_under_its_own_weight() => Near(7.8373 * Young * InertiaY / Math.Pow(Length, 3),
        Density * Area * Line(Slender, Length, 8).Factor(Held((0, All)) with { Acceleration = -Vec3.UnitX }), 1e-3);

    [Fact]
    public void A_portal_frame_on_pins_sways()
    {
        const double Span = 6000;
        double root = Brent.FindRoot(kh => kh * Math.Tan(kh) - 6 * Length / Span, 0.1, 1.57, 1e-12);
        double Factor(int n)
        {
            IEnumerable<Vec3> Leg(Vec3 from, Vec3 to) => Enumerable.Range(0, n).Select(i => Vec3.Lerp(from, to, (double)i / n));
            Vec3 a = default, b = new(0, 0, Length), c = new(Span, 0, Length), d = new(Span, 0, 0);
            var frame = Chain(Section(Slender with { Area = 1e4 * Area }), Vec3.UnitY, [.. Leg(a, b), .. Leg(b, c), .. Leg(c, d), d]);
            var held = Held([.. Enumerable.Range(0, 3 * n + 1).Select(node => (node, T2 | R1 | R3)), (0, Translations), (3 * n, Translations)]);
            return frame.Factor(held with { NodalLoads = [new(n, -Vec3.UnitZ), new(2 * n, -Vec3.UnitZ)] });
        }

        Converges(root * root * Young * InertiaY / (Length * Length), Factor, 4, order: 4, error: 1e-3);
    }

    [Fact]
    public void A_beam_under_uniform_moment_buckles_sideways() => Converges(Math.PI * Lateral / Length,
        n => Line(Deep, Length, n).Factor(Held((0, Fork | T1), (n, Fork)) with { NodalLoads = [new(0, default, Vec3.UnitZ), new(n, default, -Vec3.UnitZ)] }),
        16, order: 2, error: 5e-3);

    [Fact]
    public void A_cantilever_with_an_end_load_buckles_sideways() => Converges(4.0126 * Lateral / (Length * Length),
        n => Line(Deep, Length, n).Factor(Held((0, All)) with { NodalLoads = [new(n, -Vec3.UnitY)] }), 16, order: 2, error: 5e-3);

    [Fact]
    public void A_span_load_buckles_a_beam_sideways()
    {
        BeamLoad[] loads = [.. Enumerable.Range(0, 16).Select(beam => new BeamLoad(beam, 0, 1, -Vec3.UnitY, -Vec3.UnitY))];
        Near(28.3 * Lateral / Math.Pow(Length, 3), Line(Deep, Length, 16).Factor(Held((0, Fork | T1), (16, Fork)) with { BeamLoads = loads }), 5e-3);
    }

    [Theory]
    [InlineData(60, true)]
    [InlineData(-60, true)]
    [InlineData(60, false)]
    [InlineData(-60, false)]
    public void A_load_above_the_axis_buckles_a_beam_sooner_on_an_offset_or_a_rigid_link(double height, bool onOffset)
    {
        const int N = 32;
        var arm = Vec3.UnitY * height;
        var beam = Line(Deep, Length, N);
        beam = onOffset
            ? beam.WithBeams(one =>
                one with { OffsetB = one.B == N ? -arm : default }) with
            { Nodes = [.. beam.Nodes[..N], new(N + 1, Vec3.UnitX * Length + arm)] }
            : beam.WithNodes(Vec3.UnitX * Length + arm) with { RigidLinks = [new(1, N, All, [N + 1])] };
        double expected = 4.0126 * Lateral / (Length * Length) * (1 - height / Length * Math.Sqrt(Young * InertiaY / (Shear * Torsion)));
        Near(expected, beam.Factor(Held((0, All)) with { NodalLoads = [new(beam.Nodes.Length - 1, -Vec3.UnitY)] }), 2e-3);
    }

    // Trahair, Flexural-Torsional Buckling of Structures: M = Py (β / 2 + sqrt(β^2 / 4 + G J / Py)) without warping.
    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void A_tee_is_stronger_with_its_flange_in_compression(int sign)
    {
        const double Web = 194, Thickness = 6, Flange = 80;
        var tee = SectionShapes.Tee(Web + Thickness, Flange, Thickness, Thickness);
        double foot = tee.Foot.Y - tee.Centroid.Y;
        double Third(double from, double to, double width) =>
            width * (Math.Pow(to, 4) - Math.Pow(from, 4)) / 4 + Math.Pow(width, 3) * (to * to - from * from) / 24;
        double third = Third(foot, foot + Web, Thickness) + Third(foot + Web, foot + Web + Thickness, Flange);
        double beta = -sign * (third / tee.InertiaZ + 2 * tee.Centroid.Y), euler = Math.PI * Math.PI * Young * tee.InertiaY / (Length * Length);
        double expected = euler * (beta / 2 + Math.Sqrt(beta * beta / 4 + Shear * tee.Torsion / euler));
        NodalLoad[] moments = [new(0, default, Vec3.UnitZ * -sign), new(32, default, Vec3.UnitZ * sign)];
        Near(expected, Line(tee, Length, 32).Factor(Held((0, Fork | T1), (32, Fork)) with { NodalLoads = moments }), 5e-3);
    }

    [Fact]
    public void A_strut_whose_shear_centre_is_off_its_centroid_bends_and_twists_together()
    {
        const double Aside = 40;
        var section = new SectionProperties(Area, InertiaZ, InertiaY, 1e4) { Centroid = new(Aside, 0) };
        var strut = Line(section, Length, 32).WithBeams(beam => beam with { OffsetA = Vec3.UnitY * -Aside, OffsetB = Vec3.UnitY * -Aside });
        double radius = (InertiaY + InertiaZ) / Area + Aside * Aside, twisting = Shear * section.Torsion / radius, share = 1 - Aside * Aside / radius;
        double sum = Euler + twisting, expected = (sum - Math.Sqrt(sum * sum - 4 * share * Euler * twisting)) / (2 * share);
        Near(expected, strut.Factor(Pushed(Held((0, Fork | T1), (32, Fork)), 32)), 1e-3);
    }

    // Argyris and others (1979): the corner must pass its moment on while it turns, which tells wrong theories from right ones.
    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void A_right_angled_frame_under_end_moments_buckles_as_a_straight_beam_does(int sign)
    {
        const int N = 16;
        Vec3 a = default, b = new(Length, Length, 0), c = new(2 * Length, 0, 0);
        IEnumerable<Vec3> Leg(Vec3 from, Vec3 to) => Enumerable.Range(0, N).Select(i => Vec3.Lerp(from, to, (double)i / N));
        var frame = Chain(Section(Deep), Vec3.UnitY, [.. Leg(a, b), .. Leg(b, c), c]);
        var held = Held((0, Translations | R1 | R2), (2 * N, T2 | T3 | R1 | R2));
        double factor = frame.Factor(held with { NodalLoads = [new(0, default, Vec3.UnitZ * sign), new(2 * N, default, Vec3.UnitZ * -sign)] });
        Near(Math.PI * Lateral / b.Length, factor, 1e-2);
    }

    // Ziegler, Principles of Structural Stability: 8.9868 E I / L between clamps.
    [Fact]
    public void A_shaft_buckles_under_torque() => Near(8.9868 * Young * InertiaY / Length,
        Line(Slender with { InertiaZ = InertiaY }, Length, 16)
            .Factor(Held((0, All), (16, T2 | T3 | R2 | R3)) with { NodalLoads = [new(16, default, Vec3.UnitX)] }), 1e-3);

    [Fact]
    public void A_leaning_rod_takes_its_share_of_a_spring()
    {
        const double Stiffness = 25;
        var rod = Chain(Section(Slender) with { IsRod = true }, default, default, Vec3.UnitX * Length) with { Springs = [new(1, 1, 1, -1, 0, Stiffness)] };
        Near(Stiffness * Length, rod.Factor(Pushed(Held((0, All), (1, T3)), 1)), 1e-9);
    }
}
