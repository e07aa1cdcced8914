using FeSolver.IO.Nastran.Syntax;

namespace FeSolver.IO.Nastran.Control;

/// <summary>Tells a deck's linear static subcases from those of another analysis.</summary>
internal static class StaticSubcases
{
    public static HashSet<Subcase> Find(CaseControl control)
    {
        string solution = control.SolutionName;
        var plain = control.Subcases.Where(subcase => !subcase.IsCombination).ToList();
        var chosen = plain.Where(subcase => IsStatic(subcase, solution)).ToHashSet();

        // A buckling deck may give the static load and the eigenvalue method in one subcase.
        if (chosen.Count == 0 && IsBuckling(solution)) chosen.UnionWith(plain.Where(subcase => subcase["LOAD"] != null).Take(1));
        return chosen;
    }

    /// <summary>Those of a static run, which says what it leaves out.</summary>
    public static HashSet<Subcase> Of(CaseControl control, DiagnosticLog log)
    {
        string solution = control.SolutionName;
        var plain = control.Subcases.Where(subcase => !subcase.IsCombination).ToList();
        var chosen = Find(control);
        var at = control.Solution?.Origin ?? control.Subcases[0].Origin;
        string name = $"SOL {Bytes.Show(solution)}";
        if (chosen.Count == 0)
        {
            log.Error(at, $"this {name} deck has no linear static subcase; set it up for SOL 101, or use 'fesolver modes' for its natural frequencies");
        }
        else if (chosen.Count < plain.Count || !IsStatic(solution))
        {
            string left = string.Join(", ", plain.Except(chosen));
            log.Warn(at, $"{name}: only linear statics is solved, with the properties as written" + (left == "" ? "" : $"; left out: {left}"));
        }

        return chosen;
    }

    private static bool IsStatic(string solution) => solution is "101" or "1" or "24" or "SESTATIC" or "SESTATICS" or "STATIC" or "STATICS";

    public static bool IsBuckling(string solution) => solution is "105" or "5" or "SEBUCKL" or "BUCKLING";

    private static bool IsStatic(Subcase subcase, string solution)
    {
        bool nonlinear = solution is "106" or "129" or "153" or "159" or "400" or "401" or "402" or "600" or "601" or "700" or "701"
            or "NLSTATIC" or "NLTRAN" or "NONLIN" or "NLSCSH" or "NLTCSH" or "ADVNL" or "66" or "99";
        if (subcase["ANALYSIS"]?.Value.ToUpperInvariant() is { } analysis)
            return analysis is "LNSTATIC" or "LNSTATICS" || (analysis is "STATIC" or "STATICS" && (!nonlinear || solution == "400"));
        if (IsStatic(solution) || nonlinear) return !nonlinear;
        var marks = Commands.All.Where(command => command.Use == CommandUse.OtherAnalysis && subcase[command.Name] != null).ToList();
        if (marks.Count == 0) return subcase["LOAD"] != null || IsBuckling(solution);

        // A METHOD above all subcases does not make the preload an eigenvalue subcase.
        return marks is [{ Name: "METHOD" }] && !subcase.Own.ContainsKey("METHOD") && subcase.Own.ContainsKey("LOAD");
    }
}
