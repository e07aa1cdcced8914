using System.Runtime.CompilerServices;
using FeSolver.Fem.Elements;
using FeSolver.Fem.Elements.Shells;
using FeSolver.Fem.Sections;
using static FeSolver.Fem.Modes.Matrices.ElementMatrix;

namespace FeSolver.Fem.Modes.Matrices;

/// <summary>A shell's mass, on rigid arms along its fibres. The rotation about a fibre has no inertia, as it has next to no stiffness.</summary>
internal static class ShellMass
{
    /// <param name="extra">Mass that is spread evenly over its reference plane.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Add(ElementSet elements, int shell, MassKind kind, double extra, ElementMatrix matrix)
    {
        var model = elements.Model;
        ref readonly var element = ref model.Shells[shell];
        var frame = elements.Shells.FrameOf(shell);
        var corners = Corners.Of(model, shell);
        var (own, ownHeight) = ShellGeometry.Mass(model, shell);
        double added = extra / corners.AreaVector.Length, perArea = own + added;
        if (perArea == 0) return;
        double height = (own * ownHeight + added * element.Offset) / perArea;

        Span<double> areas = stackalloc double[4];
        ShellGeometry.CornerAreas(model, shell, areas);
        bool turns = kind != MassKind.Lumped && elements.Shells.Bends(shell);
        double rotary = turns ? RotaryInertia(model.ShellSections[element.Section], frame.Thickness, height - element.Offset, added) : 0;
        for (int i = 0; i < corners.Count; i++)
        {
            for (int j = 0; j < corners.Count; j++)
            {
                double overlap = kind == MassKind.Lumped ? (i == j ? areas[i] : 0) : Overlap(areas, corners.Count, i, j);
                matrix.AddIdentity(Move(i), Move(j), perArea * overlap);
                if (!turns) continue;
                matrix.AddIdentity(Turn(i), Turn(j), rotary * overlap * frame.Fibres[i].Dot(frame.Fibres[j]));
                matrix.AddOuter(Turn(i), frame.Fibres[j] * (-rotary * overlap), Turn(j), frame.Fibres[i]);
            }
        }

        for (int i = 0; i < corners.Count; i++) matrix.CarryBack(i, frame.Fibres[i] * height);
    }

    /// <summary>The integral of the product of two shape functions, from their own integrals. The Jacobian is linear, so this is exact.</summary>
    private static double Overlap(ReadOnlySpan<double> areas, int count, int i, int j)
    {
        if (count == 3) return areas[0] * (i == j ? 0.5 : 0.25);
        double mean = (areas[0] + areas[1] + areas[2] + areas[3]) / 4;
        double jacobian = mean + 0.75 * (areas[i] + areas[j] - 2 * mean);
        return jacobian * (i == j ? 4 : (i + j) % 2 == 1 ? 2 : 1) / 9;
    }

    /// <summary>Per area, about a height above the reference plane.</summary>
    private static double RotaryInertia(ShellSection section, double thickness, double about, double extra)
    {
        double Layer(double density, double bottom, double depth) =>
            density * depth * (depth * depth / 12 + (bottom + depth / 2 - about) * (bottom + depth / 2 - about));

        double sum = (section.AddedMass + extra) * about * about;
        if (section is PlateSection plate) return sum + Layer((plate.Membrane ?? plate.Bending)?.Density ?? 0, -thickness / 2, thickness);

        var laminate = (LaminateSection)section;
        double scale = thickness / laminate.Thickness, height = scale * laminate.Bottom ?? -thickness / 2;
        foreach (var ply in laminate.Plies)
        {
            sum += Layer(ply.Material.Density, height, scale * ply.Thickness);
            height += scale * ply.Thickness;
        }

        return sum;
    }
}
