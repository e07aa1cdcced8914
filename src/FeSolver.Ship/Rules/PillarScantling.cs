using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using FeSolver.Fem.Sections;
using FeSolver.Ship.Profiles;
using FeSolver.Ship.Stability;
using FeSolver.Ship.Verdicts;

namespace FeSolver.Ship.Rules;

/// <summary>The area that <see cref="PillarRule"/> requires of a pillar under a rule set's pressure on the decks that it carries.</summary>
internal static class PillarScantling
{
    private const string Unit = "cm2", Symbol = "A";
    private const string NoLoad = "a table does not say what a pillar carries; put it in a model file";

    // A section takes a millisecond to solve, and sizing asks for the same few again and again.
    private static readonly ConcurrentDictionary<Profile, SectionProperties> Sections = [];

    public static CheckRow Of(FittedPillar pillar, IRuleSet rule, Working? working)
    {
        if (pillar is not { Profile: { } profile, Material: { } material, Load: { } carried }) return Open(NoLoad);
        if (material.IsLaminate) return Open(RuleSet.NoProofStress);

        var (load, gap) = Load(carried, rule, working);
        var section = Sections.GetOrAdd(profile, known => ProfileBeam.Section(known));
        double critical = carried.IsHanger ? material.Proof : Critical(new(section, material.Elastic, carried.Length), material.Proof, working);
        var allowed = rule.Pillars.Allowed(isDynamic: false);
        double required = 10 * load / (allowed.Value * critical);
        working?.Add(Symbol, required, Unit, $"10 × {load:P} / ({allowed.Value:η} × {critical:σcr})");

        string method = carried.IsHanger ? $"a hanger, held to {PillarRule.Name}'s share of the proof stress" : $"by the pillar check of {PillarRule.Name}";
        string note = Notes.Join(Notes.Join(method, allowed.Note), PillarRule.NoteOn(material));
        return new RuleValue(required, note).Against(section.Area / 100, CheckNames.PillarArea, Unit, Symbol).Unless(gap);
    }

    private static CheckRow Open(string reason) => new(CheckNames.PillarArea, double.NaN, double.NaN, Unit) { Note = reason };

    // In kN. Decks that the rule gives no pressure on are left out, with the reason.
    private static (double Load, string? Gap) Load(PillarLoad carried, IRuleSet rule, Working? working)
    {
        var decks = Array.ConvertAll(carried.Decks, deck => (deck.Area, deck.Place, Pressure: rule.Pressure(Role.Pillar, deck.Place)));
        var known = Array.FindAll(decks, deck => deck.Pressure.IsKnown);
        string? gap = decks.Select(deck => !deck.Pressure.IsKnown ? deck.Pressure.Note : GuessedLocations.GapAt(deck.Place)).FirstOrDefault(reason => reason != null);
        double onDecks = known.Sum(deck => deck.Pressure.Value * deck.Area) / 1e3;
        double load = Math.Max(rule.Pillars.LeastLoad, onDecks / carried.Cosine);
        if (working == null) return (load, gap);

        string terms = string.Join(" + ", known.Select((_, index) => FormattableString.Invariant($"{{{2 * index}:p{index + 1}}} × {{{2 * index + 1}:S{index + 1}}}")));
        object[] numbers = [.. known.SelectMany(deck => new object[] { deck.Pressure.Value * 1e3, deck.Area / 1e6 })];
        if (known.Length > 0) working.Add("W", onDecks, "kN", FormattableStringFactory.Create(terms, numbers));
        working.Add("P", load, "kN", $"max({rule.Pillars.LeastLoad}, {onDecks:W} / {carried.Cosine:cos θ})");
        return (load, gap);
    }

    private static double Critical(Column column, double proof, Working? working)
    {
        double area = column.Section.Area, elastic = column.Elastic, critical = CriticalStress.JohnsonOstenfeld(elastic, proof);
        if (working == null) return critical;

        double young = column.Material.Young, inertia = column.Flexural * area * Math.Pow(column.Length / Math.PI, 2) / young;
        working.Add("σEC", column.Flexural, "MPa", $"{Math.PI:π}^2 × {young:E} × {inertia:I} / ({area:A0} × {column.Length:l}^2)");
        working.Add("σE", elastic, "MPa", $"min({column.Flexural:σEC}, {column.Torsional:σET}, {column.FlexuralTorsional:σETF})");
        if (critical == elastic) working.Add("σcr", critical, "MPa", $"1 × {elastic:σE}");
        else working.Add("σcr", critical, "MPa", $"{proof:σa} × (1 - {proof:σa} / (4 × {elastic:σE}))");
        return critical;
    }
}
