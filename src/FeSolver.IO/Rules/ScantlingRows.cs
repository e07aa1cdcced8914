using FeSolver.IO.Formats.Tables;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Wording;
using Column = FeSolver.IO.Rules.ScantlingColumns;

namespace FeSolver.IO.Rules;

/// <summary>Turns the rows of a yard's tables into plates and members.</summary>
internal sealed class ScantlingRows(VesselData data, DiagnosticLog log)
{
    private readonly RowNames names = new();
    private readonly HashSet<(InputTable, Location, bool, bool)> placed = [];
    private readonly ProfileCells profiles = new();
    private readonly Dictionary<string, Material> materials = data.Materials.ToDictionary(material => material.Name, StringComparer.OrdinalIgnoreCase);

    /// <summary>Null if the row is faulty; each of its faults is then in the log.</summary>
    public FittedItem? Read(InputRow row)
    {
        bool isSound = true;
        T? Try<T>(Func<InputRow, T> read)
        {
            try
            {
                return read(row);
            }
            catch (InputException failure)
            {
                foreach (var error in failure.Errors) log.Error(error.Origin, error.Message);
                isSound = false;
                return default;
            }
        }

        string name = names.Of(row, $"{row.Text(Column.Id)} {row.Text(Column.Name)}");
        var rank = Try(Rank);
        if (!isSound) return null;
        if (rank == Role.Pillar) return new FittedPillar(name, default) { Part = row.Text(Column.Part) ?? name, Origin = row.Origin };

        var (place, material) = (Try(Place), Try(Material)!);
        FittedItem item;
        if (rank == Role.Plating)
        {
            // Without a long side it is a long panel, which needs the thickest plate.
            double width = Try(row => row.Number(Column.Width) ?? row.Number(Column.Spacing) ?? throw row.Missing(row.Table.Has(Column.Spacing) ? Column.Spacing : Column.Width));
            double length = Try(row => row.Number(Column.Long) ?? row.Number(Column.Span)) ?? 2 * width;
            item = new FittedPlate(name, new(place, Math.Min(width, length), Math.Max(width, length), material), Try(row => row.Number(Column.Thickness)) ?? double.NaN);
        }
        else
        {
            double span = Try(row => !row.Table.Has(Column.Span) && row.Table.Has(Column.Long) ? row.Required(Column.Long) : row.Required(Column.Span));
            var ends = Try(row => row.OneOf(Column.Ends, Column.EndConditions) ?? (rank == Role.Secondary ? EndCondition.PartlyFixed : throw row.Missing(Column.Ends)));
            var (profile, layers) = Try(profiles.Read);
            double thickness = layers?.Single(layer => layer.Width == null).Height ?? Try(row => row.Required(Column.Thickness));
            var member = new MemberItem(place, rank, span, Try(row => row.Required(Column.Spacing)), ends, material, thickness)
            {
                OpeningFactor = Try(row => row.Number(Column.OpeningFactor)) ?? 1,
                PlateMaterial = Try(row => Named(row, Column.PlateMaterial)) ?? material,
            };
            item = new FittedMember(name, member, profile) { Layers = layers };
        }

        return isSound ? item with { Part = row.Text(Column.Part) ?? name, Origin = row.Origin } : null;
    }

    private static Role Rank(InputRow row)
    {
        bool isMember = (row.Text(Column.Profile) ?? row.Text(Column.WebHeight) ?? row.Text(Column.Ends)) != null;
        return row.OneOf(Column.Rank, Column.Ranks) switch
        {
            Role.Plating when isMember => throw row.Fault(Column.Rank, "has a profile or ends, which only a member has; make it primary or secondary"),
            { } rank => rank,
            _ when !isMember && (row.Text(Column.Width) != null || !(row.Table.Has(Column.Rank) || row.Table.Has(Column.Profile))) => Role.Plating,
            _ => throw row.Missing(Column.Rank),
        };
    }

    private Place Place(InputRow row)
    {
        var location = row.OneOf(Column.Location, Column.Locations) ?? throw row.Missing(Column.Location);
        double tier = row.Number(Column.Tier) ?? 1;
        if (!double.IsInteger(tier)) throw row.Fault(Column.Tier, "is not a whole number; count tiers from 1");
        var features = (row.Text(Column.Features) ?? "").Split([';', ',', '+'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).Aggregate(
            Features.None,
            (all, word) => all | (Column.FeatureWords.Find(word) ?? throw row.Fault(Column.Features, $"is not known; {Column.FeatureWords.Suggest(word)}")));

        var vessel = data.Vessel;
        double aft = vessel.AftPerpendicular ?? 0, keel = vessel.Baseline ?? 0, length = vessel.RuleLength ?? vessel.WaterlineLength ?? double.NaN;
        double? x = Within(row, Column.FromAft, aft, aft, length) ?? Within(row, Column.X, 0, aft, length);
        double? z = Within(row, Column.AboveKeel, keel, keel, length) ?? Within(row, Column.AboveWaterline, keel + (vessel.Draught ?? 0), keel, length)
            ?? Within(row, Column.Z, 0, keel, length);
        if (placed.Add((row.Table, location, x == null, z == null))) WarnOfAssumptions(row, location, x == null, z == null);
        var at = new Vec3(x ?? aft + (double.IsNaN(length) ? 0 : length / 2), 0, z ?? keel + (vessel.Depth ?? vessel.Draught ?? 0));
        return new(location, (int)tier, at, features);
    }

    // A place in the model's axes. No point of a vessel is far outside its length, counted from its stern or its keel.
    private static double? Within(InputRow row, InputColumn column, double offset, double start, double length) =>
        row.Number(column) + offset is var at && (at < start - 0.3 * length || at > start + 1.3 * length)
            ? throw row.Fault(column, "lies outside the vessel; check its unit, and where it is measured from")
            : at;

    private void WarnOfAssumptions(InputRow row, Location location, bool lacksX, bool lacksZ)
    {
        var (usesX, usesZ) = (data.Rules.Any(rule => rule.UsesPosition(location).X), data.Rules.Any(rule => rule.UsesPosition(location).Z));
        if (lacksX && usesX) log.Warn(row.Table.Origin, "rows without a position are taken amidships, though loads are higher forward; fill in a column 'from aft (m)'");
        if (lacksZ && usesZ) log.Warn(row.Table.Origin, "walls without a height are taken at the main deck; fill in a column 'above keel (m)'");
        foreach (string assumed in new Particulars(data.Vessel).Assumptions(usesX && row.Text(Column.X) != null, usesZ && row.Text(Column.Z) != null))
            log.Warn(data.Origin, assumed);
    }

    private Material Material(InputRow row)
    {
        var material = Named(row, Column.Material) ?? data.Material ?? throw row.Missing(Column.Material);
        return row.Number(Column.Proof) is not { } proof ? material
            : proof <= material.Ultimate ? material with { Yield = Math.Max(proof, material.Yield), YieldWelded = proof, Welded = true }
            : throw row.Fault(Column.Proof, $"is above the ultimate strength of {material.Name}; correct it, or define the material");
    }

    private Material? Named(InputRow row, InputColumn column) => row.Text(column) is not { } name ? null
        : materials.GetValueOrDefault(name) ?? data.Materials.FirstOrDefault(material => InputColumn.Fold(material.Name) == InputColumn.Fold(name))
            ?? throw row.Fault(column, $"is not a known material; {Spelling.Suggest(name, materials.Keys)}");
}
