namespace FeSolver.Ship.Verdicts;

/// <summary>How many checks came to each verdict.</summary>
internal sealed record Tally(int Passed, int Failed, int NotChecked)
{
    /// <summary>Never a plain "pass" while anything is left unchecked.</summary>
    public string Headline =>
        Failed > 0 ? "FAIL" : Passed == 0 ? "NOTHING CHECKED" : NotChecked > 0 ? "PASS WHERE CHECKED" : "PASS";

    public static Tally Of(IEnumerable<CheckRow> rows)
    {
        var counts = new int[3];
        foreach (var row in rows) counts[(int)row.Verdict]++;
        return new(counts[(int)Verdict.Pass], counts[(int)Verdict.Fail], counts[(int)Verdict.NotChecked]);
    }

    /// <summary>With failures that no row stands for, such as a group that nothing fits.</summary>
    public Tally WithFailures(int count) => this with { Failed = Failed + count };

    public override string ToString() => FormattableString.Invariant($"{Headline}: {Passed} passed, {Failed} failed, {NotChecked} not checked");
}
