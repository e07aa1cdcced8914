using FeSolver.Fem.Geometry;
using FeSolver.Fem.Model;

namespace FeSolver.IO.Report.Scene;

/// <summary>Where a shell lies, as far as a picture needs it.</summary>
internal static class ShellPlaces
{
    public static Vec3 Centre(FeModel model, in Shell shell)
    {
        var sum = model.Nodes[shell.A].Position + model.Nodes[shell.B].Position + model.Nodes[shell.C].Position;
        return shell.D < 0 ? sum / 3 : (sum + model.Nodes[shell.D].Position) / 4;
    }

    /// <summary>Along the normal, and twice as long as the area.</summary>
    public static Vec3 Normal(FeModel model, in Shell shell) =>
        (model.Nodes[shell.C].Position - model.Nodes[shell.A].Position)
            .Cross(model.Nodes[shell[shell.CornerCount - 1]].Position - model.Nodes[shell.B].Position);
}
