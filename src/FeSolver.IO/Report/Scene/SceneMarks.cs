using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
using FeSolver.Fem.Elements.Beams;
using FeSolver.Fem.Elements.Shells;
using FeSolver.Fem.Statics;
using FeSolver.IO.Report.Html;

namespace FeSolver.IO.Report.Scene;

/// <summary>Arrows for loads and wedges for supports. Where they would crowd, the largest stands for its neighbours.</summary>
internal sealed class SceneMarks
{
    private const double LoadsAcross = 36, SupportsAcross = 80;

    private readonly SceneMesh mesh;
    private readonly Grid grid;
    private readonly Dictionary<(int, int, int, int), (Kind Kind, Vec3 At, Vec3 Vector)> marks = [];

    private SceneMarks(SceneMesh mesh, double across) => (this.mesh, grid) = (mesh, new(mesh.Across / across));

    // In the order of Viewer/marks.js.
    private enum Kind { HeldTranslation, HeldRotation, Pressure, Force, Moment, LineLoad, Acceleration, Enforced }

    public static JsonObject Supports(FeModel model, SceneMesh mesh, Restraints restraints)
    {
        var marks = new SceneMarks(mesh, SupportsAcross);
        foreach (var (node, held, _) in restraints.Supports)
        {
            for (int freedom = 0; freedom < 6; freedom++)
            {
                if (((int)held >> freedom & 1) != 0)
                    marks.Add(freedom < 3 ? Kind.HeldTranslation : Kind.HeldRotation, model.Nodes[node].Position, model.AxesOf(node)[freedom % 3]);
            }
        }

        return marks.ToJson();
    }

    public static JsonObject Loads(FeModel model, SceneMesh mesh, LoadCase loads)
    {
        var marks = new SceneMarks(mesh, LoadsAcross);
        Vec3 acceleration = default;
        foreach (var (term, factor) in Combinations.TermsOf(model, loads))
        {
            acceleration += factor * term.Acceleration;
            foreach (var pressure in term.Pressures)
                marks.Add(Kind.Pressure, ShellGeometry.Centre(model, pressure.Shell), factor * Traction(model, pressure));
            foreach (var (node, force, moment) in term.NodalLoads)
            {
                marks.Add(Kind.Force, model.Nodes[node].Position, factor * force);
                marks.Add(Kind.Moment, model.Nodes[node].Position, factor * moment);
            }

            foreach (var (beam, start, end, atStart, atEnd, isMoment) in term.BeamLoads)
            {
                var kind = isMoment ? Kind.Moment : start == end ? Kind.Force : Kind.LineLoad;
                marks.Add(kind, BeamGeometry.Of(model, beam).At((start + end) / 2), factor * (start == end ? atStart : (atStart + atEnd) / 2));
            }

            foreach (var (node, freedom, value, _) in term.Enforced)
                marks.Add(Kind.Enforced, model.Nodes[node].Position, factor * value * model.AxesOf(node)[freedom % 3]);
        }

        marks.Add(Kind.Acceleration, mesh.Middle, acceleration);
        return marks.ToJson();
    }

    /// <summary>The mean force on a unit of the shell's area.</summary>
    public static Vec3 Traction(FeModel model, Pressure pressure)
    {
        ref readonly var shell = ref model.Shells[pressure.Shell];
        double mean = (pressure.A + pressure.B + pressure.C + (shell.D < 0 ? 0 : pressure.D)) / shell.CornerCount;
        return mean * (pressure.Direction == default ? ShellGeometry.Normal(model, pressure.Shell) : pressure.Direction);
    }

    private void Add(Kind kind, Vec3 at, Vec3 vector)
    {
        if (!(vector.Length > 0)) return;
        ref var mark = ref CollectionsMarshal.GetValueRefOrAddDefault(marks, grid.KeyOf(at, vector, (int)kind), out _);
        if (vector.Length > 1.001 * mark.Vector.Length) mark = (kind, at, vector);
    }

    // Each kind has its own unit, so each is scaled to its own largest.
    private JsonObject ToJson()
    {
        var all = marks.Values.GroupBy(mark => mark.Kind).SelectMany(kind =>
        {
            double largest = kind.Max(mark => mark.Vector.Length);
            return kind.Select(mark => mark with { Vector = mark.Vector / largest }).Where(mark => mark.Vector.Length > 0.01);
        }).ToList();
        return new()
        {
            ["kinds"] = PackedIntegers.Of([.. all.Select(mark => (int)mark.Kind)]),
            ["places"] = mesh.PackPlaces(all.Select(mark => mark.At)),
            ["vectors"] = SceneMesh.Pack(all.Select(mark => mark.Vector), 1e-3),
        };
    }
}
