using System.Runtime.CompilerServices;
using System.Text;
using FeSolver.IO.Formats.Text;
using FeSolver.IO.Nastran.Syntax;

namespace FeSolver.IO.Nastran.Bulk;

/// <summary>Hands each card to the reader of its family. Cards may come in any order, so references are followed only at the end.</summary>
internal sealed class BulkData
{
    /// <summary>The most loads, supports and masses that ranges and subcases may expand to.</summary>
    public const long MaxExpanded = 100_000_000;

    private readonly Dictionary<long, Reader> readers = [];
    private Reader? last;
    private long expanded;

    public BulkData(DiagnosticLog log, DeckPurpose purpose = DeckPurpose.Statics)
    {
        Log = log;
        Purpose = purpose;
        Unread = new(log, purpose);
        Parameters = new(this);
        Systems = new(this);
        Grids = new(this);
        Materials = new(this);
        ShellProperties = new(this);
        Shells = new(this);
        BeamProperties = new(this);
        Beams = new(this);
        Connectors = new(this);
        Masses = new(this);
        AddedMasses = new(this);
        Eigen = new(this);
        Rigid = new(this);
        Restraints = new(this);
        Loads = new(this);
        Add("SET1", "SID ... ID", card => AddSet(card, card.Word(1) == "SKIN" ? 2 : 1, SetKind.Unstated));
        Add("SET3", "SID DES ... ID", card => AddSet(card, 2, card.Word(1) switch
        {
            "ELEM" => SetKind.Elements,
            "PROP" => SetKind.Properties,
            _ => SetKind.Nodes,
        }));
    }

    public DiagnosticLog Log { get; }

    public DeckPurpose Purpose { get; }

    public UnreadCards Unread { get; }

    public Parameters Parameters { get; }

    public CoordinateSystems Systems { get; }

    public Grids Grids { get; }

    public MaterialCards Materials { get; }

    public ShellProperties ShellProperties { get; }

    public ShellCards Shells { get; }

    public BeamProperties BeamProperties { get; }

    public BeamCards Beams { get; }

    public ConnectorCards Connectors { get; }

    public MassCards Masses { get; }

    public AddedMasses AddedMasses { get; }

    public EigenCards Eigen { get; }

    public RigidCards Rigid { get; }

    public RestraintSets Restraints { get; }

    public LoadSets Loads { get; }

    public Dictionary<int, IdSet> Sets { get; } = [];

    /// <summary>Of every card that is supported.</summary>
    public IEnumerable<CardLayout> Layouts => readers.Values.Select(reader => reader.Layout);

    /// <param name="fields">As <see cref="CardLayout"/> takes them.</param>
    public void Add(string name, string fields, Action<Card> read)
    {
        ulong key = Bytes.Key(Encoding.ASCII.GetBytes(name));
        readers.Add((long)key, new(key, new(name, fields), read));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Read(CardText text)
    {
        if (last?.Key != text.Key && !readers.TryGetValue((long)text.Key, out last))
        {
            Unread.Add(text);
            return;
        }

        var card = new Card(text, last.Layout, Log);
        card.CheckLayout();
        last.Read(card);
    }

    /// <summary>All but the load cases. Until the log is found free of errors, an index may be -1.</summary>
    public FeModel Link(Origin file)
    {
        Grids.Link();
        Systems.Link();
        ShellProperties.Link();
        BeamProperties.Link();
        Shells.Link();
        Beams.Link();
        var model = Rigid.Link(Connectors.Link(new()
        {
            Nodes = Grids.Nodes,
            NodeAxes = [.. Grids.NodeAxes],
            Shells = Shells.Items,
            ShellSections = ShellProperties.Sections,
            CornerThicknesses = Shells.CornerThicknesses,
            Beams = Beams.Items,
            BeamSections = [.. BeamProperties.Sections],
            FixIdleFreedoms = Parameters.AutoSpc,
        }));
        model = Masses.Link(model);
        Restraints.Link();
        Loads.Link();
        if (model.ElementCount == 0 && !Log.HasErrors) Log.Error(file, "the deck has no elements; check that it was exported whole");
        return model;
    }

    /// <param name="what">As in "GRID" or "PSHELL or PCOMP".</param>
    public void Missing(CardTag by, string what, int id)
    {
        if (id != Card.BadId) Log.Error(by.Origin, $"{by} refers to {what} {id}, which is not defined; add it, or correct the id");
    }

    /// <summary>The places of a range's ids. A THRU may have gaps, as in Nastran, but must hold something.</summary>
    public (int Start, int End) Within(IdIndex index, IdRange range, string what, CardTag by)
    {
        var (start, end) = index.Within(range);
        if (start == end && range.First == range.Last) Missing(by, what, range.First);
        else if (start == end) Fail(by, $"no {what} has an id from {range.First} to {range.Last}; correct the range");
        Expand(end - start - 1, by);
        return (start, end);
    }

    /// <summary>Counts items before they are made, so that a short deck cannot fill the memory.</summary>
    public void Expand(long count, CardTag by)
    {
        if ((expanded += count) > MaxExpanded)
            throw new InputException(by.Origin, $"the deck's ranges and subcases come to more than {MaxExpanded} loads and supports; split it");
    }

    public void Repeated(CardTag card, Origin first)
    {
        if (card.Id != Card.BadId)
            Log.Error(card.Origin, $"{card} has a duplicate id, also used at {SourceFiles.Locate(first)}; remove or renumber one");
    }

    public void Fail(CardTag card, string message) => Log.Error(card.Origin, $"{card}: {message}");

    private void AddSet(Card card, int first, SetKind kind) => Sets.TryAdd(card.Id(0), new(card.Ranges(first, card.Count), kind, card.Origin));

    private sealed record Reader(ulong Key, CardLayout Layout, Action<Card> Read);
}
