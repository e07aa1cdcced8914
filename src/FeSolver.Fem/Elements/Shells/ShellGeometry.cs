using System.Runtime.CompilerServices;
using FeSolver.Fem.Sections;

namespace FeSolver.Fem.Elements.Shells;

/// <summary>The shape, loads and mass of a shell, on the surface through its nodes. Shells are given by index.</summary>
internal static class ShellGeometry
{
    /// <summary>Nastran's element axes: x bisects a quadrilateral's diagonals, and runs along a triangle's first side.</summary>
    public static Axes AxesOf(FeModel model, int shell) => Corners.Of(model, shell).Axes;

    public static Vec3 Normal(FeModel model, int shell) => Corners.Of(model, shell).AreaVector.Unit;

    /// <summary>The mean of the corners.</summary>
    public static Vec3 Centre(FeModel model, int shell)
    {
        var corners = Corners.Of(model, shell);
        return (corners.A + corners.B + corners.C + (corners.Count == 4 ? corners.D : default)) / corners.Count;
    }

    /// <summary>The integral of each corner's shape function. They sum to the area.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void CornerAreas(FeModel model, int shell, Span<double> areas)
    {
        var corners = Corners.Of(model, shell);
        var vector = corners.AreaVector;
        double area = vector.Length;
        for (int i = 0; i < corners.Count; i++)
            areas[i] = corners.Count == 3 ? area / 3 : area / 6 + corners.CrossAt(i).Dot(vector) / (12 * area);
    }

    /// <summary>The force on each corner that does the same work as the pressure.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void PressureForces(FeModel model, in Pressure pressure, Span<Vec3> forces)
    {
        var corners = Corners.Of(model, pressure.Shell);
        bool alongNormal = pressure.Direction == default;
        ReadOnlySpan<double> values = [pressure.A, pressure.B, pressure.C, pressure.D];
        if (corners.Count == 3)
        {
            var area = alongNormal ? corners.AreaVector : pressure.Direction * corners.AreaVector.Length;
            for (int i = 0; i < 3; i++) forces[i] = area * ((values[0] + values[1] + values[2] + values[i]) / 12);
            return;
        }

        forces[..4].Clear();
        var (alongXi, alongEta, twist) = corners.Tangents;
        Span<double> shape = stackalloc double[4];
        for (int point = 0; point < 4; point++)
        {
            double xi = Corners.Gauss * Corners.Xi[point], eta = Corners.Gauss * Corners.Eta[point], value = 0;
            for (int i = 0; i < 4; i++)
            {
                shape[i] = (1 + xi * Corners.Xi[i]) * (1 + eta * Corners.Eta[i]) / 4;
                value += shape[i] * values[i];
            }

            var area = (alongXi + twist * eta).Cross(alongEta + twist * xi);
            if (!alongNormal) area = pressure.Direction * area.Length;
            for (int i = 0; i < 4; i++) forces[i] += area * (value * shape[i]);
        }
    }

    /// <summary>The section's thickness, or the mean of the shell's corner thicknesses over its area.</summary>
    public static double Thickness(FeModel model, int shell)
    {
        ref readonly var element = ref model.Shells[shell];
        if (element.CornerThickness < 0) return model.ShellSections[element.Section].Thickness;
        var (a, b, c, d) = model.CornerThicknesses[element.CornerThickness];
        if (element.CornerCount == 3) return (a + b + c) / 3;
        Span<double> areas = stackalloc double[4];
        CornerAreas(model, shell, areas);
        return (a * areas[0] + b * areas[1] + c * areas[2] + d * areas[3]) / (areas[0] + areas[1] + areas[2] + areas[3]);
    }

    /// <summary>Shares the mass among the corners, and returns the arm from each node to its share.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Vec3 CornerMasses(FeModel model, int shell, Span<double> masses)
    {
        var (perArea, height) = Mass(model, shell);
        CornerAreas(model, shell, masses);
        for (int i = 0; i < model.Shells[shell].CornerCount; i++) masses[i] *= perArea;
        return height == 0 ? default : Normal(model, shell) * height;
    }

    /// <summary>Mass per area, added mass included, and the height of its centre above the nodes.</summary>
    public static (double PerArea, double Height) Mass(FeModel model, int shell)
    {
        ref readonly var element = ref model.Shells[shell];
        var (perArea, height) = Mass(model.ShellSections[element.Section], element.CornerThickness < 0 ? null : Thickness(model, shell));
        return (perArea, height + element.Offset);
    }

    /// <summary>Mass per area, and the height of its centre above the reference plane, where the added mass lies.</summary>
    /// <param name="thickness">Null for the section's own.</param>
    public static (double PerArea, double Height) Mass(ShellSection section, double? thickness = null)
    {
        if (section is PlateSection plate)
            return (((plate.Membrane ?? plate.Bending)?.Density ?? 0) * (thickness ?? plate.Thickness) + plate.AddedMass, 0);

        var laminate = (LaminateSection)section;
        double nominal = laminate.Thickness, scale = thickness / nominal ?? 1;
        double height = scale * (laminate.Bottom ?? -nominal / 2), mass = laminate.AddedMass, moment = 0;
        foreach (var ply in laminate.Plies)
        {
            double depth = scale * ply.Thickness;
            mass += ply.Material.Density * depth;
            moment += ply.Material.Density * depth * (height + depth / 2);
            height += depth;
        }

        return (mass, mass == 0 ? 0 : moment / mass);
    }
}
