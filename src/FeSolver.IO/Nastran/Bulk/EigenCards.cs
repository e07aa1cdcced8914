using FeSolver.Fem.Modes;
using FeSolver.IO.Nastran.Syntax;

namespace FeSolver.IO.Nastran.Bulk;

/// <summary>EIGRL, EIGR and EIGB. Only the range and the number of modes matter, since the method is always the same.</summary>
internal sealed class EigenCards
{
    private readonly BulkData bulk;
    private readonly Catalog<Method> lanczos, others;

    public EigenCards(BulkData bulk)
    {
        this.bulk = bulk;
        (lanczos, others) = (new(bulk, "EIGRL"), new(bulk, "EIGRL, EIGR or EIGB"));
        if (bulk.Purpose == DeckPurpose.Statics) return;
        bulk.Add("EIGRL", "SID V1 V2 ND ~MSGLVL ~MAXSET ~SHFSCL ~NORM ...", ReadLanczos);
        bulk.Add("EIGR", "SID ~METHOD F1 F2 ~NE ND - - ~NORM ~G ~C", card => Add(others, card, card.Real(2), card.OptionalReal(3), card.Integer(5)));
        bulk.Add("EIGB", "SID ~METHOD L1 L2 ~NEP NDP ~NDN - ~NORM ~G ~C", card => Add(others, card, card.Real(2), card.OptionalReal(3), card.Integer(5)));
    }

    /// <summary>The range of the card that a METHOD selects; null once an error has been logged. An EIGRL goes before another of its id.</summary>
    /// <param name="usualCount">For a card that gives neither a number nor an upper end.</param>
    public ModeRange? Find(CardTag selection, int usualCount)
    {
        var catalog = lanczos.Contains(selection.Id) ? lanczos : others;
        if (catalog.Find(selection.Id, selection) is not var (from, upTo, count)) return null;
        var tag = catalog.TagOf(selection.Id);
        if (upTo <= Math.Max(0, from))
            bulk.Fail(tag, "its range holds no positive value, and only those are found; give an upper end above zero and above the lower");
        if (count > ModeRange.MostModes) bulk.Fail(tag, $"it asks for {count} modes, and the limit is {ModeRange.MostModes}; ask for fewer");
        return new(count > 0 ? count : upTo == null ? usualCount : ModeRange.MostModes) { From = Math.Max(0, from), UpTo = upTo ?? double.PositiveInfinity };
    }

    // Some pre-processors write zeros for the fields that they mean to leave blank.
    private static void Add(Catalog<Method> catalog, Card card, double from, double? upTo, int count) =>
        catalog.Add(card.Tag(), () => new(from, upTo == 0 && from == 0 ? null : upTo, count));

    private void ReadLanczos(Card card)
    {
        for (int field = 8; field < card.Count; field++)
        {
            string option = card.Word(field);
            if (option.Split('=') is ["V1" or "V2" or "ND", _, ..]) card.Fail($"{option} on a continuation is not supported; give it in its own field");
        }

        Add(lanczos, card, card.Real(1), card.OptionalReal(2), card.Integer(3));
    }

    private sealed record Method(double From, double? UpTo, int Count);
}
