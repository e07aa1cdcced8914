using FeSolver.Ship.Rules;
using static System.FormattableString;

namespace FeSolver.Studies.Layouts;

/// <summary>A compartment with one layout for each of its plates.</summary>
internal sealed record Arrangement(Compartment Compartment, int Transverses, SizedLayout[] Plates)
{
    /// <summary>Infinite if a plate does not fit.</summary>
    public double Mass { get; } = Plates.Sum(plate => plate.Mass);
}

/// <summary>
/// Sizes every layout of every plate once, and finds the lightest whole. Plates are tied only by a compartment's transverses and by girders
/// that run on, so with those fixed each plate takes its own lightest. Of equal masses the one with fewer members wins.
/// </summary>
internal sealed class LayoutSearch
{
    public const int MostLayouts = 20_000;

    private readonly Compartment[] compartments;
    private readonly ILookup<(LayoutPlate Plate, int Transverses), SizedLayout> byPlate;

    /// <exception cref="InputException">There are too many layouts, or the rules cannot size a plate.</exception>
    public LayoutSearch(Compartment[] compartments, ParallelOptions parallel, Action<double>? progress = null)
    {
        this.compartments = compartments;
        var plates = compartments.SelectMany(compartment => compartment.Plates).ToList();
        var running = plates.Where(plate => plate.GirdersRunOn).DistinctBy(plate => plate.Name).ToList();
        double count = Math.Max(
            compartments.Sum(each => each.Transverses.Length * each.Plates.Sum(plate => (double)plate.Girders.Length * plate.Longitudinals.Length)),
            running.Aggregate(1.0, (product, plate) => product * plate.Girders.Length));
        if (count > MostLayouts)
            throw new InputException(compartments[0].Origin, Invariant($"there are {count:0} layouts to try, over {MostLayouts}; narrow the ranges"));
        plates.ForEach(RefuseGaps);

        Layout[] layouts =
        [
            .. from compartment in compartments from plate in compartment.Plates from transverses in compartment.Transverses
               from girders in plate.Girders from longitudinals in plate.Longitudinals select new Layout(plate, transverses, girders, longitudinals),
        ];
        var (sized, done) = (new SizedLayout[layouts.Length], 0);
        Parallel.For(0, layouts.Length, parallel, index =>
        {
            sized[index] = SizedLayout.Of(layouts[index]);
            lock (layouts) progress?.Invoke(++done / (double)layouts.Length);
        });
        (All, byPlate) = (sized, sized.ToLookup(each => (each.Layout.Plate, each.Layout.Transverses)));

        IEnumerable<Dictionary<string, int>> choices = [[]];
        foreach (var plate in running)
            choices = choices.SelectMany(_ => plate.Girders, (others, girders) => new Dictionary<string, int>(others) { [plate.Name] = girders.Length });
        Girders = choices.MinBy(girders =>
            Lightest(girders) is var whole ? (whole.Count(each => double.IsInfinity(each.Mass)), whole.Sum(each => each.Mass)) : default)!;
        Best = Lightest(Girders);
    }

    public SizedLayout[] All { get; }

    /// <summary>The chosen numbers of the girders that run on, by their plate's name.</summary>
    public IReadOnlyDictionary<string, int> Girders { get; }

    /// <summary>One for each compartment.</summary>
    public Arrangement[] Best { get; }

    public IEnumerable<SizedLayout> LayoutsOf(LayoutPlate plate, int transverses) => byPlate[(plate, transverses)];

    public Arrangement[] Lightest(IReadOnlyDictionary<string, int> girders) =>
        Array.ConvertAll(compartments, each => each.Transverses.Select(transverses => Lightest(each, transverses, girders)).MinBy(one => one.Mass)!);

    public Arrangement Lightest(Compartment compartment, int transverses, IReadOnlyDictionary<string, int> girders) => new(compartment, transverses,
    [
        .. compartment.Plates.Select(plate =>
            LayoutsOf(plate, transverses).Where(each => !plate.GirdersRunOn || each.Layout.Girders.Length == girders[plate.Name]).MinBy(each => each.Mass)!),
    ]);

    // A part that nothing limits would be sized to nothing, and win.
    private static void RefuseGaps(LayoutPlate plate)
    {
        void Demand(string part, Func<ILayoutRule, RuleValue> value, string remedy)
        {
            if (plate.Rules.Any(rule => value(rule).IsKnown)) return;
            string reason = plate.Rules.Select(rule => value(rule).Note).FirstOrDefault(note => note.Length > 0) ?? "the rules have no such limit";
            throw new InputException(plate.Origin, $"the {part} of '{plate.Name}' cannot be sized: {reason}; {remedy}");
        }

        const string Otherwise = "mend that, or name another rule set or location";
        Demand("skin", rule => rule.Skin(plate.Breadth, plate.Breadth).ForLoad, Otherwise);
        if (plate.Longitudinals[^1] > 0)
            Demand("longitudinals", rule => rule.Require(Framing.Longitudinals, plate.Length, plate.Breadth, 1, EndCondition.PartlyFixed).Modulus, Otherwise);
        foreach (var framing in new[] { Framing.Transverses, Framing.Girders })
        {
            RuleValue Stress(ILayoutRule rule) => Need.LimitsOf(rule, plate.Limits, framing).Stress;
            Demand("primaries", rule => rule.Pressure(Role.Primary).IsKnown ? Stress(rule) : rule.Pressure(Role.Primary), "give its 'allowable_stress'");
            if (plate.Rules.Any(rule => Stress(rule).Value <= 0))
                throw new InputException(plate.Origin,
                    $"hull_girder_stress leaves the girders of '{plate.Name}' nothing of their allowable stress; check both");
        }
    }
}
