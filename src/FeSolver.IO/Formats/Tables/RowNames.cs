namespace FeSolver.IO.Formats.Tables;

/// <summary>Results are keyed by name, so a name that is blank or used again gets its row's number.</summary>
internal sealed class RowNames
{
    private readonly HashSet<string> names = [];

    public string Of(InputRow row, string text)
    {
        string number = FormattableString.Invariant($"row {row.Cells.Number}");
        string given = text.Trim().ReplaceLineEndings(" "), name = given.Length > 0 ? given : number;
        for (int copy = 1; !names.Add(name); copy++)
            name = copy == 1 && given.Length > 0 ? $"{given} ({number})" : FormattableString.Invariant($"{given} ({number}, {copy})").Trim();
        return name;
    }
}
