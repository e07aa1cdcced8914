using System.Runtime.CompilerServices;
using FeSolver.Fem.Assembly;
using FeSolver.Fem.Elements;

namespace FeSolver.Fem.Statics;

/// <summary>
/// One more load, random but always the same, that shows up a mechanism whatever its pivot. In a large model rounding can
/// give a mechanism a fair pivot, but it cannot give it strain: the elements then store far less than the work done.
/// </summary>
internal sealed class MechanismProbe
{
    // The share of the work that may be missing. A sound model misses about its relative error.
    private const double Missing = 0.05;

    private readonly FeModel model;
    private readonly double work;

    /// <param name="solution">The response to <see cref="Load"/>.</param>
    /// <param name="skewHolds">Springs that were in the matrix, but are none of the model's elements.</param>
    public MechanismProbe(FeModel model, Numbering numbering, double size, double[] solution, Connector[] skewHolds)
    {
        this.model = model;
        Field = new(numbering.Expand(solution, []), new double[6 * model.Nodes.Length]);
        Load(numbering, size, Field.Unbalance);
        work = SmallMatrix.LongDot(solution, Field.Unbalance);
        Array.Clear(Field.Unbalance!);
        foreach (var spring in skewHolds)
            work -= spring.Stiffness * Math.Pow(SmallMatrix.Dot(spring.Stretch, Field.Displacements.AsSpan(6 * spring.Nodes[0])), 2);
    }

    public Deformation Field { get; }

    /// <summary>Writes a value for each equation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Load(Numbering numbering, double size, Span<double> load)
    {
        // Moments on a short lever, or the slight drilling stiffness of shells would take all the work.
        double lever = 1e-2 * size / Math.Sqrt(numbering.Free.Length);
        ulong state = 1;
        for (int node = 0, equation = 0; node < numbering.Free.Length; node++)
        {
            for (int i = 0; i < 6; i++)
            {
                if ((numbering.Free[node] >> i & 1) == 0) continue;
                state = state * 6364136223846793005 + 1442695040888963407;
                load[equation++] = (long)state / (double)long.MaxValue * (i < 3 ? 1 : lever);
            }
        }
    }

    public static UnsolvableException Mechanism(FeModel model, int freedom)
    {
        var (names, origin) = ModelWords.Parts(model, node => node == freedom / 6);
        var own = model.Nodes[freedom / 6].Origin;
        return new(own == default ? origin : own,
            $"the model is a mechanism: next to nothing holds {ModelWords.Located(model, freedom)}, in {names}; "
            + "look there for a missing support or joint, a hinge, or stiffnesses that differ by many orders");
    }

    /// <summary>Call once the elements' forces have been taken from <see cref="Field"/>.</summary>
    /// <exception cref="UnsolvableException">The model is a mechanism.</exception>
    public void Judge(double size)
    {
        double stored = -SmallMatrix.LongDot(Field.Displacements, Field.Unbalance);
        if (Math.Abs(stored - work) <= Missing * Math.Abs(work)) return;
        throw Mechanism(model, Enumerable.Range(0, Field.Displacements.Length).MaxBy(
            freedom => Math.Abs(NodeTurns.Along(model, Field.Displacements, freedom)) * (freedom % 6 < 3 ? 1 : 1e-6 * size)));
    }
}
