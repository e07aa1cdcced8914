using FeSolver.IO.Formats.Tables;
using FeSolver.IO.ModelFile;
using FeSolver.Ship.Profiles;
using Column = FeSolver.IO.Rules.ScantlingColumns;

namespace FeSolver.IO.Rules;

/// <summary>Reads a row's section: as on a drawing, as a shape with its sizes in columns, or as a stack of layers.</summary>
/// <param name="column">In place of the usual column of profiles.</param>
/// <param name="depth">A column of web height and flange thickness together, which may stand in for the web's height.</param>
internal sealed class ProfileCells(InputColumn? column = null, InputColumn? depth = null)
{
    private static readonly InputColumn[] Sizes = [Column.WebHeight, Column.WebThickness, Column.BothWebs, Column.FlangeWidth, Column.FlangeThickness];

    private readonly InputColumn named = column ?? Column.Profile;

    // A yard uses few profiles in many rows.
    private readonly Dictionary<string, Profile> parsed = [];

    /// <summary>Both null if the row has no section yet.</summary>
    public (Profile? Profile, Layer[]? Layers) Read(InputRow row)
    {
        string? text = row.Text(named);
        bool hasSizes = row.Text(Column.WebHeight) != null || (depth != null && row.Text(depth) != null);
        if (text == null) return (hasSizes ? FromSizes(row, row.Number(Column.FlangeWidth) > 0 ? ProfileShape.Tee : ProfileShape.FlatBar) : null, null);
        if (text.Contains('|', StringComparison.Ordinal)) return (null, Stack(row, text));
        if (!parsed.TryGetValue(text, out var profile))
        {
            if (Column.Shapes.Find(text) is { } shape)
                return (column != null || depth != null || Sizes.Any(size => row.Text(size) != null) ? FromSizes(row, shape) : null, null);
            try
            {
                parsed[text] = profile = ProfileText.Parse(text);
            }
            catch (InputException failure)
            {
                throw new InputException(row.Origin, $"{row.Address(named)}: {failure.Message}");
            }
        }

        double cutOut = row.Number(Column.CutOut) ?? 0;
        if (cutOut > 0 && profile.CutOut > 0 && cutOut != profile.CutOut) throw row.Fault(Column.CutOut, "is not the profile's own cut-out; correct one");
        if (hasSizes && FromSizes(row, profile.Shape) with { CutOut = profile.CutOut } != profile)
            throw row.Fault(named, "differs from the sizes in this row's other columns; correct one");
        return (cutOut > 0 ? Checked(row, profile with { CutOut = cutOut }, Column.CutOut) : profile, null);
    }

    private Profile FromSizes(InputRow row, ProfileShape shape)
    {
        bool isFlanged = shape is ProfileShape.Tee or ProfileShape.Angle or ProfileShape.Box;
        double web = row.Number(Column.BothWebs) / (shape == ProfileShape.Box ? 2 : 1) ?? row.Required(Column.WebThickness);
        double Flange(InputColumn column) => (row.Number(column) ?? 0) is var size && size > 0 == isFlanged ? size
            : row.Text(column) == null ? throw row.Missing(column)
            : throw row.Fault(column, $"does not suit a profile {(isFlanged ? "with" : "without")} a flange; correct it or the shape");

        var (width, flange) = (Flange(Column.FlangeWidth), Flange(Column.FlangeThickness));
        var given = depth != null && row.Table.Has(depth) && row.Text(Column.WebHeight) == null ? depth : Column.WebHeight;
        double height = Math.Round(row.Required(given) - (given == depth ? flange : 0), 9);
        if (depth != null && Math.Abs((row.Number(depth) ?? height + flange) - height - flange) > 1e-6)
            throw row.Fault(depth, "is not the web's height and the flange's thickness together; correct one");
        return Checked(row, new(shape, height, web, width, flange) { CutOut = row.Number(Column.CutOut) ?? 0 }, given);
    }

    private static Profile Checked(InputRow row, Profile profile, InputColumn blamed) => ProfileText.FaultOf(profile) is { } cause
        ? throw new InputException(row.Origin, $"{row.Address(blamed)}: profile {ProfileText.Format(profile)} {cause}")
        : profile;

    // "be x 4 | 18x130 | 240x10": width x height in stacking order, the plating's width being its effective breadth.
    private Layer[] Stack(InputRow row, string text)
    {
        InputException Fault() => row.Fault(named, "is not a stack of layers with one of plating; write width x height in mm, like 'be x 4 | 7x108 | 82x12'");
        double Size(string size) => NumberText.Parse(size) is { Unit: "" or "mm", IsAmbiguous: false, Value: >= 0.1 and <= 10_000 } number ? number.Value : throw Fault();

        Layer[] layers = Array.ConvertAll(
            text.ToLowerInvariant().Split('|'),
            layer => layer.Split(['x', '×', '*'], StringSplitOptions.TrimEntries) is [var width, var height] ? new Layer(width == "be" ? null : Size(width), Size(height)) : throw Fault());
        return layers.Count(layer => layer.Width == null) == 1 ? layers : throw Fault();
    }
}
