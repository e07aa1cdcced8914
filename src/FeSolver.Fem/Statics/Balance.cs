using System.Runtime.CompilerServices;
using FeSolver.Fem.Results;

namespace FeSolver.Fem.Statics;

/// <summary>A sum of forces and moments about a point, with the sum of their sizes to judge it by.</summary>
internal struct Balance(Vec3 centre, double size)
{
    private Vec3 force, moment;

    /// <summary>The sum of the sizes of the forces, and of the moments over the model's size.</summary>
    public double Gross { get; private set; }

    public readonly Resultant AboutOrigin => new(force, moment + centre.Cross(force));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(FeModel model, in NodalLoad load)
    {
        force += load.Force;
        moment += load.Moment + (model.Nodes[load.Node].Position - centre).Cross(load.Force);
        Gross += Math.Sqrt(load.Force.Dot(load.Force) + load.Moment.Dot(load.Moment) / (size * size));
    }

    /// <param name="forces">Six to a node.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(FeModel model, double[] forces)
    {
        for (int node = 0; node < model.Nodes.Length; node++)
        {
            var load = new NodalLoad(node, Vec3.At(forces, 6 * node), Vec3.At(forces, 6 * node + 3));
            if (load.Force.Dot(load.Force) + load.Moment.Dot(load.Moment) != 0) Add(model, load);
        }
    }

    /// <summary>The force, or the moment over the model's size, that is left when another sum is added.</summary>
    public readonly double LeftWith(in Balance other) => Math.Max((force + other.force).Length, (moment + other.moment).Length / size);
}
