using FeSolver.Fem.Results;
using FeSolver.Ship.Meshing;

namespace FeSolver.Ship.Checks.Recovery;

/// <summary>
/// The stress along the free edges of a member made of shells, from their stretch. The centre of a web's element is well
/// inside the extreme fibre, and one element deep it shows about half of the stress.
/// </summary>
internal static class FreeEdges
{
    /// <summary>The highest along a shell's free sides, on either face, in the model's units; zero if it has none.</summary>
    public static double Stress(MeshTopology mesh, int shell, CaseResult result)
    {
        double worst = 0, half = mesh.Model.ShellSections[mesh.Model.Shells[shell].Section].Thickness / 2;
        for (int side = 0; side < mesh.CornerCount(shell); side++)
        {
            if (!mesh.IsFreeSide(shell, side)) continue;
            int from = mesh.Node(shell, side), to = mesh.Node(shell, side + 1);
            foreach (double height in (ReadOnlySpan<double>)[-half, half])
            {
                var fibre = mesh.Normal(shell) * (mesh.Model.Shells[shell].Offset + height);
                worst = Math.Max(worst, Math.Abs(Strain(mesh, fibre, from, to, result)));
                worst = Math.Max(worst, Math.Max(AtSupport(mesh, shell, fibre, from, to, result), AtSupport(mesh, shell, fibre, to, from, result)));
            }
        }

        return worst * mesh.MetalOf(shell)!.Young;
    }

    private static double Strain(MeshTopology mesh, Vec3 fibre, int from, int to, CaseResult result)
    {
        var along = mesh.Position(to) - mesh.Position(from);
        var turn = (result.Rotation(to) - result.Rotation(from)).Cross(fibre);
        return (result.Translation(to) - result.Translation(from) + turn).Dot(along) / along.Dot(along);
    }

    // A side's strain is that of its middle, but a clamped member's moment peaks half an element further on, where it is held.
    private static double AtSupport(MeshTopology mesh, int shell, Vec3 fibre, int end, int inner, CaseResult result)
    {
        var run = mesh.Position(inner) - mesh.Position(end);
        var along = run.Unit;
        bool isHeld = mesh.Holds(end, along) && !mesh.Holds(inner, along);
        foreach (int other in mesh.Around(end)) isHeld |= mesh.IsShell(other) && Math.Abs(mesh.Normal(other).Dot(along)) > 0.5;
        foreach (int other in isHeld ? mesh.Around(inner) : [])
        {
            if (!mesh.IsShell(other) || mesh.Model.Shells[other].Section != mesh.Model.Shells[shell].Section) continue;
            for (int side = 0; side < mesh.CornerCount(other); side++)
            {
                int a = mesh.Node(other, side), b = mesh.Node(other, side + 1);
                var onward = mesh.Position(a == inner ? b : a) - mesh.Position(inner);
                if ((a != inner && b != inner) || onward.Unit.Dot(along) <= 0.99 || !mesh.IsFreeSide(other, side)) continue;
                double strain = Strain(mesh, fibre, end, inner, result);
                return Math.Abs(strain + (strain - Strain(mesh, fibre, a, b, result)) * run.Length / (run.Length + onward.Length));
            }
        }

        return 0;
    }
}
