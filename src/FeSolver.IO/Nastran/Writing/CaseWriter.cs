using System.Runtime.CompilerServices;
using System.Text;
using static System.FormattableString;

namespace FeSolver.IO.Nastran.Writing;

/// <summary>Writes the subcases, and the supports and loads that they select. A case's load set has the number of its position.</summary>
internal sealed class CaseWriter(CardWriter cards, FeModel model, DeckIds ids)
{
    private const int LastColumn = 72, GridsOnACard = 1006;

    private readonly List<Restraints> restraints = [.. model.Cases.Where(one => one.Combination is []).Select(one => one.Restraints).Distinct()];

    public void WriteControl()
    {
        cards.Line("$ Written by FeSolver");
        cards.Line("SOL 101");
        cards.Line("CEND");
        Text("TITLE = ", model.Title);
        foreach (string output in new[] { "ECHO = NONE", "DISPLACEMENT = ALL", "SPCFORCES = ALL", "FORCE = ALL", "STRESS = ALL" }) cards.Line(output);
        bool ascending = model.Cases.Index().All(one => one.Item.Id > (one.Index == 0 ? 0 : model.Cases[one.Index - 1].Id));
        foreach (var (index, one) in model.Cases.Index())
        {
            cards.Line(Invariant($"{(one.Combination is [] ? "SUBCASE" : "SUBCOM")} {(ascending ? one.Id : index + 1)}"));
            Text("  LABEL = ", one.Name);
            if (one.Combination is not [])
            {
                Factors(index);
                continue;
            }

            int set = restraints.IndexOf(one.Restraints) + 1;
            if (one.Restraints.Supports.Any(support => support.Fixed != Freedoms.None)) cards.Line(Invariant($"  SPC = {set}"));
            if (one.Restraints.Ties is not []) cards.Line(Invariant($"  MPC = {set}"));
            if (HasLoads(one) || one.Acceleration != Vec3.Zero || one.Enforced is not []) cards.Line(Invariant($"  LOAD = {index + 1}"));
        }
    }

    public void WriteBulk()
    {
        foreach (var (index, held) in restraints.Index()) Write(held, index + 1);
        foreach (var (index, one) in model.Cases.Index())
        {
            // Gravity needs a set of its own, which a LOAD card joins to the rest.
            int selected = index + 1, loads = selected, gravity = selected;
            if (HasLoads(one) && one.Acceleration != Vec3.Zero)
            {
                (loads, gravity) = (selected + model.Cases.Length, selected + 2 * model.Cases.Length);
                cards.Start("LOAD").Integer(selected).Real(1).Real(1).Integer(loads).Real(1).Integer(gravity).End();
            }

            if (one.Acceleration != Vec3.Zero) cards.Start("GRAV").Integer(gravity).Integer(0).Real(1).Vector(one.Acceleration).End();
            foreach (var (node, freedom, value, _) in one.Enforced)
                cards.Start("SPCD").Integer(selected).Integer(ids.Nodes[node]).Integer(freedom + 1).Real(value).End();
            WriteLoads(one, loads);
        }
    }

    private static bool HasLoads(LoadCase one) =>
        one.Pressures is not [] || one.NodalLoads.Any(load => load.Force != Vec3.Zero || load.Moment != Vec3.Zero)
        || one.BeamLoads.Any(load => load.AtStart != Vec3.Zero || (load.End > load.Start && load.AtEnd != Vec3.Zero));

    private void Text(string command, string text)
    {
        string line = command + text.Replace('$', ' ');
        if (text.Length > 0) cards.Line(line[..Math.Min(line.Length, LastColumn)]);
    }

    /// <summary>SUBSEQ has a factor for each SUBCASE above it, so a sum of sums is multiplied out.</summary>
    private void Factors(int combination)
    {
        var factors = new double[combination + 1];
        factors[combination] = 1;
        for (int index = combination; index >= 0; index--)
        {
            foreach (var (term, factor) in model.Cases[index].Combination) factors[term] += factor * factors[index];
        }

        var field = new byte[RealField.Width];
        var lines = factors.Where((_, index) => model.Cases[index].Combination is [])
            .Select(factor => Encoding.ASCII.GetString(field, 0, RealField.Write(factor, field))).Chunk(3).ToList();
        foreach (var (index, line) in lines.Index())
            cards.Line((index == 0 ? "  SUBSEQ = " : "    ") + string.Join(", ", line) + (index < lines.Count - 1 ? "," : ""));
    }

    private void Write(Restraints held, int set)
    {
        var byNode = held.Supports.GroupBy(support => support.Node, support => support.Fixed);
        foreach (var alike in byNode.GroupBy(node => node.Aggregate((all, more) => all | more), node => node.Key).Where(alike => alike.Key != Freedoms.None))
        {
            foreach (int[] nodes in alike.Chunk(GridsOnACard))
            {
                cards.Start("SPC1").Integer(set).Components(alike.Key);
                foreach (int node in nodes) cards.Integer(ids.Nodes[node]);
                cards.End();
            }
        }

        foreach (var tie in held.Ties)
        {
            cards.Start("MPC").Integer(set);
            foreach (var (index, term) in tie.Terms.Index())
                cards.Integer(ids.Nodes[term.Node]).Integer(term.Freedom + 1).Real(term.Factor).Blank(2 * (index % 2));
            cards.End();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteLoads(LoadCase one, int set)
    {
        foreach (var (node, force, moment) in one.NodalLoads)
        {
            if (force != Vec3.Zero) cards.Start("FORCE").Integer(set).Integer(ids.Nodes[node]).Integer(0).Real(1).Vector(force).End();
            if (moment != Vec3.Zero) cards.Start("MOMENT").Integer(set).Integer(ids.Nodes[node]).Integer(0).Real(1).Vector(moment).End();
        }

        foreach (var (shell, a, b, c, d, direction) in one.Pressures)
        {
            bool isTriangle = model.Shells[shell].D < 0;
            cards.Start("PLOAD4").Integer(set).Integer(ids.Shells[shell]).Real(a);
            if (b == a && c == a && (d == a || isTriangle)) cards.Blank(3);
            else cards.Real(b).Real(c).Real(isTriangle ? null : d);
            if (direction != Vec3.Zero) cards.Blank(2).Integer(0).Vector(direction);
            cards.End();
        }

        foreach (var load in one.BeamLoads)
        {
            for (int axis = 0; axis < 3; axis++)
            {
                bool isSpread = load.End > load.Start;
                if (load.AtStart[axis] == 0 && (!isSpread || load.AtEnd[axis] == 0)) continue;
                cards.Start("PLOAD1").Integer(set).Integer(ids.Beams[load.Beam]).Word($"{(load.IsMoment ? 'M' : 'F')}{"XYZ"[axis]}").Word("FR")
                    .Real(load.Start).Real(load.AtStart[axis]).Real(isSpread ? load.End : null).Real(isSpread ? load.AtEnd[axis] : null).End();
            }
        }
    }
}
