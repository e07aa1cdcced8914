using FeSolver.Ship.Checks.Recovery;

namespace FeSolver.Ship.Checks;

/// <summary>How much of its limits each element uses in one load case; NaN where it was not judged.</summary>
internal sealed class CaseUsage(int caseId, int elementCount)
{
    private readonly Lock gate = new();
    private readonly float[] shared = Unjudged(elementCount);

    public int Case => caseId;

    /// <summary>By the element's own stresses, under the strictest rule set.</summary>
    public float[] Stress { get; } = Unjudged(elementCount);

    /// <summary>Which of the <see cref="Stresses"/> gives each element its <see cref="Stress"/>.</summary>
    public byte[] Kinds { get; } = new byte[elementCount];

    /// <summary>The highest of several fields, element by element.</summary>
    public static float[] Envelope(IReadOnlyList<float[]> fields)
    {
        var worst = Unjudged(fields[0].Length);
        foreach (var field in fields)
        {
            for (int element = 0; element < worst.Length; element++) worst[element] = float.MaxNumber(worst[element], field[element]);
        }

        return worst;
    }

    /// <summary>By its stresses, and by the deflection and buckling of the panel, span or pillar that it is part of.</summary>
    public float[] Overall() => Envelope([Stress, shared]);

    /// <summary>Gives elements the usage of a check that they share. Safe from any thread.</summary>
    public void Spread(int[] elements, double usage)
    {
        lock (gate)
        {
            foreach (int element in elements) shared[element] = float.MaxNumber(shared[element], (float)usage);
        }
    }

    private static float[] Unjudged(int count)
    {
        var values = new float[count];
        Array.Fill(values, float.NaN);
        return values;
    }
}
