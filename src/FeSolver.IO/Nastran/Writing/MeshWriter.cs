using System.Runtime.CompilerServices;

namespace FeSolver.IO.Nastran.Writing;

/// <summary>Writes the grids and every kind of element. Coordinate system k is the model's node axes k; those of bushes follow.</summary>
internal sealed class MeshWriter(CardWriter cards, FeModel model, DeckIds ids)
{
    public void Write()
    {
        for (int axes = 1; axes < model.NodeAxes.Length; axes++) WriteSystem(axes, model.NodeAxes[axes]);
        WriteGrids();
        WriteShells();
        WriteBeams();
        WriteConnectors();
        WriteMasses();
        WriteRigid();
    }

    private void WriteSystem(int id, Axes axes) => cards.Start("CORD2R").Integer(id).Blank().Vector(default).Vector(axes.Z).Vector(axes.X).End();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteGrids()
    {
        for (int node = 0; node < model.Nodes.Length; node++)
            cards.Start("GRID").Integer(ids.Nodes[node]).Blank().Vector(model.Nodes[node].Position).Id(model.Nodes[node].Axes).End();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteShells()
    {
        for (int index = 0; index < model.Shells.Length; index++)
        {
            ref readonly var shell = ref model.Shells[index];
            cards.Start(shell.D < 0 ? "CTRIA3" : "CQUAD4").Integer(ids.Shells[index]).Integer(ids.ShellSections[shell.Section]);
            for (int corner = 0; corner < shell.CornerCount; corner++) cards.Integer(ids.Nodes[shell[corner]]);
            cards.Optional(double.RadiansToDegrees(shell.MaterialAngle)).Optional(shell.Offset);
            if (shell.CornerThickness >= 0)
            {
                var (a, b, c, d) = model.CornerThicknesses[shell.CornerThickness];
                cards.Blank(6 - shell.CornerCount).Real(a).Real(b).Real(c).Real(shell.D < 0 ? null : d);
            }

            cards.End();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteBeams()
    {
        string[] names = Array.ConvertAll(model.BeamSections, PropertyWriter.ElementOf);
        for (int index = 0; index < model.Beams.Length; index++)
        {
            ref readonly var beam = ref model.Beams[index];
            cards.Start(names[beam.Section]).Integer(ids.Beams[index]).Integer(ids.BeamSections[beam.Section])
                .Integer(ids.Nodes[beam.A]).Integer(ids.Nodes[beam.B]);
            if (!model.BeamSections[beam.Section].IsRod)
            {
                cards.Vector(AtNode(beam.A, beam.Orientation)).Blank().Components(beam.PinsA).Components(beam.PinsB);
                if (beam.OffsetA != Vec3.Zero || beam.OffsetB != Vec3.Zero) cards.Vector(AtNode(beam.A, beam.OffsetA)).Vector(AtNode(beam.B, beam.OffsetB));
            }

            cards.End();
        }
    }

    private Vec3 AtNode(int node, Vec3 vector) => model.NodeAxes[model.Nodes[node].Axes].ToLocal(vector);

    private void WriteConnectors()
    {
        foreach (var (spring, id) in model.Springs.Zip(ids.Springs))
        {
            cards.Start("CELAS2").Integer(id).Real(spring.Stiffness).Integer(ids.Nodes[spring.NodeA]).Integer(spring.FreedomA + 1);
            if (spring.NodeB >= 0) cards.Integer(ids.Nodes[spring.NodeB]).Integer(spring.FreedomB + 1);
            cards.End();
        }

        int system = model.NodeAxes.Length;
        foreach (var (bush, id, property) in model.Bushes.Zip(ids.Bushes, ids.BushSections))
        {
            WriteSystem(system, bush.Axes);
            cards.Start("PBUSH").Integer(property).Word("K").Vector(Vec3.At(bush.Stiffness, 0)).Vector(Vec3.At(bush.Stiffness, 3)).End();
            cards.Start("CBUSH").Integer(id).Integer(property).Integer(ids.Nodes[bush.NodeA]).Id(bush.NodeB < 0 ? 0 : ids.Nodes[bush.NodeB])
                .Blank(3).Integer(system++).Blank().Integer(0).Vector(bush.Position - model.Nodes[bush.NodeA].Position).End();
        }
    }

    private void WriteMasses()
    {
        foreach (var (mass, id) in model.Masses.Zip(ids.Masses))
        {
            var (x, y, z) = mass.Inertia;
            cards.Start("CONM2").Integer(id).Integer(ids.Nodes[mass.Node]).Integer(0).Real(mass.Mass).Vector(mass.Offset);
            if (mass.Inertia != default) cards.Blank().Real(x.X).Real(-y.X).Real(y.Y).Real(-z.X).Real(-z.Y).Real(z.Z);
            cards.End();
        }

        foreach (var (mass, id) in model.NodeMasses.Zip(ids.NodeMasses))
        {
            cards.Start("CONM1").Integer(id).Integer(ids.Nodes[mass.Node]).Integer(0);
            for (int row = 0; row < 6; row++)
                for (int column = 0; column <= row; column++) cards.Real(mass.Matrix[6 * row + column]);
            cards.End();
        }

        foreach (var (mass, id) in model.ScalarMasses.Zip(ids.ScalarMasses))
        {
            cards.Start("CMASS2").Integer(id).Real(mass.Mass).Integer(ids.Nodes[mass.NodeA]).Integer(mass.FreedomA + 1);
            if (mass.NodeB >= 0) cards.Integer(ids.Nodes[mass.NodeB]).Integer(mass.FreedomB + 1);
            cards.End();
        }
    }

    private void WriteRigid()
    {
        foreach (var (link, id) in model.RigidLinks.Zip(ids.Links))
        {
            if (link.Followers.Length == 0 || link.Freedoms == Freedoms.None) continue;
            cards.Start("RBE2").Integer(id).Integer(ids.Nodes[link.Leader]).Components(link.Freedoms);
            foreach (int node in link.Followers) cards.Integer(ids.Nodes[node]);
            cards.End();
        }

        foreach (var (spreader, id) in model.Spreaders.Zip(ids.Spreaders))
        {
            if (spreader.Freedoms == Freedoms.None) continue;
            cards.Start("RBE3").Integer(id).Blank().Integer(ids.Nodes[spreader.Reference]).Components(spreader.Freedoms);
            foreach (var group in spreader.Nodes.Where(node => node.Freedoms != Freedoms.None).GroupBy(node => (node.Weight, node.Freedoms)))
            {
                cards.Real(group.Key.Weight).Components(group.Key.Freedoms);
                foreach (var node in group) cards.Integer(ids.Nodes[node.Node]);
            }

            foreach (var (index, (node, freedoms)) in spreader.Eliminated.Index())
                (index % 3 == 0 ? cards.NextLine().Word(index == 0 ? "UM" : "") : cards).Integer(ids.Nodes[node]).Components(freedoms);

            cards.End();
        }
    }
}
