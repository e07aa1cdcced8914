using FeSolver.IO.Nastran.Syntax;

namespace FeSolver.IO.Nastran.Bulk;

/// <summary>Counts the cards that are not read. Those known to leave a static answer alone are ignored; all others are refused.</summary>
internal sealed class UnreadCards(DiagnosticLog log, DeckPurpose purpose)
{
    /// <summary>Each either serves another analysis, or acts only through a card or a command that is refused.</summary>
    public const string Ignored =
        "EIGR EIGRL EIGB EIGC EIGP FREQ FREQ1 FREQ2 FREQ3 FREQ4 FREQ5 TSTEP TSTEPNL NLPARM NLPCI NLSTEP DLOAD RLOAD1 RLOAD2 TLOAD1 TLOAD2 "
        + "DELAY DPHASE LSEQ TIC RANDPS RANDT1 TABDMP1 TABRND1 TABLED1 TABLED2 TABLED3 TABLED4 CDAMP1 CDAMP2 CDAMP3 CDAMP4 CVISC PDAMP PVISC "
        + "TABLEM1 TABLEM2 TABLEM3 TABLEM4 TABLES1 MAT4 MAT5 MAT9 MAT10 MAT11 MATS1 MATT1 MATT2 MATT4 MATT5 MATT8 MATT9 TEMP TEMPD TEMPP1 TEMPRB "
        + "PSOLID PLSOLID PSHEAR PGAP SPOINT EPOINT PLOTEL ASET ASET1 OMIT OMIT1 QSET QSET1 USET USET1 SEQGP CBARAO MDLPRM DEBUG ECHOON "
        + "ECHOOFF DESVAR DLINK DCONSTR DCONADD DDVAL DEQATN DOPTPRM DRESP1 DRESP2 DSCREEN DTABLE DVPREL1 DVPREL2 DVMREL1 DVCREL1 DVGRID "
        + "AERO AEROS AEFACT AELIST AESTAT AESURF CAERO1 PAERO1 SPLINE1 SPLINE2 FLFACT FLUTTER MKAERO1 TRIM MONPNT1 MONPNT3 AECOMP "
        + "BSURF BSURFS BCPROP BCTPARA BCTPARM BGPARM";

    private const int MaxNames = 500, MaxListed = 12;

    private readonly Dictionary<long, Tally> cards = [];
    private readonly SortedDictionary<string, int> ignored = new(StringComparer.Ordinal);
    private Origin firstIgnored;

    public bool HasTemperatureTables { get; private set; }

    public static string Listed(IEnumerable<string> items) =>
        items.ToList() is var all && all.Count <= MaxListed ? string.Join(", ", all)
        : $"{string.Join(", ", all.Take(MaxListed))} and {all.Count - MaxListed} more";

    public void Add(CardText card)
    {
        if (cards.TryGetValue((long)card.Key, out var tally)) tally.Count++;
        else if (cards.Count < MaxNames) cards[(long)card.Key] = new(Bytes.Show(card.Name).ToUpperInvariant(), card.Origin);
        else throw new InputException(card.Origin, $"more than {MaxNames} kinds of line are not Nastran cards; check that this is a deck");
    }

    public void Ignore(string name, Origin origin, int count = 1)
    {
        if (ignored.Count == 0) firstIgnored = origin;
        ignored[name] = ignored.GetValueOrDefault(name) + count;
    }

    public void Report()
    {
        foreach (var tally in cards.Values)
        {
            HasTemperatureTables |= tally.Name is "MATT1" or "MATT2" or "MATT8";

            // A SUPORT only tells Nastran where to expect rigid motions.
            bool isHarmless = purpose == DeckPurpose.Vibration && tally.Name is "SUPORT" or "SUPORT1";
            if (isHarmless || Ignored.Split(' ').Contains(tally.Name)) Ignore(tally.Name, tally.First, tally.Count);
            else log.Error(tally.First, Refusal(tally.Name, tally.Count > 1 ? $" ({tally.Count} cards)" : ""));
        }

        if (ignored.Count == 0) return;
        string run = purpose == DeckPurpose.Statics ? "linear static run" : "run";
        int total = ignored.Values.Sum();
        log.Warn(firstIgnored, $"{(total == 1 ? "1 card has" : $"{total} cards have")} no effect on this {run}; ignored: "
            + Listed(ignored.Select(pair => $"{pair.Key} ({pair.Value})")));
    }

    private static string Refusal(string name, string count)
    {
        if (name.StartsWith("BEGIN", StringComparison.Ordinal))
            return "a second BEGIN section (a superelement or a module) is not supported; export the model as one BEGIN BULK section";
        if (name.StartsWith('=')) return "replication (=) is not supported; write the cards out";
        if (name is not [>= 'A' and <= 'Z', ..] || !name.All(char.IsAsciiLetterOrDigit))
            return $"'{name}' is not the name of a card; keep the name alone in columns 1 to 8, or separate the fields by commas";
        string advice = name switch
        {
            "CHEXA" or "CPENTA" or "CTETRA" or "CPYRAM" => "model the part with shells and beams, not solids",
            "CQUAD8" or "CTRIA6" or "CQUAD" or "CSHEAR" => "mesh with CQUAD4 and CTRIA3",
            "SUPORT" or "SUPORT1" => "hold the model with SPC1, and balance its loads with GRAV",
            "RFORCE" or "ACCEL" or "ACCEL1" => "give the load with GRAV or FORCE",
            "RBE1" or "RTRPLT" or "RSPLINE" or "RJOINT" or "RBAR1" => "use RBE2, RBE3 or MPC",
            _ => "check its spelling, or model it another way",
        };
        return $"{name}{count} is not supported, and leaving it out could change the answer; {advice}";
    }

    private sealed record Tally(string Name, Origin First)
    {
        public int Count { get; set; } = 1;
    }
}
