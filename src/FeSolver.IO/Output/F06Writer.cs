using System.Globalization;
using System.Text;
using FeSolver.Fem.Elements.Shells;
using FeSolver.Fem.Results;
using FeSolver.Fem.Sections;
using FeSolver.IO.Report.Html;
using FeSolver.IO.Results;
using static System.FormattableString;

namespace FeSolver.IO.Output;

/// <summary>Writes displacements, reactions and stresses in the columns that Nastran prints them in, for the scripts that read those.</summary>
internal sealed class F06Writer
{
    private const int LinesPerPage = 48;
    private const string PointHeading = "      POINT ID.   TYPE          T1             T2             T3             R1             R2             R3";

    private const string ShellHeading = """
          ELEMENT      FIBER               STRESSES IN ELEMENT COORD SYSTEM             PRINCIPAL STRESSES (ZERO SHEAR)
            ID.       DISTANCE           NORMAL-X       NORMAL-Y      SHEAR-XY       ANGLE         MAJOR           MINOR        VON MISES
        """;

    private const string BarHeading = """
                                         S T R E S S E S   I N   B A R   E L E M E N T S          ( C B A R )
          ELEMENT        SA1            SA2            SA3            SA4           AXIAL          SA-MAX         SA-MIN     M.S.-T
            ID.          SB1            SB2            SB3            SB4           STRESS         SB-MAX         SB-MIN     M.S.-C
        """;

    private const string RodHeading = """
                                             S T R E S S E S   I N   R O D   E L E M E N T S      ( C R O D )
               ELEMENT       AXIAL       SAFETY      TORSIONAL     SAFETY       ELEMENT       AXIAL       SAFETY      TORSIONAL     SAFETY
                 ID.        STRESS       MARGIN        STRESS      MARGIN         ID.        STRESS       MARGIN        STRESS      MARGIN
        """;

    private readonly TextWriter text;
    private readonly FeModel model;
    private readonly CancellationToken cancellation;
    private int page;

    private F06Writer(TextWriter text, FeModel model, CancellationToken cancellation) =>
        (this.text, this.model, this.cancellation) = (text, model, cancellation);

    public static void Write(Stream stream, Solution solution, CancellationToken cancellation)
    {
        using var text = new StreamWriter(stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true) { NewLine = "\n" };
        var writer = new F06Writer(text, solution.Model, cancellation);
        foreach (var result in solution.Cases) writer.WriteCase(result);
        text.WriteLine("1                                        * * * END OF JOB * * *");
    }

    // Thirteen columns, which leave two digits for the exponent.
    private static string Real(double value) => Math.Abs(value) < 1e-99 ? " 0.0         "
        : value.ToString("0.000000E+00", CultureInfo.InvariantCulture).PadLeft(13);

    private static string Reals(params double[] values) => string.Join("  ", values.Select(Real));

    private static string Fitted(string words, int width) => Markup.Printable(words).PadRight(width)[..width];

    private void WriteCase(CaseResult result)
    {
        var shells = Enumerable.Range(0, model.Shells.Length).OrderBy(shell => model.Shells[shell].Id).ToLookup(shell => model.Shells[shell].CornerCount);
        var beams = Enumerable.Range(0, model.Beams.Length).OrderBy(beam => model.Beams[beam].Id)
            .ToLookup(beam => model.BeamSections[model.Beams[beam].Section].IsRod);
        WriteTable(result.Case, $"{"",45}D I S P L A C E M E N T   V E C T O R\n \n{PointHeading}",
            Enumerable.Range(0, model.Nodes.Length).OrderBy(node => model.Nodes[node].Id)
                .Select(node => PointLine(node, result.Translation(node), result.Rotation(node))));
        WriteTable(result.Case, $"{"",31}F O R C E S   O F   S I N G L E - P O I N T   C O N S T R A I N T\n \n{PointHeading}",
            result.Reactions.OrderBy(reaction => model.Nodes[reaction.Node].Id).Select(reaction => PointLine(reaction.Node, reaction.Force, reaction.Moment)));
        WriteTable(result.Case, BarHeading, beams[false].SelectMany(beam => BarLines(beam, result.BeamForces[beam])));
        WriteTable(result.Case, $"{"",25}S T R E S S E S   I N   Q U A D R I L A T E R A L   E L E M E N T S   ( Q U A D 4 )\n{ShellHeading}",
            shells[4].SelectMany(shell => ShellLines(shell, result.ShellStresses[shell])));
        WriteTable(result.Case, RodHeading, beams[true].Select(rod => RodColumns(rod, result.BeamForces[rod])).Chunk(2).Select(pair => string.Concat(pair)));
        WriteTable(result.Case, $"{"",27}S T R E S S E S   I N   T R I A N G U L A R   E L E M E N T S   ( T R I A 3 )\n{ShellHeading}",
            shells[3].SelectMany(shell => ShellLines(shell, result.ShellStresses[shell])));
    }

    // The first column is Fortran's carriage control: 1 starts a page, and 0 leaves a line free.
    private void WriteTable(LoadCase loads, string heading, IEnumerable<string> lines)
    {
        foreach (string[] ofPage in lines.Chunk(LinesPerPage))
        {
            cancellation.ThrowIfCancellationRequested();
            text.WriteLine(Invariant($"1    {Fitted(model.Title, 90)} {$"FESOLVER {SummaryJson.Version}",-24}PAGE {++page,6}"));
            text.WriteLine(Invariant($"\n0    {Fitted(loads.Name, 103)} SUBCASE {loads.Id}\n \n{heading.ReplaceLineEndings("\n")}"));
            foreach (string line in ofPage) text.WriteLine(line.AsSpan().TrimEnd());
        }
    }

    private string PointLine(int node, Vec3 along, Vec3 about)
    {
        (along, about) = (model.AxesOf(node).ToLocal(along), model.AxesOf(node).ToLocal(about));
        return Invariant($"{model.Nodes[node].Id,14}      G     {Reals(along.X, along.Y, along.Z, about.X, about.Y, about.Z)}");
    }

    private string[] ShellLines(int shell, ShellStress stress)
    {
        double thickness = ShellGeometry.Thickness(model, shell);
        var (bottom, top) = model.ShellSections[model.Shells[shell].Section] switch
        {
            PlateSection plate => (plate.BottomFibre ?? -thickness / 2, plate.TopFibre ?? thickness / 2),
            LaminateSection { Bottom: { } own } laminate => (own * thickness / laminate.Thickness, (own / laminate.Thickness + 1) * thickness),
            _ => (-thickness / 2, thickness / 2),
        };
        return [Invariant($"0{model.Shells[shell].Id,8}{Face(bottom, stress.Bottom)}"), $"{"",9}{Face(top, stress.Top)}"];

        static string Face(double height, PlaneStress on)
        {
            double mean = (on.X + on.Y) / 2, angle = double.RadiansToDegrees(Math.Atan2(2 * on.XY, on.X - on.Y) / 2);
            return Invariant($"   {Real(height)}     {Reals(on.X, on.Y, on.XY)}   {angle,8:0.0000}   ")
                + Invariant($"{Real(mean + on.MaxShear)}   {Reals(mean - on.MaxShear, on.VonMises)}");
        }
    }

    // As in Nastran, S1 to S4 are the bending stresses alone, and the extremes add the axial stress to them.
    private string[] BarLines(int beam, BeamForces forces)
    {
        var section = model.BeamSections[model.Beams[beam].Section];
        return [Invariant($"0{model.Beams[beam].Id,8}   {End(section.PropertiesAt(0), forces.A, true)}"),
            $"{"",12}{End(section.PropertiesAt(1), forces.B, false)}"];

        static string End(SectionProperties at, SectionForces on, bool showsAxial)
        {
            double axial = BeamStress.Normal(at, on, at.Centroid);
            double[] bending = [.. Enumerable.Range(0, 4)
                .Select(point => point < at.StressPoints.Length ? BeamStress.Normal(at, on with { Axial = 0 }, at.StressPoints[point]) : 0)];
            return $"{Reals(bending)}  {(showsAxial ? Real(axial) : ""),13}  {Reals(axial + bending.Max(), axial + bending.Min())}";
        }
    }

    private string RodColumns(int rod, BeamForces forces)
    {
        var (section, mean) = (model.BeamSections[model.Beams[rod].Section].Properties, (forces.A + forces.B) * 0.5);
        return Invariant($"{model.Beams[rod].Id,14}   {Real(BeamStress.Normal(section, mean, section.Centroid))}")
            + Invariant($"{"",12}{Real(mean.Torque * section.StressPerTorque)}{"",7}");
    }
}
