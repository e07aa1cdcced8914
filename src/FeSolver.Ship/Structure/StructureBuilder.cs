namespace FeSolver.Ship.Structure;

/// <summary>A model's parts and where they touch, before it is known what holds what.</summary>
internal sealed record Framing(Junctions Junctions, Member[] Members, List<MemberGap> Gaps, MemberLine[] Lines);

/// <summary>Finds where a model's plates, members and pillars meet, and from that its panels and spans.</summary>
internal static class StructureBuilder
{
    public const int MaxFacets = 20_000, MaxPillars = 5_000;

    /// <exception cref="InputException">The log holds an error, from this step or an earlier one.</exception>
    public static Framing Frame(ShipModel model, DiagnosticLog log)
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
        var lines = MemberLine.Of(members, junctions);
        new MemberContacts(junctions, lines).Find();
        return new(junctions, members, placer.Gaps, lines);
    }

    /// <summary>Divides the members into spans and the plating into panels. A framing is divided once.</summary>
    /// <exception cref="InputException">An override names nothing.</exception>
    public static ShipStructure Divide(Framing framing, Holding holding, DiagnosticLog log, ParallelOptions parallel)
    {
        var (junctions, members, _, lines) = framing;
        foreach (var (line, held) in lines.Zip(holding.Lines))
        {
            line.Holds.AddRange(held.Holds);
            line.Backed.AddRange(held.Backed);
        }

        (MemberSpan[] spans, Panel[] panels) = ([], []);
        Parallel.Invoke(parallel,
            () => spans = new SpanFinder(framing, holding.Loose, log).Find(),
            () => panels = new PanelFinder(junctions, members, holding.Loose).Find());
        var overrides = new StatedValues(junctions.Model, members, log);
        var structure = new ShipStructure(junctions.Model, junctions.Facets, members)
        {
            Spans = overrides.On(spans),
            Panels = overrides.On(panels),
            Lines = lines,
            Holding = holding,
        };
        log.ThrowIfErrors();
        return structure;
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
