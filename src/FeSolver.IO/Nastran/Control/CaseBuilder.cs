using System.Text;
using FeSolver.IO.Nastran.Bulk;
using FeSolver.IO.Nastran.Syntax;

namespace FeSolver.IO.Nastran.Control;

/// <summary>Makes a load case of each static subcase and each SUBCOM.</summary>
internal sealed class CaseBuilder(BulkData bulk, CaseControl control, Origin file)
{
    private readonly List<LoadCase> cases = [];

    // For each SUBCASE so far, its place in the cases, or -1 if it is left out.
    private readonly List<int> places = [];

    /// <param name="isStatic">False for a subcase of modes, which has no loads and may name a static one.</param>
    public static void RefuseCommands(BulkData bulk, CaseControl control, Subcase subcase, bool isStatic = true)
    {
        foreach (var command in Commands.All)
        {
            bool isHarmless = command.Name == "SUPORT1" && !isStatic && bulk.Purpose == DeckPurpose.Vibration;
            if (command.Use == CommandUse.Refused && !isHarmless && subcase[command.Name] is { } refused) control.Refuse(refused, command.Name);
        }

        if (isStatic && subcase["TEMPERATURE"] is { } thermal) control.Refuse(thermal, "a thermal load (TEMPERATURE)");
        if (subcase["TEMPERATURE(MATERIAL)"] is { } material && bulk.Unread.HasTemperatureTables)
            control.Refuse(material, "a material that depends on TEMPERATURE (MATT1, MATT2, MATT8)");

        // One above all subcases is meant for those of modes, if the deck has any.
        foreach (string name in (ReadOnlySpan<string>)[CaseControl.Statsub, CaseControl.Preload])
        {
            var statsub = subcase["METHOD"] == null && bulk.Purpose == DeckPurpose.Statics ? subcase[name] : subcase.Own.GetValueOrDefault(name);
            if (isStatic && statsub != null && statsub.Value != $"{subcase.Id}") control.Refuse(statsub, "STATSUB in a static subcase");
        }
    }

    /// <param name="solved">The subcases to make cases of. If there are none, no combination is made either.</param>
    public LoadCase[] Build(HashSet<Subcase> solved)
    {
        if (solved.Count == 0 && bulk.Purpose != DeckPurpose.Statics) return [];
        foreach (var subcase in control.Subcases)
        {
            if (subcase.IsCombination)
            {
                Combine(subcase);
                continue;
            }

            places.Add(solved.Contains(subcase) ? cases.Count : -1);
            if (places[^1] >= 0) cases.Add(Static(subcase));
        }

        if (bulk.Log.HasErrors) return [];
        ReportUnloaded();
        return [.. cases];
    }

    private LoadCase Static(Subcase subcase)
    {
        RefuseCommands(bulk, control, subcase);
        var load = control.Selection(subcase, "LOAD");
        var held = bulk.Restraints.Select(control.Selection(subcase, "SPC"), control.Selection(subcase, "MPC"));
        var loadCase = new LoadCase(subcase.Id, subcase.Name, held.Restraints, subcase.Origin == default ? file : subcase.Origin);
        return bulk.Loads.Apply(load, loadCase) with { Enforced = bulk.Restraints.Enforced(held, load.Id) };
    }

    private void Combine(Subcase subcom)
    {
        RefuseCommands(bulk, control, subcom);
        var words = subcom["SUBSEQ"]?.Value.Split([',', ' ', '\t'], StringSplitOptions.RemoveEmptyEntries) ?? [];
        var at = subcom["SUBSEQ"]?.Origin ?? subcom.Origin;
        if (words.Length == 0 || words.Length > places.Count)
        {
            bulk.Log.Error(at, $"{subcom} has {words.Length} factors for the {places.Count} subcases above it; give SUBSEQ one for each");
            return;
        }

        // The last factor belongs to the nearest subcase above.
        var terms = new List<CaseFactor>();
        for (int index = 0; index < words.Length; index++)
        {
            if (!Numbers.TryReal(Encoding.UTF8.GetBytes(words[index]), out double factor))
                bulk.Log.Error(at, $"SUBSEQ has the factor '{Bytes.Show(words[index])}'; write a number such as 1.5");
            else if (factor != 0) terms.Add(new(places[places.Count - words.Length + index], factor));
        }

        if (terms.Count == 0) bulk.Log.Error(at, $"{subcom} combines nothing; give SUBSEQ a factor other than zero");
        else if (terms.Any(term => term.Case < 0)) bulk.Log.Warn(at, $"{subcom} is left out, since it combines a subcase that is");
        else cases.Add(new(subcom.Id, subcom.Name, cases[terms[0].Case].Restraints, subcom.Origin) { Combination = [.. terms] });
    }

    private void ReportUnloaded()
    {
        var unloaded = cases.FindAll(one => one is { NodalLoads: [], Pressures: [], BeamLoads: [], Enforced: [], Combination: [] }
            && one.Acceleration == Vec3.Zero);
        if (unloaded.Count == cases.Count(one => one.Combination.Length == 0))
            bulk.Log.Error(unloaded[0].Origin, "no subcase has a load; select a load set with LOAD = n above BEGIN BULK");
        else foreach (var one in unloaded) bulk.Log.Warn(one.Origin, $"subcase {one.Id} has no load, so its results are zero; select one with LOAD = n");
        if (bulk.Loads.Unselected() is [var first, ..] sets)
            bulk.Log.Warn(first.Origin, $"no solved subcase selects load set {UnreadCards.Listed(sets.Select(set => $"{set.Id}"))}; it is not applied");
    }
}
