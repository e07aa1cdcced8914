using System.Globalization;
using FeSolver.IO.Nastran.Bulk;
using FeSolver.IO.Nastran.Syntax;

namespace FeSolver.IO.Nastran.Control;

/// <summary>The executive and case control: the solution, the subcases and what each selects.</summary>
internal sealed class CaseControl(BulkData bulk)
{
    public const int MaxSubcases = 10_000;

    /// <summary>The names that STATSUB is kept under: bare or with BUCKLING, and with PRELOAD.</summary>
    public const string Statsub = "STATSUB", Preload = "STATSUB(PRELOAD)";

    private readonly Subcase defaults = new(1, default, null);
    private readonly List<Subcase> subcases = [];
    private readonly HashSet<int> ids = [];
    private bool inPlotBlock;

    /// <summary>Null if the deck names none.</summary>
    public Statement? Solution { get; private set; }

    /// <summary>As in "101" or "SEBUCKL".</summary>
    public string SolutionName => Solution?.Value.ToUpperInvariant().Split(',', ' ')[0] ?? "101";

    public string Title => Subcases[0]["TITLE"]?.Value ?? "";

    public IReadOnlyList<Subcase> Subcases => subcases.Count > 0 ? subcases : [defaults];

    public Dictionary<int, IdSet> Sets { get; } = [];

    private Subcase Current => subcases.Count > 0 ? subcases[^1] : defaults;

    public static bool IsText(Statement statement) => statement.Is("TITLE") || statement.Is("SUBTITLE") || statement.Is("LABEL");

    public void Execute(Statement statement)
    {
        if (statement.Keyword == "SOL") Solution = statement;
        else if (statement.Keyword is ['S', 'O', 'L', >= '1' and <= '9', ..]) Solution = statement with { Rest = statement.Keyword[3..] };
        else if (Commands.RefusedExecutive.Contains(statement.Keyword)) Refuse(statement, statement.Keyword);
        else if (statement.Keyword is "APP" or "NASTRAN" && statement.Rest.Contains("HEAT", StringComparison.OrdinalIgnoreCase))
            Refuse(statement, "heat transfer (HEAT)");
        else if (statement.Keyword is "LOAD" or "SPC" or "MPC" or "SUBCASE")
            bulk.Log.Error(statement.Origin, $"{statement.Keyword} stands above CEND; move it below");
    }

    public void Read(Statement statement)
    {
        var command = Commands.Find(statement);
        if (inPlotBlock && command?.Name is not ("SET" or "SUBCASE" or "SUBCOM" or "LOAD" or "SPC" or "MPC" or "PARAM")) return;
        switch (command?.Name)
        {
            case null:
                string shown = Bytes.Show(statement.Keyword.Length > 0 ? statement.Keyword : statement.Rest);
                bulk.Log.Error(statement.Origin, $"the case-control command {shown} is not known; correct it, or remove it if it has no effect");
                break;
            case "SUBCASE" or "SUBCOM":
                Open(statement, command.Name == "SUBCOM");
                break;
            case "OUTPUT":
                inPlotBlock = statement.Options.Length > 0;
                break;
            case "SET":
                if (SetList.Parse(statement) is var (id, set)) Sets.TryAdd(id, set);
                break;
            case "PARAM":
                var words = statement.Rest.ToUpperInvariant().Split([',', ' ', '\t', '='], StringSplitOptions.RemoveEmptyEntries);
                bulk.Parameters.Set(words.FirstOrDefault(""), words.ElementAtOrDefault(1) ?? "", statement.Origin, inCaseControl: true);
                break;
            case "AUTOSPC":
                bulk.Parameters.Set("AUTOSPC", statement.Rest.Split('=')[^1].Trim().ToUpperInvariant(), statement.Origin, inCaseControl: true);
                break;
            case "TEMPERATURE":
                Keep(statement.Options is ['I', 'N', 'I', ..] or ['M', 'A', 'T', ..] ? "TEMPERATURE(MATERIAL)" : "TEMPERATURE", statement);
                break;
            case Statsub:
                Keep(statement.Options is ['P', 'R', 'E', ..] ? Preload : Statsub, statement);
                break;
            default:
                if (command.Use != CommandUse.Ignored) Keep(command.Name, statement);
                break;
        }
    }

    /// <summary>The set that a command such as LOAD = 5 selects; id 0 if none.</summary>
    public CardTag Selection(Subcase subcase, string command) =>
        subcase[command] is { } statement ? new(command, Number(statement, least: 0), statement.Origin) : default;

    /// <summary>The model has one mass, so every subcase must select the same NSM.</summary>
    public CardTag AddedMassSet()
    {
        var selected = Subcases.Where(subcase => !subcase.IsCombination).Select(subcase => Selection(subcase, "NSM")).DistinctBy(tag => tag.Id).ToList();
        if (selected.Count > 1)
            bulk.Log.Error(selected.MaxBy(tag => tag.Id).Origin, "NSM differs between subcases; select one set above the first subcase");
        return selected.FirstOrDefault();
    }

    public void Refuse(Statement statement, string what) =>
        bulk.Log.Error(statement.Origin, $"{what} is not supported, and would change the answer; remove it, or use a solver that has it");

    private void Keep(string command, Statement statement)
    {
        if (command is "LOAD" or "SPC" or "MPC" or "NSM" && Current.Own.TryGetValue(command, out var earlier) && earlier.Value != statement.Value)
            bulk.Log.Error(statement.Origin, $"{command} is already selected on line {earlier.Origin.Line}; keep one, or start a new SUBCASE");
        Current.Own[command] = statement;
    }

    private void Open(Statement statement, bool isCombination)
    {
        if (subcases.Count == MaxSubcases) throw new InputException(statement.Origin, $"the deck has more than {MaxSubcases} subcases; split it");
        inPlotBlock = false;
        int id = Number(statement, least: 1);
        if (!ids.Add(id)) bulk.Log.Error(statement.Origin, $"subcase {id} is defined twice; give each its own number");
        subcases.Add(new(id, statement.Origin, defaults, isCombination));
    }

    private int Number(Statement statement, int least)
    {
        if (int.TryParse(statement.Value, CultureInfo.InvariantCulture, out int number) && number >= least) return number;
        bulk.Log.Error(statement.Origin, $"{statement.Keyword} is followed by '{Bytes.Show(statement.Value)}'; write one whole number");
        return 0;
    }
}
