using FeSolver.Ship.Rules;

namespace FeSolver.Ship.Loading;

/// <summary>A load case as it is solved: a sum of plain design cases, under one rule set and rank if it holds a rule's pressure.</summary>
internal sealed record CaseVariant(int Id, string Name, Origin Origin, IReadOnlyList<(DesignCase Case, double Factor)> Terms, IRuleSet? Rule, Role Rank)
{
    private static readonly Role[] Ranks = [Role.Plating, Role.Secondary, Role.Primary];

    public CaseScope Scope => new(Rule?.Name, Rule == null ? null : Rank);

    /// <summary>A case with a rule's pressure becomes one for each rule set and rank. Cases are numbered from 1 after that.</summary>
    public static List<CaseVariant> Of(DesignCase[] designs, IReadOnlyList<IRuleSet> rules, DiagnosticLog log)
    {
        List<CaseVariant> variants = [];
        foreach (var design in designs)
        {
            log.Attempt(() =>
            {
                var terms = TermsOf(design, designs);
                foreach (var (rule, rank) in RulesAndRanks(terms.SelectMany(term => term.Case.Loads), rules))
                {
                    string name = rule == null ? design.Name : $"{design.Name} ({rule.Name} {rank.ToString().ToLowerInvariant()})";
                    variants.Add(new(variants.Count + 1, name, design.Origin, terms, rule, rank));
                }
            });
        }

        return variants;
    }

    private static IEnumerable<(IRuleSet? Rule, Role Rank)> RulesAndRanks(IEnumerable<DesignLoad> loads, IReadOnlyList<IRuleSet> rules)
    {
        if (loads.OfType<RulePressure>().FirstOrDefault() is not { } pressure) return [(null, default)];
        if (rules.Count == 0) throw new InputException(pressure.Origin, "a rule pressure needs a rule set; add one, such as 'rules: [lr-2022]'");
        return rules.SelectMany(rule => Ranks.Select(rank => ((IRuleSet?)rule, rank)));
    }

    // The plain cases that a case is the sum of. Each is worked out once, since combinations of combinations multiply.
    private static List<(DesignCase Case, double Factor)> TermsOf(DesignCase design, DesignCase[] all)
    {
        Dictionary<DesignCase, List<(DesignCase Case, double Factor)>?> known = [];
        List<(DesignCase Case, double Factor)> Expand(DesignCase of)
        {
            if (known.TryGetValue(of, out var terms))
                return terms ?? throw new InputException(of.Origin, $"'{of.Name}' is combined from itself; remove the loop");
            known[of] = null;
            var parts = of.Combine.SelectMany(part => Expand(Array.Find(all, other => other.Name == part.Case)!), (part, term) => term with { Factor = term.Factor * part.Factor });
            if (of.Loads.Length > 0) parts = parts.Prepend((of, 1));
            return known[of] = [.. parts.GroupBy(term => term.Case, (item, same) => (item, same.Sum(term => term.Factor)))];
        }

        return Expand(design);
    }
}
