using MathNet.Numerics.LinearAlgebra;
using static System.FormattableString;

namespace FeSolver.Fem.Assembly;

/// <summary>A factor on a freedom, which is numbered six to a node and lies along the node's own axes.</summary>
internal readonly record struct Term(int Freedom, double Factor);

/// <summary>A few freedoms, each as a sum over other freedoms.</summary>
/// <param name="Source">What made it, in the user's words.</param>
internal sealed record Dependence(string Source, Origin Origin, int[] Freedoms, Term[][] Rows)
{
    /// <summary>The node with whose rotation its arms turn: a link's leader or a spreader's reference; -1 if there is none.</summary>
    public int Pivot { get; init; } = -1;
}

/// <summary>Turns rigid links, load spreaders and linear ties into equations.</summary>
internal static class TieEquations
{
    // A direction of the least-squares fit is undetermined below this share of the best determined.
    private const double Undetermined = 1e-11;

    public static List<Dependence> Of(FeModel model, Restraints restraints, DiagnosticLog log)
    {
        List<Dependence> all = [];
        foreach (var link in model.RigidLinks) all.AddRange(Of(model, link));
        foreach (var spreader in model.Spreaders) log.Attempt(() => all.Add(Of(model, spreader)));
        foreach (var tie in restraints.Ties) log.Attempt(() => all.Add(Of(tie)));
        return all;
    }

    private static IEnumerable<int> Each(Freedoms freedoms) => Enumerable.Range(0, 6).Where(freedom => ((int)freedoms >> freedom & 1) != 0);

    /// <summary>Drops the factors that turned axes leave in place of zero: they would pass for stiffness at an idle freedom.</summary>
    private static Term[] WithoutRounding(Term[] row, double lever)
    {
        double Size(Term term) => Math.Abs(term.Factor) / (term.Freedom % 6 < 3 ? 1 : lever);
        double least = 1e-13 * row.Select(Size).DefaultIfEmpty().Max();
        return Array.FindAll(row, term => Size(term) > least);
    }

    private static Dependence Of(LinearTie tie)
    {
        if (tie.Terms is not [{ Factor: not 0 } first, .. var others] || !tie.Terms.All(term => double.IsFinite(term.Factor / first.Factor)))
            throw new InputException(tie.Origin, "a multi-point constraint has a first factor of zero, or one that is not a number; correct it");
        Term[] row = [.. others.Where(term => term.Factor != 0).Select(term => new Term(6 * term.Node + term.Freedom, -term.Factor / first.Factor))];
        return new("a multi-point constraint", tie.Origin, [6 * first.Node + first.Freedom], [row]);
    }

    private static IEnumerable<Dependence> Of(FeModel model, RigidLink link)
    {
        string source = Invariant($"rigid element {link.Id}");
        var leader = model.AxesOf(link.Leader);
        var weights = new double[6];
        foreach (int node in link.Followers.Distinct())
        {
            foreach (int freedom in Each(link.Freedoms))
            {
                var arm = model.Nodes[node].Position - model.Nodes[link.Leader].Position;
                RigidMotion.Weights(leader.ToLocal(model.AxesOf(node)[freedom % 3]), freedom >= 3, leader.ToLocal(arm), weights);
                Term[] row = WithoutRounding([.. weights.Select((weight, i) => new Term(6 * link.Leader + i, weight))], arm == default ? 1 : arm.Length);
                yield return new(source, link.Origin, [6 * node + freedom], [row]) { Pivot = link.Leader };
            }
        }
    }

    private static Dependence Of(FeModel model, LoadSpreader spreader)
    {
        string source = Invariant($"load spreader {spreader.Id}");
        var nodes = spreader.Nodes;
        if (!nodes.All(node => node.Weight >= 0 && double.IsFinite(node.Weight)) || !nodes.Any(node => node.Weight > 0))
            throw new InputException(spreader.Origin, $"{source} has no nodes, or a weight that is negative or not a number; give it nodes with positive weights");

        // The fit is made about the middle of the nodes and in units of their spread, so that its rank means something.
        Vec3 At(int node) => model.Nodes[node].Position;
        Vec3 reference = At(spreader.Reference), middle = nodes.Aggregate(Vec3.Zero, (sum, node) => sum + At(node.Node)) / nodes.Length;
        double reach = nodes.Average(node => At(node.Node).DistanceTo(reference)), spread = nodes.Max(node => At(node.Node).DistanceTo(middle));
        if (reach == 0) reach = 1;
        if (spread <= 1e-9 * reach) spread = reach;
        Vector<double> Shape(int node, int freedom)
        {
            var weights = new double[6];
            RigidMotion.Weights(model.AxesOf(node)[freedom % 3] / (freedom >= 3 ? spread : 1), freedom >= 3, (At(node) - middle) / spread, weights);
            return CreateVector.Dense(weights);
        }

        var samples = nodes.SelectMany(node => Each(node.Freedoms).Select(freedom =>
            (Freedom: 6 * node.Node + freedom, Weight: node.Weight * (freedom >= 3 ? reach * reach : 1), Shape: Shape(node.Node, freedom)))).ToList();
        var normal = CreateMatrix.Dense(6, 6, (i, j) => samples.Sum(sample => sample.Weight * (sample.Shape[i] * sample.Shape[j])));
        var modes = normal.Evd(Symmetricity.Symmetric);
        double least = Undetermined * modes.EigenValues.Max(value => value.Real);

        Term[] Row(int freedom)
        {
            var wanted = Shape(spreader.Reference, freedom);
            var fit = CreateVector.Dense<double>(6);
            foreach (var (value, mode) in modes.EigenValues.Zip(modes.EigenVectors.EnumerateColumns()))
            {
                if (value.Real > least) fit += mode * (mode * wanted / value.Real);
                else if (Math.Abs(mode * wanted) > 1e-5 * wanted.L2Norm())
                    throw new InputException(spreader.Origin, $"{source} cannot carry {ModelWords.Freedom(model, 6 * spreader.Reference + freedom)}: "
                        + "its nodes are too few or lie on a line; add a node off that line, or a rotation to the freedoms that it fits");
            }

            return WithoutRounding([.. samples.Select(sample => new Term(sample.Freedom, sample.Weight * (fit * sample.Shape)))], spread);
        }

        int[] freedoms = [.. Each(spreader.Freedoms)];
        var fitted = new Dependence(source, spreader.Origin, [.. freedoms.Select(freedom => 6 * spreader.Reference + freedom)], [.. freedoms.Select(Row)])
        {
            Pivot = spreader.Freedoms.HasFlag(Freedoms.Rotations) ? spreader.Reference : -1,
        };
        return spreader.Eliminated.Length == 0
            ? fitted
            : SolvedFor(fitted, [.. spreader.Eliminated.SelectMany(node => Each(node.Freedoms).Select(freedom => 6 * node.Node + freedom)).Distinct()], spread);
    }

    /// <summary>The same equations, solved for other freedoms.</summary>
    /// <param name="lever">The length that makes a rotation comparable with a translation.</param>
    private static Dependence SolvedFor(Dependence given, int[] chosen, double lever)
    {
        Term[][] sums = [.. given.Rows.Zip(given.Freedoms, (row, freedom) => row.Append(new(freedom, -1)).ToArray())];
        double Length(int freedom) => freedom % 6 < 3 ? 1 : lever;
        var square = CreateMatrix.Dense(sums.Length, sums.Length, (i, j) => j >= chosen.Length ? 0
            : sums[i].Where(term => term.Freedom == chosen[j]).Sum(term => term.Factor) * Length(given.Freedoms[i]) / Length(chosen[j]));
        if (chosen.Length != sums.Length || !(square.Svd(computeVectors: false).S.Minimum() > 1e-9))
            throw new InputException(given.Origin, Invariant(
                $"{given.Source} cannot be solved for the freedoms chosen as dependent (UM); choose {sums.Length} of its own that its equations determine"));

        var inverse = square.Inverse();
        Term[] Row(int j) =>
        [
            .. sums.SelectMany((sum, i) => sum.Where(term => !chosen.Contains(term.Freedom))
                .Select(term => term with { Factor = -term.Factor * inverse[j, i] * Length(given.Freedoms[i]) / Length(chosen[j]) })),
        ];
        return given with { Freedoms = chosen, Rows = [.. Enumerable.Range(0, chosen.Length).Select(Row)] };
    }
}
