namespace FeSolver.IO.Nastran.Control;

/// <summary>A SUBCASE or a SUBCOM. What it does not say itself it takes from the lines above the first subcase.</summary>
internal sealed class Subcase(int id, Origin origin, Subcase? defaults, bool isCombination = false)
{
    public int Id { get; } = id;

    public Origin Origin { get; } = origin;

    public bool IsCombination { get; } = isCombination;

    /// <summary>By the command's full name.</summary>
    public Dictionary<string, Statement> Own { get; } = [];

    public Statement? this[string command] => Own.GetValueOrDefault(command) ?? defaults?[command];

    public string Name =>
        new[] { Own.GetValueOrDefault("LABEL"), Own.GetValueOrDefault("SUBTITLE"), Own.GetValueOrDefault("TITLE"), this["LABEL"], this["SUBTITLE"] }
            .FirstOrDefault(text => text?.Value.Length > 0)?.Value ?? $"subcase {Id}";

    public override string ToString() => $"{(IsCombination ? "SUBCOM" : "SUBCASE")} {Id}";
}
