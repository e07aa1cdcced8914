using System.Text.Json.Nodes;
using FeSolver.Fem.Elements.Shells;
using FeSolver.Fem.Modes;
using FeSolver.Fem.Results;
using FeSolver.Fem.Sections;
using FeSolver.Fem.Statics;
using FeSolver.IO.Report.Html;
using FeSolver.IO.Results;
using FeSolver.Ship.Meshing;

namespace FeSolver.IO.Report.Scene;

/// <summary>The values that colour the cells. Each is rounded once, to the decimals that the viewer then shows.</summary>
internal sealed class SceneFields(SceneCells cells, DeckUnits units)
{
    private const int MostDetailedResults = 600_000, UsageDecimals = 3, ShapeDecimals = 2;

    private readonly FeModel model = cells.Model;
    private readonly int shells = cells.Model.Shells.Length;

    // The stress components, the mid-plane and a further digit treble the file.
    private readonly bool isDetailed = cells.CellOf == null && (long)cells.Count * cells.Model.Cases.Length <= MostDetailedResults;

    /// <summary>Those that no case changes, and the envelopes that a command gave.</summary>
    public JsonObject OfModel(MeshQuality quality, IEnumerable<UsageField> given)
    {
        JsonObject fields = [];
        if (shells > 0)
        {
            double[] thicknesses = Array.ConvertAll(model.ShellSections, section => section.Thickness);
            fields["thickness"] = Pack(OnShells(shell => model.Shells[shell].CornerThickness < 0
                ? thicknesses[model.Shells[shell].Section] : ShellGeometry.Thickness(model, shell)), 1);
            fields["quality"] = PackTo(0, OnShells(shell => (int)quality.Bands[shell]));
        }

        if (cells.CellOf != null)
            fields["elements"] = PackTo(0, [.. cells.CellOf.CountBy(cell => cell).OrderBy(cell => cell.Key).Select(cell => (double)cell.Value)]);
        AddGiven(fields, given);
        return fields;
    }

    public JsonObject OfCase(LoadCase loads, CaseResult? result, IEnumerable<UsageField> given)
    {
        JsonObject fields = [];
        if (PressuresOf(loads) is { } pressures)
        {
            double scale = units == DeckUnits.Unstated ? 1 : 1e3 / (units.Millimetre * units.Millimetre);
            fields["pressure"] = Pack(OnShells(shell => pressures[shell] == default ? double.NaN : scale * pressures[shell].Length));
        }

        AddGiven(fields, given);
        if (result == null) return fields;

        AddStresses(fields, result);
        fields["displacement"] = Pack(LargestAtNodes(result.Translation), isDetailed ? 1 : 0);
        return fields;
    }

    /// <summary>How far each cell moves, or turns if nothing moves, as a share of the mode's peak.</summary>
    public JsonObject OfMode(Mode mode) => new() { ["mode_shape"] = PackTo(ShapeDecimals, LargestAtNodes(mode.Peak.Turns ? mode.Rotation : mode.Translation)) };

    private double[] LargestAtNodes(Func<int, Vec3> ofNode)
    {
        double[] moves = [.. Enumerable.Range(0, model.Nodes.Length).Select(node => ofNode(node).Length)];
        return cells.Highest(element =>
        {
            if (element >= shells) return Math.Max(moves[model.Beams[element - shells].A], moves[model.Beams[element - shells].B]);
            ref readonly var shell = ref model.Shells[element];
            return Math.Max(Math.Max(moves[shell.A], moves[shell.B]), Math.Max(moves[shell.C], moves[shell[shell.CornerCount - 1]]));
        });
    }

    // Four figures of the largest value and two of a usual one, so that a singular peak does not blunt the rest.
    private static JsonObject Pack(double[] values, int moreDigits = 0)
    {
        var (largest, sum, count) = (0.0, 0.0, 0);
        foreach (double value in values)
        {
            if (double.IsFinite(value)) (largest, sum, count) = (Math.Max(largest, Math.Abs(value)), sum + Math.Abs(value), count + 1);
        }

        if (largest < 1e-90) return PackTo(0, values);
        int ofLargest = 3 - (int)Math.Floor(Math.Log10(largest)), ofMean = 1 - (int)Math.Floor(Math.Log10(sum / count));
        return PackTo(Math.Clamp(ofMean, ofLargest, ofLargest + 3) + moreDigits, values);
    }

    private static JsonObject PackTo(int decimals, double[] values)
    {
        double scale = Math.Pow(10, decimals);
        var codes = Array.ConvertAll(values,
            value => double.IsNaN(value) ? PackedIntegers.Blank : (int)Math.Round(Math.Clamp(value * scale, -int.MaxValue, int.MaxValue)));
        return new() { ["decimals"] = decimals, ["values"] = PackedIntegers.Of(codes) };
    }

    private double[] OnShells(Func<int, double> valueOf) => cells.Highest(element => element < shells ? valueOf(element) : double.NaN);

    private void AddGiven(JsonObject fields, IEnumerable<UsageField> given)
    {
        foreach (var (name, _, values) in given)
        {
            fields[name] = PackTo(UsageDecimals, cells.Highest(element => Figures.Unmistakable(values[element])));
        }
    }

    private void AddStresses(JsonObject fields, CaseResult result)
    {
        var stresses = result.ShellStresses;
        int moreDigits = isDetailed ? 1 : 0;
        double[] bottom = OnShells(shell => stresses[shell].Bottom.VonMises), top = OnShells(shell => stresses[shell].Top.VonMises);
        double[] beams = cells.Highest(element => element < shells ? double.NaN : CasePeaks.VonMisesOf(model, result, element));
        (fields["bottom"], fields["top"], fields["beam"]) = (Pack(bottom, moreDigits), Pack(top, moreDigits), Pack(beams, moreDigits));
        if (cells.CellOf is { } cellOf)
        {
            double OwnIdAtPeak(int element, int cell) =>
                CasePeaks.VonMisesOf(model, result, element) >= (element < shells ? Math.Max(bottom[cell], top[cell]) : beams[cell])
                    ? cells.IdOf(element) : double.NaN;
            fields["peak_element"] = PackTo(0, cells.Highest(element => OwnIdAtPeak(element, cellOf[element])));
        }

        if (!isDetailed || shells == 0) return;
        fields["middle"] = Pack(OnShells(shell => stresses[shell].Membrane.VonMises), moreDigits);
        (string, Func<int, PlaneStress>)[] faces = [("bottom", shell => stresses[shell].Bottom), ("top", shell => stresses[shell].Top)];
        foreach (var (face, on) in faces)
        {
            // To the decimals of the face's von Mises stress, or a component that is round-off would be shown in full.
            int decimals = (int)fields[face]!["decimals"]!;
            fields[$"{face}_sx"] = PackTo(decimals, OnShells(shell => on(shell).X));
            fields[$"{face}_sy"] = PackTo(decimals, OnShells(shell => on(shell).Y));
            fields[$"{face}_txy"] = PackTo(decimals, OnShells(shell => on(shell).XY));
        }
    }

    private Vec3[]? PressuresOf(LoadCase loads)
    {
        Vec3[]? sums = null;
        foreach (var (term, factor) in Combinations.TermsOf(model, loads))
        {
            foreach (var pressure in term.Pressures) (sums ??= new Vec3[shells])[pressure.Shell] += factor * SceneMarks.Traction(model, pressure);
        }

        return sums;
    }
}
