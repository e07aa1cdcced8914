using FeSolver.Fem.Assembly;
using FeSolver.Fem.Elements;
using FeSolver.Fem.Results;
using FeSolver.Fem.Statics;
using FeSolver.Sparse;

namespace FeSolver.Fem.Modes.Matrices;

/// <summary>A rigid arm that turns with a node, and the force that its end exerts.</summary>
internal readonly record struct RigidArm(int Node, Vec3 Force, Vec3 Arm);

/// <summary>The loaded arms of a solved case that are no part of a shell or a beam. Such an arm in compression topples, as a strut does.</summary>
internal static class RigidArms
{
    public static List<RigidArm> Of(ElementSet elements, CaseResult result, Vec3 acceleration, SolverOptions options)
    {
        var model = elements.Model;
        List<RigidArm> arms = [.. model.Masses.Select(mass => new RigidArm(mass.Node, acceleration * -mass.Mass, mass.Offset))];
        foreach (var bush in model.Bushes) AddBush(model, bush, result, arms);
        if (model.RigidLinks.Length + model.Spreaders.Length > 0) AddLinks(model, result.Case.Restraints, Unbalance(elements, result, options), arms);
        arms.RemoveAll(arm => arm.Arm == default || arm.Force == default);
        return arms;
    }

    private static void AddBush(FeModel model, Bush bush, CaseResult result, List<RigidArm> arms)
    {
        Vec3 Arm(int node) => bush.Position - model.Nodes[node].Position;
        Vec3 Moved(int node) => node < 0 ? default : result.Translation(node) + result.Rotation(node).Cross(Arm(node));
        var stretch = bush.Axes.ToLocal(Moved(bush.NodeA) - Moved(bush.NodeB));
        var force = bush.Axes.ToBasic(new(stretch.X * bush.Stiffness[0], stretch.Y * bush.Stiffness[1], stretch.Z * bush.Stiffness[2]));
        arms.Add(new(bush.NodeA, force, Arm(bush.NodeA)));
        if (bush.NodeB >= 0) arms.Add(new(bush.NodeB, -force, Arm(bush.NodeB)));
    }

    /// <summary>The loads less K u: at a dependent freedom, what its tie must carry.</summary>
    private static double[] Unbalance(ElementSet elements, CaseResult result, SolverOptions options)
    {
        var assembly = new LoadAssembly(elements);
        var loads = new double[result.Displacements.Length];
        foreach (var (term, factor) in Combinations.TermsOf(elements.Model, result.Case))
        {
            double[] forces = assembly.Assemble(term).Forces;
            for (int i = 0; i < loads.Length; i++) loads[i] += factor * forces[i];
        }

        ElementForces.Run(elements, [new(result.Displacements, loads)], options);
        return loads;
    }

    /// <summary>Passes each tie's force on to the freedoms that it depends on, from the far end of each chain.</summary>
    private static void AddLinks(FeModel model, Restraints restraints, double[] unbalance, List<RigidArm> arms)
    {
        var ties = TieEquations.Of(model, restraints, new());
        var rows = ties.SelectMany(tie => tie.Freedoms.Zip(tie.Rows, (freedom, terms) => (Freedom: freedom, Terms: terms, tie.Pivot)))
            .ToDictionary(row => row.Freedom);
        var carried = rows.Keys.ToDictionary(freedom => freedom, freedom => NodeTurns.Along(model, unbalance, freedom));
        var users = rows.Values.SelectMany(row => row.Terms).Select(term => term.Freedom).Where(rows.ContainsKey).CountBy(freedom => freedom).ToDictionary();
        Queue<int> ready = new(rows.Keys.Where(freedom => !users.ContainsKey(freedom)));
        while (ready.TryDequeue(out int dependent))
        {
            var (_, terms, pivot) = rows[dependent];
            void Exert(int freedom, double force)
            {
                if (pivot < 0 || freedom % 6 >= 3) return;
                arms.Add(new(pivot, model.AxesOf(freedom / 6)[freedom % 3] * force, model.Nodes[freedom / 6].Position - model.Nodes[pivot].Position));
            }

            double load = carried[dependent];
            Exert(dependent, -load);
            foreach (var (freedom, factor) in terms)
            {
                Exert(freedom, factor * load);
                if (!rows.ContainsKey(freedom)) continue;
                carried[freedom] += factor * load;
                if (--users[freedom] == 0) ready.Enqueue(freedom);
            }
        }
    }
}
