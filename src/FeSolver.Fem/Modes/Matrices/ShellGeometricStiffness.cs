using System.Runtime.CompilerServices;
using FeSolver.Fem.Elements;
using FeSolver.Fem.Elements.Shells;
using FeSolver.Fem.Sections;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static FeSolver.Fem.Modes.Matrices.ElementMatrix;

namespace FeSolver.Fem.Modes.Matrices;

/// <summary>
/// The work of a shell's forces and moments on the second-order part of Green's strains. Wherever that needs the rotation about
/// the normal it takes the membrane's own, since a node's drilling freedom is too weakly held to be given a load.
/// </summary>
internal static class ShellGeometricStiffness
{
    /// <param name="displacements">Of its corners, in the state whose stability is asked.</param>
    /// <param name="acceleration">What gives the shell its weight.</param>
    [MethodImpl(AggressiveOptimization)]
    public static void Add(ModalElements modal, int shell, ReadOnlySpan<double> displacements, Vec3 acceleration, ElementMatrix matrix)
    {
        var elements = modal.Stiffness;
        var frame = elements.Shells.FrameOf(shell);
        var element = elements.Shells.SetUp(shell, stackalloc double[ShellElement.WorkspaceSize]);
        var prestress = element.Prestress(displacements);
        bool bends = elements.Shells.Bends(shell);
        Span<double> bowing = stackalloc double[4];
        if (bends) ShareOfBows(frame, modal.Folds[shell], bowing);
        if (frame.Points.Count == 4) AddQuadrilateral(frame, prestress, bowing, matrix);
        else AddTriangle(frame, prestress.Mean.Membrane, bowing, matrix);
        if (bends) AddMoments(frame, prestress.Mean, matrix);

        double offset = elements.Model.Shells[shell].Offset;
        if (offset != 0)
        {
            Span<double> forces = stackalloc double[ElementSet.MaxFreedoms];
            element.InternalForces(displacements, forces, out _);
            for (int i = 0; i < frame.Points.Count; i++) matrix.CarryBack(i, frame.Fibres[i] * offset);
            for (int i = 0; i < frame.Points.Count; i++) AddArm(frame, i, Vec3.At(forces, Move(i)) * offset, matrix);
        }

        if (acceleration == default) return;
        Span<double> masses = stackalloc double[4];
        double height = ShellGeometry.CornerMasses(elements.Model, shell, masses).Dot(frame.Normal);
        for (int i = 0; height != 0 && i < frame.Points.Count; i++) AddArm(frame, i, acceleration * (-masses[i] * height), matrix);
    }

    [MethodImpl(AggressiveInlining)]
    private static (double X, double Y) Times(PlaneStress tensor, (double X, double Y) vector) =>
        (tensor.X * vector.X + tensor.XY * vector.Y, tensor.XY * vector.X + tensor.Y * vector.Y);

    [MethodImpl(AggressiveInlining)]
    private static double Dot((double X, double Y) a, (double X, double Y) b) => a.X * b.X + a.Y * b.Y;

    /// <summary>
    /// How far each side is free to bow. A fold is not. Nor is the long side of a narrow quadrilateral, which would have to twist
    /// in a way that its stiffness does not see: its share keeps it from buckling sooner than a square element of that width.
    /// </summary>
    private static void ShareOfBows(in ShellFrame frame, int folds, Span<double> shares)
    {
        for (int side = 0; side < frame.Points.Count; side++)
        {
            var along = frame.Points.Side(side);
            double widthOverLength = frame.Points.Count == 4 ? Math.Min(1, frame.Area / along.Dot(along)) : 1;
            shares[side] = (folds >> side & 1) != 0 ? 0 : widthOverLength * widthOverLength;
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private static void AddQuadrilateral(in ShellFrame frame, in ShellPrestress prestress, ReadOnlySpan<double> bowing, ElementMatrix matrix)
    {
        var quad = new Quadrilateral(frame);
        Span<(double X, double Y)> gradients = stackalloc (double, double)[4];
        for (int point = 0; point < 4; point++)
        {
            double xi = Corners.Gauss * Corners.Xi[point], eta = Corners.Gauss * Corners.Eta[point];
            double jacobian = quad.Gradients(xi, eta, gradients);
            AddMembrane(quad.MembraneAt(xi, eta, prestress, frame.Area) * jacobian, gradients, matrix);
        }

        // The gradients of xi and eta, over the whole element, resolve the membrane force along the sides.
        var (alongXi, alongEta, _) = frame.Points.Tangents;
        double scale = 2 / frame.Area;
        var ofXi = (alongEta.Dot(frame.Y) * scale, -alongEta.Dot(frame.X) * scale);
        var ofEta = (-alongXi.Dot(frame.Y) * scale, alongXi.Dot(frame.X) * scale);
        for (int side = 0; side < 4; side++)
        {
            // Each side stands for half of the element, and has the force of a point a third of the way from the centre.
            int next = frame.Points.Next(side);
            double xi = (Corners.Xi[side] + Corners.Xi[next]) / 6, eta = (Corners.Eta[side] + Corners.Eta[next]) / 6;
            var (along, gradient) = side % 2 == 0 ? (alongXi * 2, ofXi) : (alongEta * 2, ofEta);
            double force = Dot(gradient, Times(quad.MembraneAt(xi, eta, prestress, frame.Area), gradient));
            AddBow(frame, side, along, bowing[side] * force * frame.Area / 2, matrix);
        }

        AddTwist(frame, alongXi * 2, alongEta * 2, bowing, Dot(ofXi, Times(prestress.Mean.Membrane, ofEta)) * frame.Area, matrix);
    }

    /// <summary>What <see cref="AddBow"/> is to a force along the sides, this is to shear: it works on the twist times the sum of the two bows.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static void AddTwist(in ShellFrame frame, Vec3 alongXi, Vec3 alongEta, ReadOnlySpan<double> bowing, double shearTimesArea, ElementMatrix matrix)
    {
        Span<Vec3> twist = stackalloc Vec3[4], bows = stackalloc Vec3[4];
        for (int i = 0; i < 4; i++)
        {
            Vec3 riseXi = alongXi.Cross(frame.Fibres[i]), riseEta = alongEta.Cross(frame.Fibres[i]);
            twist[i] = (riseXi * Corners.Eta[i] + riseEta * Corners.Xi[i]) / 4;
            double shareXi = bowing[Corners.Eta[i] < 0 ? 0 : 2], shareEta = bowing[Corners.Xi[i] > 0 ? 1 : 3];
            bows[i] = (riseXi * (Corners.Xi[i] * shareXi) + riseEta * (Corners.Eta[i] * shareEta)) / 2;
        }

        for (int i = 0; i < 4; i++)
            for (int j = 0; j < 4; j++) matrix.AddPair(Turn(i), twist[i] * (shearTimesArea / 12), Turn(j), bows[j]);
    }

    [MethodImpl(AggressiveOptimization)]
    private static void AddTriangle(in ShellFrame frame, PlaneStress membrane, ReadOnlySpan<double> bowing, ElementMatrix matrix)
    {
        ReadOnlySpan<(double X, double Y)> gradients = [frame.Gradient(0), frame.Gradient(1), frame.Gradient(2)];
        AddMembrane(membrane * frame.Area, gradients, matrix);
        for (int side = 0; side < 3; side++)
        {
            // A triangle's membrane force is exactly that of three bars along its sides.
            double force = -Dot(gradients[side], Times(membrane, gradients[frame.Points.Next(side)]));
            AddBow(frame, side, frame.Points.Side(side), bowing[side] * force * frame.Area, matrix);
        }
    }

    /// <summary>The membrane force works on the squares of the gradients of all three translations.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static void AddMembrane(PlaneStress timesArea, ReadOnlySpan<(double X, double Y)> gradients, ElementMatrix matrix)
    {
        for (int i = 0; i < gradients.Length; i++)
        {
            var force = Times(timesArea, gradients[i]);
            for (int j = 0; j < gradients.Length; j++) matrix.AddIdentity(Move(i), Move(j), Dot(force, gradients[j]));
        }
    }

    /// <summary>
    /// A side whose ends turn differently is bowed, and shortens by a twelfth of that difference squared more than its chord does.
    /// Without this a coarse mesh is far too stable, and a span of one element cannot buckle at all.
    /// </summary>
    /// <param name="forceTimesArea">Along the side, over the square of its length.</param>
    [MethodImpl(AggressiveOptimization)]
    private static void AddBow(in ShellFrame frame, int side, Vec3 along, double forceTimesArea, ElementMatrix matrix)
    {
        int next = frame.Points.Next(side);
        Vec3 start = along.Cross(frame.Fibres[side]), end = along.Cross(frame.Fibres[next]);
        double weight = forceTimesArea / 12;
        matrix.AddOuter(Turn(side), start * weight, Turn(side), start);
        matrix.AddOuter(Turn(next), end * weight, Turn(next), end);
        matrix.AddPair(Turn(side), start * -weight, Turn(next), end);
    }

    /// <summary>Moments and shear forces work on the products of the fibres' tilt with the membrane's gradients.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static void AddMoments(in ShellFrame frame, in ShellForces forces, ElementMatrix matrix)
    {
        int count = frame.Points.Count;
        for (int j = 0; j < count; j++)
        {
            var (x, y) = Times(forces.Moment, frame.Gradient(j));
            var onFibre = (X: frame.Area * (x + forces.ShearX / count), Y: frame.Area * (y + forces.ShearY / count));
            Vec3 tiltX = frame.Fibres[j].Cross(frame.X), tiltY = frame.Fibres[j].Cross(frame.Y);
            for (int i = 0; i < count; i++)
            {
                double work = Dot(frame.Gradient(i), onFibre);
                matrix.AddPair(Move(i), frame.X * work, Turn(j), tiltX);
                matrix.AddPair(Move(i), frame.Y * work, Turn(j), tiltY);
            }

            AddSpin(frame, j, frame.X * onFibre.X + frame.Y * onFibre.Y, matrix);
        }
    }

    /// <summary>An arm along a corner's fibre, given as the force that its end exerts times its length.</summary>
    private static void AddArm(in ShellFrame frame, int corner, Vec3 force, ElementMatrix matrix)
    {
        var fibre = frame.Fibres[corner];
        double along = force.Dot(fibre);
        matrix.AddIdentity(Turn(corner), Turn(corner), -along);
        matrix.AddOuter(Turn(corner), fibre * along, Turn(corner), fibre);
        AddSpin(frame, corner, force, matrix);
    }

    /// <summary>A fibre that tilts while the membrane spins moves sideways by half the product of the two.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static void AddSpin(in ShellFrame frame, int corner, Vec3 onFibre, ElementMatrix matrix)
    {
        var across = ShellStrains.Across(onFibre, frame.Fibres[corner]);
        for (int i = 0; i < frame.Points.Count; i++)
        {
            var (dx, dy) = frame.Gradient(i);
            var spin = (frame.Y * dx - frame.X * dy) / 2;
            matrix.AddPair(Move(i), spin / 2, Turn(corner), across);
        }
    }
}
