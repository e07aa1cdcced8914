namespace FeSolver.Ship.Structure;

/// <summary>Finds where a model's plates, members and pillars meet, and from that its panels and spans.</summary>
internal static class StructureBuilder
{
    public const int MaxFacets = 20_000, MaxPillars = 5_000;

    /// <exception cref="InputException">The log holds an error, from this step or an earlier one.</exception>
    public static ShipStructure Build(ShipModel model, DiagnosticLog log, ParallelOptions? parallel = null)
    {
        log.ThrowIfErrors();
        if (model.Plates.Length + model.Pillars.Length == 0) throw new InputException(model.Origin, "the model has no plates; add them under 'plates'");
        if (model.Plates.Sum(plate => plate.Outlines.Length) > MaxFacets || model.Pillars.Length > MaxPillars)
            throw new InputException(model.Origin,
                $"the model has over {MaxFacets} flat plates and strips, or over {MaxPillars} pillars; split it into blocks");

        var facets = new FacetBuilder(model, log).Build();
        log.ThrowIfErrors();
        model = model with { Pillars = [.. model.Pillars.Select(pillar => Trimmed(pillar, model, facets, log))] };
        var junctions = new Junctions(model, facets, log);
        var placer = new MemberPlacer(junctions, log);
        var members = placer.Place();
        log.ThrowIfErrors();
        new Connections(junctions, log).Check();
        log.ThrowIfErrors();
        (MemberSpan[] spans, Panel[] panels) = ([], []);
        Parallel.Invoke(parallel ?? new(),
            () => spans = new SpanFinder(junctions, members, log).Find(placer.Gaps),
            () => panels = new PanelFinder(junctions, members).Find());
        var structure = new ShipStructure(model, facets, members)
        {
            Spans = Overridden(spans, span => span.Name, model.SpanOverrides, (own, span) => span.With(own), log),
            Panels = Overridden(panels, panel => panel.Name, model.PanelOverrides, (own, panel) => panel.With(own), log),
        };
        log.ThrowIfErrors();
        return structure;
    }

    private static T[] Overridden<T, TOverride>(T[] items, Func<T, string> name, TOverride[] overrides, Func<TOverride, T, T> apply, DiagnosticLog log)
        where TOverride : ItemOverride
    {
        foreach (var own in overrides)
        {
            string? Likest() => items.Select(name).MaxBy(known => known.AsSpan().CommonPrefixLength(own.Name));

            if (!Array.Exists(items, item => own.Names(name(item)))) log.Error(own.Origin,
                $"no name here starts with '{own.Name}'; write one like '{Likest()}'");
            items = [.. items.Select(item => own.Names(name(item)) ? apply(own, item) : item)];
        }

        return items;
    }

    private static Pillar Trimmed(Pillar pillar, ShipModel model, Facet[] facets, DiagnosticLog log)
    {
        foreach (string name in pillar.Trim.Where(_ => pillar.From != pillar.To))
        {
            var (line, reach) = (pillar.Axis, pillar.To - pillar.From);
            var landings = facets.Where(facet => model.Plates[facet.Plate].Name == name)
                .Select(facet => Connections.Landing(new(pillar.From - reach, pillar.To + reach), facet, model.Tolerance)).OfType<Vec3>();
            if (landings.OrderBy(line.DistanceTo).ToArray() is not [var landing, ..])
                log.Error(pillar.Origin, $"pillar '{pillar.Name}' does not point at plate '{name}'; check 'trim'");
            else pillar = line.Along(landing) < line.Length / 2 ? pillar with { From = landing } : pillar with { To = landing };
        }

        if (pillar.From.DistanceTo(pillar.To) <= 2 * model.Tolerance) log.Error(pillar.Origin, $"pillar '{pillar.Name}' has no length; check 'from' and 'to'");
        return pillar;
    }
}
