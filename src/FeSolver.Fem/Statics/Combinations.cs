using System.Runtime.CompilerServices;
using FeSolver.Fem.Elements;
using FeSolver.Fem.Results;
using FeSolver.Fem.Sections;
using FeSolver.Sparse;

namespace FeSolver.Fem.Statics;

/// <summary>Cases that are sums of earlier ones.</summary>
internal static class Combinations
{
    /// <summary>The cases with loads of their own that a case sums, each with its factor.</summary>
    public static IEnumerable<(LoadCase Loads, double Factor)> TermsOf(FeModel model, LoadCase loads) => loads.Combination.Length == 0 ? [(loads, 1)]
        : loads.Combination.SelectMany(term => TermsOf(model, model.Cases[term.Case]).Select(inner => (inner.Loads, inner.Factor * term.Factor)))
            .AggregateBy(term => term.Loads, 0.0, (sum, term) => sum + term.Item2).Select(term => (term.Key, term.Value));

    /// <summary>Fills in the result of each combination. Stresses come from the summed displacements, because a failure index does not add.</summary>
    public static void Add(ElementSet elements, CaseResult[] results, SolverOptions options)
    {
        List<Deformation> fields = [];
        for (int index = 0; index < results.Length; index++)
        {
            var loadCase = elements.Model.Cases[index];
            if (loadCase.Combination.Length == 0) continue;
            var sum = results[index] = Sum(loadCase, [.. loadCase.Combination.Select(part => (results[part.Case], part.Factor))]);
            fields.Add(new(sum.Displacements, null) { ShellStresses = sum.ShellStresses, PlyStresses = sum.PlyStresses });
        }

        ElementForces.Run(elements, [.. fields], options);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static CaseResult Sum(LoadCase loadCase, (CaseResult Result, double Factor)[] parts)
    {
        var first = parts[0].Result;
        var (displacements, beams) = (new double[first.Displacements.Length], new BeamForces[first.BeamForces.Length]);
        SortedDictionary<int, NodalLoad> reactions = [];
        Resultant applied = default, reaction = default;
        foreach (var (result, factor) in parts)
        {
            for (int i = 0; i < displacements.Length; i++) displacements[i] += factor * result.Displacements[i];
            for (int i = 0; i < beams.Length; i++) beams[i] += result.BeamForces[i] * factor;
            foreach (var (node, force, moment) in result.Reactions)
            {
                var before = reactions.GetValueOrDefault(node);
                reactions[node] = new(node, before.Force + force * factor, before.Moment + moment * factor);
            }

            applied = new(applied.Force + result.Applied.Force * factor, applied.Moment + result.Applied.Moment * factor);
            reaction = new(reaction.Force + result.Reaction.Force * factor, reaction.Moment + result.Reaction.Moment * factor);
        }

        return new(loadCase)
        {
            Displacements = displacements,
            Reactions = [.. reactions.Values],
            ShellStresses = new ShellStress[first.ShellStresses.Length],
            PlyStresses = new PlyStress[first.PlyStresses.Length],
            BeamForces = beams,
            Applied = applied,
            Reaction = reaction,
            Residual = parts.Max(part => part.Result.Residual),
        };
    }
}
