using System.Globalization;
using System.Text.RegularExpressions;
using FeSolver.IO.Formats.Tables;
using FeSolver.IO.Rules;
using FeSolver.Ship.Profiles;
using FeSolver.Ship.Stability;
using FeSolver.Ship.Wording;
using FeSolver.Studies.Panels;
using Column = FeSolver.IO.Panels.PanelColumns;

namespace FeSolver.IO.Panels;

/// <summary>Turns the rows of a table into stiffened panels.</summary>
internal sealed partial class PanelRows(DiagnosticLog log)
{
    private static readonly Material Steel = Material.BuiltIn.Single(material => material.Name == "S235");

    private readonly ProfileCells profiles = new(Column.Profile, Column.Depth);
    private readonly Dictionary<string, RowNames> names = [];
    private readonly Dictionary<string, PanelShip> ships = [];
    private readonly Dictionary<string, string> spellings = [];

    /// <exception cref="InputException">With every fault found.</exception>
    public PanelItem[] Read(InputRow[] rows)
    {
        foreach (var row in rows) log.Attempt(() => Learn(row));
        PanelItem[] items = [.. rows.Select(Read).OfType<PanelItem>()];
        log.ThrowIfErrors();
        return items;
    }

    private PanelItem? Read(InputRow row)
    {
        T? Try<T>(Func<InputRow, T> read)
        {
            T? value = default;
            log.Attempt(() => value = read(row));
            return value;
        }

        double Size(InputColumn column) => Try(row => row.Required(column));
        double? Addition(InputColumn column) => Try(row => row.Number(column) ?? row.Number(Column.Corrosion));

        var (spacing, thickness, span) = (Size(Column.Spacing), Size(Column.Thickness), Size(Column.Span));
        var (stiffener, material) = (Try(StiffenerOf), Try(MaterialOf));
        var (corrosion, ship) = ((Addition(Column.PlateCorrosion), Addition(Column.StiffenerCorrosion)), Try(ShipOf));
        if (log.HasErrors) return null;

        string given = $"{row.Text(ScantlingColumns.Id)} {row.Text(Column.Name)}".Trim();
        string type = row.Text(Column.Type) is { } text ? Column.PanelTypeNamed(text) ?? Spelt(text)
            : Column.PanelTypeNamed(row.Text(Column.Name) ?? "") ?? "";
        names.TryAdd(ship!.Name, new());
        string name = names[ship.Name].Of(row, given.Length > 0 ? given : type);
        var gross = new StiffenedPanel(spacing, thickness, span, stiffener!, material!.Proof, material.Young);
        return new(name, type, gross, material, row.Origin) { Ship = ship, Corrosion = corrosion };
    }

    // A named ship's type and length need stand in only one of its rows.
    private void Learn(InputRow row)
    {
        if (Stated(row) is not { Name.Length: > 0 } ship || ships.TryAdd(ship.Name, ship)) return;
        var known = ships[ship.Name];
        string differs = $"differs from an earlier row of ship {Spelling.Quote(ship.Name)}; correct one, or give the two ships different names";
        if (ship.Type.Length > 0 && known.Type.Length > 0 && ship.Type != known.Type) throw row.Fault(Column.ShipType, differs);
        if (Math.Abs(ship.Length - known.Length) > 0.5) throw row.Fault(Column.ShipLength, differs);
        ships[ship.Name] = new(ship.Name, known.Type.Length > 0 ? known.Type : ship.Type, double.IsNaN(known.Length) ? ship.Length : known.Length);
    }

    private PanelShip ShipOf(InputRow row) => Stated(row) is var ship ? ships.GetValueOrDefault(ship.Name, ship) : PanelShip.None;

    private PanelShip Stated(InputRow row) => new(
        Spelt(row.Text(Column.Ship) ?? ""),
        row.Text(Column.ShipType) is { } type ? Column.ShipTypeNamed(type) ?? Spelt(type) : "",
        row.Number(Column.ShipLength) ?? double.NaN);

    // "Ro-Ro" and "ro-ro" are one group, under the spelling that came first.
    private string Spelt(string text) => spellings.TryAdd(Spelling.Fold(text), text) ? text : spellings[Spelling.Fold(text)];

    private CrossSection StiffenerOf(InputRow row)
    {
        var (profile, layers) = profiles.Read(row);
        if (layers != null) throw row.Fault(Column.Profile, "is a stack of layers, which has no web to weld; write it like 'T 430x12+150x20'");
        var drawn = CrossSection.Of(profile ?? throw row.Missing(Column.Profile));
        if ((row.Text(Column.Area) ?? row.Text(Column.Centroid) ?? row.Text(Column.Inertia)) == null) return drawn;

        // A catalogue differs from the drawn shape by its radii; a slip of unit by a factor of ten or more.
        double Listed(InputColumn column, double expected) => row.Required(column) is var value && value > expected / 2 && value < 2 * expected ? value
            : throw row.Fault(column, "is far from what the profile's sizes give; check its unit");
        return drawn with
        {
            Area = Listed(Column.Area, drawn.Area),
            NeutralAxis = Listed(Column.Centroid, drawn.NeutralAxis),
            Inertia = Listed(Column.Inertia, drawn.Inertia),
        };
    }

    private static Material MaterialOf(InputRow row)
    {
        var (name, yield, young) = (row.Text(Column.Material), row.Number(Column.Yield), row.Number(Column.Young));
        var named = name == null ? null : Named(InputColumn.Fold(name));
        if (named == null && name != null && young == null && !name.Contains("steel", StringComparison.OrdinalIgnoreCase))
            throw row.Fault(Column.Material, "is not a known material; name one such as A, AH32, S355 or 5083-H321, or give its 'yield' and 'young'");

        var like = named ?? Steel;
        var lacking = name == null && row.Table.Has(Column.Material) ? Column.Material : Column.Yield;
        double proof = Math.Min(yield ?? named?.Proof ?? throw row.Missing(lacking), row.Number(Column.StiffenerYield) ?? double.MaxValue);
        bool isSameMetal = PanelItem.IsSteelModulus(young ?? like.Young) == PanelItem.IsSteelModulus(like.Young);
        double density = row.Number(Column.Density) ?? (isSameMetal ? like.Density : throw row.Missing(Column.Density));
        return like with { Young = young ?? like.Young, Density = density, Yield = proof, YieldWelded = proof };
    }

    private static Material? Named(string name) => Material.BuiltIn.FirstOrDefault(material => InputColumn.Fold(material.Name) == name)
        ?? (Grade().Match(name) is { Success: true } match ? Steel with { YieldWelded = YieldOf(match.Groups["class"].Value) } : null);

    // Hull steels are named for their yield stress in kgf/mm2, and structural steels for it in MPa.
    private static double YieldOf(string grade) => grade switch
    {
        "" => 235,
        "32" => 315,
        "36" => 355,
        "40" => 390,
        _ => double.Parse(grade, CultureInfo.InvariantCulture),
    };

    [GeneratedRegex("^(?:(?:grade)?[abde]|mildsteel|[adef]h(?<class>32|36|40)|s(?<class>275|355|420|460))$")]
    private static partial Regex Grade();
}
