using System.Runtime.CompilerServices;
using FeSolver.Fem.Sections;
using FeSolver.IO.Nastran.Syntax;

namespace FeSolver.IO.Nastran.Bulk;

/// <summary>CQUAD4, CQUADR, CTRIA3 and CTRIAR.</summary>
internal sealed class ShellCards
{
    private static readonly string[] Names = ["CQUAD4", "CTRIA3", "CQUADR", "CTRIAR"];

    private readonly BulkData bulk;
    private readonly Rows<Row> rows = new();
    private readonly Rows<Options> options = new();
    private readonly List<GivenThickness> given = [];

    public ShellCards(BulkData bulk)
    {
        this.bulk = bulk;
        for (int kind = 0; kind < Names.Length; kind++)
        {
            bulk.Add(Names[kind], kind % 2 == 0 ? "EID PID G1 G2 G3 G4 THETA/MCID ZOFFS - TFLAG T1 T2 T3 T4"
                : "EID PID G1 G2 G3 THETA/MCID ZOFFS - - TFLAG T1 T2 T3", Read);
        }
    }

    public Shell[] Items { get; private set; } = [];

    public CornerThickness[] CornerThicknesses { get; private set; } = [];

    public IdIndex Index { get; private set; } = IdIndex.Empty;

    public Vec3 Corner(in Shell shell, int corner) => bulk.Grids.Position(shell[corner % shell.CornerCount]);

    public Vec3 Centre(in Shell shell) =>
        (Corner(shell, 0) + Corner(shell, 1) + Corner(shell, 2) + (shell.D < 0 ? default : Corner(shell, 3))) / shell.CornerCount;

    /// <summary>Along the normal, and as long as the area.</summary>
    public Vec3 Area(in Shell shell) => (Corner(shell, 2) - Corner(shell, 0)).Cross(Corner(shell, 3) - Corner(shell, 1)) / 2;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Link()
    {
        var ids = new int[rows.Count];
        for (int row = 0; row < ids.Length; row++) ids[row] = rows[row].Id;
        Index = new(ids);
        var shells = Items = new Shell[ids.Length];
        CornerThicknesses = new CornerThickness[given.Count];
        var grids = bulk.Grids;
        int property = -1, section = -1;
        bool lacksThickness = false;
        for (int place = 0; place < shells.Length; place++)
        {
            ref readonly var row = ref rows[Index.AsRead(place)];
            var tag = new CardTag(Names[row.Kind], row.Id, row.Origin);
            if (place > 0 && ids[place - 1] == row.Id) bulk.Repeated(tag, shells[place - 1].Origin);
            if (row.Property != property || section < 0)
            {
                section = bulk.ShellProperties.Find(property = row.Property, tag);
                lacksThickness = section >= 0 && bulk.ShellProperties.Sections[section] is PlateSection { PlateThickness: 0 };
            }

            int a = grids.Find(row.A, tag), b = grids.Find(row.B, tag), c = grids.Find(row.C, tag), d = row.D < 0 ? -1 : grids.Find(row.D, tag);
            shells[place] = new(row.Id, section, a, b, c, d, row.Origin);
            if (section >= 0 && (row.Options >= 0 || lacksThickness)) Complete(ref shells[place], row.Options < 0 ? Options.None : options[row.Options], tag);
        }

        GiveThicknesses();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Read(Card card)
    {
        int id = card.Id(0), corners = card.Name[1] == 'Q' ? 4 : 3;
        rows.Add(new(id, card.IsBlank(1) ? id : card.Id(1), card.Id(2), card.Id(3), card.Id(4), corners == 4 ? card.Id(5) : -1,
            4 - corners + (card.Name[5] == 'R' ? 2 : 0), card.Count > 2 + corners ? ReadOptions(card, corners) : -1, card.Origin));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ReadOptions(Card card, int corners)
    {
        int at = 2 + corners, system = card.IsInteger(at) ? card.Integer(at) : -1, thickness = card.Count > 10 ? ReadThickness(card, corners) : -1;
        double angle = system < 0 ? double.DegreesToRadians(card.Real(at)) : 0, offset = card.Real(at + 1);
        if (angle == 0 && offset == 0 && system < 0 && thickness < 0) return -1;
        options.Add(new(angle, offset, system, thickness));
        return options.Count - 1;
    }

    private int ReadThickness(Card card, int corners)
    {
        var values = new double?[corners];
        for (int corner = 0; corner < corners; corner++) values[corner] = card.IsBlank(10 + corner) ? null : card.NotNegative(10 + corner);
        if (Array.TrueForAll(values, value => value is null or 0)) return -1;
        given.Add(new(values, card.Choice(9, "", "0", "1") == "1"));
        return given.Count - 1;
    }

    private void Complete(ref Shell shell, in Options more, CardTag tag)
    {
        var section = bulk.ShellProperties.Sections[shell.Section];
        double angle = more.MaterialSystem < 0 ? more.Angle : AngleTo(more.MaterialSystem, shell, section, tag);
        shell = shell with { MaterialAngle = angle, Offset = more.Offset, CornerThickness = more.Thickness };
        var corners = shell.CornerThickness < 0 ? null : given[shell.CornerThickness];
        if (section.Thickness == 0 && (corners is not { Relative: false } || corners.Values.Contains(null)))
            bulk.Log.Error(section.Origin, $"PSHELL {section.Id}: T is blank, and not all its elements have corner thicknesses; give T");
        if (corners == null) return;
        double At(int corner) => corners.Values[corner] * (corners.Relative ? section.Thickness : 1) ?? section.Thickness;
        CornerThicknesses[shell.CornerThickness] = new(At(0), At(1), At(2), At(corners.Values.Length - 1));
    }

    /// <summary>A PSHELL without T takes the thickness of its first element, which only names it: each element has its own.</summary>
    private void GiveThicknesses()
    {
        if (given.Count == 0) return;
        var sections = bulk.ShellProperties.Sections;
        foreach (var shell in Items)
        {
            if (shell is not { Section: >= 0, CornerThickness: >= 0 } || sections[shell.Section] is not PlateSection { PlateThickness: 0 } plate) continue;
            var (a, b, c, d) = CornerThicknesses[shell.CornerThickness];
            sections[shell.Section] = plate with { PlateThickness = (a + b + c + (shell.D < 0 ? 0 : d)) / shell.CornerCount };
        }
    }

    private double AngleTo(int system, in Shell shell, ShellSection section, CardTag tag)
    {
        Vec3 normal = Area(shell).Unit, side = Corner(shell, 1) - Corner(shell, 0), axis = bulk.Systems.AxesAt(system, Centre(shell), tag).X;
        axis -= normal * axis.Dot(normal);
        if (!(axis.Length < 1e-6)) return Math.Atan2(side.Cross(axis).Dot(normal), side.Dot(axis));
        if (section is not PlateSection { Membrane: null or { Isotropic: not null }, Bending: null or { Isotropic: not null } })
            bulk.Fail(tag, $"the x axis of coordinate system {system} is normal to it, so gives no material direction; use another, or an angle");
        return 0;
    }

    /// <param name="Options">Index of the fields that most shells leave blank, or -1. Fresh memory costs more than parsing does.</param>
    private readonly record struct Row(int Id, int Property, int A, int B, int C, int D, int Kind, int Options, Origin Origin);

    private readonly record struct Options(double Angle, double Offset, int MaterialSystem, int Thickness)
    {
        public static Options None => new(0, 0, -1, -1);
    }

    private sealed record GivenThickness(double?[] Values, bool Relative);
}
