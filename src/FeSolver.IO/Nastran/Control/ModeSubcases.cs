using FeSolver.Fem.Modes;
using FeSolver.Fem.Modes.Matrices;
using FeSolver.IO.Nastran.Bulk;
using FeSolver.IO.Nastran.Syntax;

namespace FeSolver.IO.Nastran.Control;

/// <summary>Finds a deck's subcases of buckling or of vibration, and makes a step of each.</summary>
internal sealed class ModeSubcases
{
    private readonly BulkData bulk;
    private readonly CaseControl control;
    private readonly Origin file;
    private readonly Subcase[] plain, eigen;

    public ModeSubcases(BulkData bulk, CaseControl control, Origin file)
    {
        (this.bulk, this.control, this.file) = (bulk, control, file);
        plain = [.. control.Subcases.Where(subcase => !subcase.IsCombination)];

        // A subcase that a STATSUB names is static, though it may take a METHOD from above all subcases.
        int[] named = [.. plain.SelectMany(subcase => new[] { Selected(subcase, CaseControl.Statsub).Id, Selected(subcase, CaseControl.Preload).Id })];
        Statics = StaticSubcases.Find(control);
        Statics.UnionWith(plain.Where(subcase => named.Contains(subcase.Id) && subcase["LOAD"] != null && !subcase.Own.ContainsKey("METHOD")));

        // Where no subcase is static alone, each that gives both a load and a method buckles under its own load.
        static bool HasBoth(Subcase subcase) => subcase.Own.ContainsKey("LOAD") && subcase.Own.ContainsKey("METHOD");
        if (IsBuckling && Statics.Count > 0 && Statics.All(HasBoth)) Statics.UnionWith(plain.Where(HasBoth));
        eigen = Array.FindAll(plain, IsEigen);

        // Vibration needs no load but a preload, so the faults of the others do not stop it.
        if (!IsBuckling) Statics.RemoveWhere(subcase => eigen.Length == 0 || !named.Contains(subcase.Id));
        else if (Statics.Count == 0) bulk.Log.Error(control.Solution?.Origin ?? file, "the deck has no static subcase to buckle under; add one with LOAD = n");
    }

    /// <summary>The subcases that must be solved first.</summary>
    public HashSet<Subcase> Statics { get; }

    private bool IsBuckling => bulk.Purpose == DeckPurpose.Buckling;

    /// <summary>A deck without such subcases has each static case buckled, or vibrates on the supports of its first.</summary>
    public ModeStep[] Steps(FeModel model)
    {
        if (IsBuckling && eigen.Length > 0) WarnOfIdleLoads();
        if (eigen.Length > 0) return [.. eigen.Select(subcase => Step(subcase, model, control.Selection(subcase, "METHOD")))];
        if (IsBuckling) return ModeStep.ForEachCase(model);
        if (plain.Select(subcase => (Selected(subcase, "SPC").Id, Selected(subcase, "MPC").Id)).Distinct().Count() > 1)
            bulk.Log.Warn(plain[0].Origin, $"the subcases differ in their supports, and those of {plain[0]} are used; set the deck up for SOL 103 to choose");
        return [Step(plain[0], model, method: default)];
    }

    private void WarnOfIdleLoads()
    {
        foreach (var subcase in eigen.Where(subcase => !Statics.Contains(subcase) && subcase.Own.ContainsKey("LOAD")))
            bulk.Log.Warn(subcase.Own["LOAD"].Origin, $"{subcase} buckles under the loads of a static subcase, so its own LOAD is not applied");
    }

    private CardTag Selected(Subcase subcase, string command) => control.Selection(subcase, command);

    private bool IsEigen(Subcase subcase)
    {
        if (subcase["ANALYSIS"]?.Value.ToUpperInvariant() is { } analysis) return analysis.StartsWith(IsBuckling ? "BUCK" : "MODE", StringComparison.Ordinal);
        bool isBucklingDeck = StaticSubcases.IsBuckling(control.SolutionName);
        if (isBucklingDeck != IsBuckling || subcase["METHOD"] == null) return false;

        // One subcase may give both the static load and the eigenvalue method.
        return !Statics.Contains(subcase) || subcase.Own.ContainsKey("METHOD") || plain.Length == 1;
    }

    private ModeStep Step(Subcase subcase, FeModel model, CardTag method)
    {
        CaseBuilder.RefuseCommands(bulk, control, subcase, isStatic: false);
        var held = bulk.Restraints.Select(Selected(subcase, "SPC"), Selected(subcase, "MPC"));
        int usual = IsBuckling ? ModeRange.UsualBuckling : ModeRange.UsualVibration;
        var range = (method.Id == 0 ? null : bulk.Eigen.Find(method, usual)) ?? new(usual);
        var step = new ModeStep(subcase.Id, subcase.Name, held.Restraints, range, subcase.Origin == default ? file : subcase.Origin);
        step = step with { Mass = bulk.Parameters.CoupledMass ? MassKind.Consistent : MassKind.Lumped };
        if (eigen.Length == 0) return step;

        int? preload = CaseOf(Selected(subcase, CaseControl.Preload), model), named = CaseOf(Selected(subcase, CaseControl.Statsub), model);
        if (!IsBuckling) return step with { Preload = preload ?? named };

        int buckled = named ?? Array.FindIndex(model.Cases, loads => loads.Id == subcase.Id);
        if (buckled < 0 && model.Cases.Length > 1)
            bulk.Log.Warn(step.Origin, $"{subcase} has no STATSUB, so it takes the loads of the first static subcase, {model.Cases[0].Id}");
        return step with { Case = Math.Max(0, buckled), Preload = preload };
    }

    private int? CaseOf(CardTag selection, FeModel model)
    {
        if (selection.Id == 0 || bulk.Log.HasErrors) return null;
        int index = Array.FindIndex(model.Cases, loads => loads.Id == selection.Id);
        if (index < 0) bulk.Log.Error(selection.Origin, $"STATSUB names subcase {selection.Id}, which is not a static subcase of this deck; correct it");
        return index;
    }
}
