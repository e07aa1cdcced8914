using FeSolver.IO.Formats.Dxf;
using FeSolver.IO.Formats.Text;
using FeSolver.IO.Formats.Yaml;
using FeSolver.IO.Nastran.Syntax;
using FeSolver.Ship.Recognition;
using FeSolver.Ship.Structure;
using FeSolver.Ship.Wording;
using NetTopologySuite.Geometries;
using static System.FormattableString;
using Dimension = FeSolver.IO.Formats.Text.Dimension;

namespace FeSolver.IO.ModelFile;

/// <summary>Reads the entries under <c>drawings</c>: each a DXF file, and what its layers stand for.</summary>
internal sealed class DrawingReader
{
    private const double DefaultGap = 5, WidestGap = 100, SmallestPlate = 100;

    private readonly ModelContext context;
    private readonly YamlValue map;
    private readonly string path;
    private readonly Layers layers;
    private readonly Gaps gaps;
    private readonly DiagnosticLog log;

    private DrawingReader(YamlValue entry, ModelContext context)
    {
        map = entry.Allow("file", "units", "shift", "z", "gap", "plates", "pillars");
        (this.context, log, path) = (context, context.Log, PathOf(map.Required("file")));
        double gap = map["gap"]?.As(Dimension.Length) ?? DefaultGap;
        if (gap is < 0 or > WidestGap) throw map.Required("gap").Error($"is {map.Required("gap").Text}; give 0 to {WidestGap} mm");
        gaps = new(gap, context.Tolerance);

        var shift = map["shift"] is not { } moved ? Vec3.Zero : Vec3.At([.. moved.Exactly(3).Select((value, axis) =>
            value.Text.StartsWith("FR", StringComparison.OrdinalIgnoreCase) ? context.Coordinates.Along(value, axis) : value.As(Dimension.Length))], 0);
        var drawing = IDrawingFormat.Dxf.Read(path, map.Required("file").Origin);
        double? unit = map["units"]?.OneOf(Dimension.Length.Units) ?? drawing.Unit;
        if (unit == null) log.Warn(map.Required("file").Origin, $"{path} states no unit and is taken to be in mm; add 'units'");
        layers = new(drawing, path, unit ?? 1, shift, map["z"] is { } z ? context.Coordinates.Along(z, 2) : null, log);
    }

    /// <summary>The drawings that a model file names.</summary>
    public static IEnumerable<string> Paths(YamlValue root) => (root["drawings"]?.Items ?? []).Select(entry => PathOf(entry.Required("file")));

    /// <summary>A drawing is found from the model file's folder, in any case and with either slash.</summary>
    public static string PathOf(YamlValue file)
    {
        string folder = Path.GetDirectoryName(SourceFiles.NameOf(file.Origin)) ?? "", name = file.Text.Replace('\\', '/');
        if (name.Length == 0 || name.Any(char.IsControl)) throw file.Error("names no drawing; give a DXF file");
        return IncludePath.Find([folder], name) ?? Path.Combine(folder, name);
    }

    /// <summary>Reads every drawing. Each closes its gaps against the plates that are typed or drawn before it.</summary>
    public static (Plate[] Plates, Pillar[] Pillars) Read(YamlValue? drawings, ModelContext context, Plate[] typed)
    {
        List<Plate> plates = [];
        List<Pillar> pillars = [];
        var readers = context.Each<DrawingReader>(drawings, (entry, _) =>
        {
            var reader = new DrawingReader(entry, context);
            var known = typed.Concat(plates).Where(plate => plate.Trim.Length == 0);
            try
            {
                var found = reader.Read([.. known.SelectMany(plate => plate.Outlines).SelectMany(Shapes.FacetOf)]);
                plates.AddRange(found.Plates);
                pillars.AddRange(found.Pillars);
                return [reader];
            }
            catch (TopologyException)
            {
                throw new InputException(SourceFiles.Of(reader.path), "its shapes overlap too finely to tell apart; remove doubled entities, or change 'gap'");
            }
        });

        // One file may hold the plans of several decks.
        foreach (var same in readers.Where(_ => !context.Log.HasErrors).GroupBy(reader => reader.path, reader => reader.layers)) same.First().Report(same);
        return ([.. plates], [.. pillars]);
    }

    private (Plate[] Plates, Pillar[] Pillars) Read(Facet[] typed)
    {
        YamlValue? plateList = ModelContext.NamedByLayer(map["plates"]), pillarList = ModelContext.NamedByLayer(map["pillars"]);
        var entries = plateList?.Items ?? [];
        if (entries.Count + (pillarList?.Items.Count ?? 0) == 0)
            throw map.Error($"takes nothing from {path}; list its layers under 'plates' and 'pillars'. It has {layers.Names}");

        var sheets = Sheets(entries, typed);
        Facet[] facets = [.. typed, .. sheets.SelectMany(entry => entry).SelectMany(sheet => sheet.Facets)];
        var (members, openings) = (new DrawnMembers(gaps), new DrawnOpenings(gaps, log));
        foreach (var group in entries.Where(entry => entry.Mapping != null).SelectMany(entry => entry["members"]?.Items ?? []))
        {
            log.Attempt(() =>
            {
                if (group["layer"] is { } layer) members.Add(Layers.KeyOf(layer), () => layers.Curves(layer));
            });
        }

        members.CloseGaps(facets);

        var plates = context.Each(plateList, (entry, index) => Fitted(entry, index, sheets[index], members, openings));
        var pillars = context.Each(pillarList, new DrawnPillars(context, layers, gaps, facets).Read);

        // After an error a plate may be missing, and all that lies on it would be a second one.
        if (log.HasErrors) return (plates, pillars);
        members.Report(log);
        openings.Report();
        gaps.Report(log, SourceFiles.Of(path));
        return (plates, pillars);
    }

    private DrawnPlate[][] Sheets(IReadOnlyList<YamlValue> entries, Facet[] typed)
    {
        var faces = entries.Select(_ => Array.Empty<Face>()).ToArray();
        var outlined = entries.Select(_ => Array.Empty<DrawnPlate>()).ToArray();
        foreach (var (index, entry) in entries.Index())
        {
            log.Attempt(() =>
            {
                var layer = entry.Allow(["layer", .. PlateReader.SharedKeys]).Required("layer");
                var figures = layers.Take(layer);
                var bounds = Box.Around(figures.SelectMany(Layers.PointsOf));
                if (figures.Length > 0 && bounds.Min.DistanceTo(bounds.Max) is < SmallestPlate and var size)
                    throw layer.Error(Invariant($"is only {size:0.##} mm across in {path}; give the drawing's 'units'"));

                Curve[] curves = [.. figures.OfType<Curve>()];
                if (layers.Height is { } z && curves.Length > 0)
                {
                    Figure.WarnLeftOut(log, figures.OfType<Face>(), "is left out, since the layer's lines give the outline");
                    outlined[index] = new ClosedLoops(curves, Surface.Plane(Vec3.UnitZ, new(0, 0, z)), gaps).Plates(log);
                    if (outlined[index].Length == 0 && !log.HasErrors) throw layer.Error($"encloses no area in {path}; check the layer");
                    return;
                }

                faces[index] = [.. figures.OfType<Face>()];
                if (figures.Length == 0) throw layer.Error($"holds nothing that can be read in {path}; {Layers.Convert}");
                if (faces[index].Length == 0) throw layer.Error($"holds no faces in {path}; if that is a deck plan, give its 'z'");
                Figure.WarnLeftOut(log, curves, "is no face and is left out; windows and members need layers of their own");
            });
        }

        return [.. new FaceMerger(gaps).Merge(faces, typed).Select((merged, index) => merged.Length == 0 && faces[index] is [var face, ..]
            ? throw face.Error($"{face.Words} has no area, nor has any other there; check the layer, and 'z'")
            : merged.Concat(outlined[index]).ToArray())];
    }

    private Plate[] Fitted(YamlValue entry, int index, DrawnPlate[] sheets, DrawnMembers members, DrawnOpenings openings)
    {
        Plate[] plates = [.. sheets.SelectMany(sheet =>
        {
            Vec3[][] outlines = [.. sheet.Facets
                .Select(facet => facet.CornersOf(facet.Outline.Shell.IsCCW ? facet.Outline : (Polygon)facet.Outline.Reverse()))];
            if (outlines.Any(outline => outline.Length > PlateShape.MaxCorners))
                throw sheet.Source.Error($"the outline of {sheet.Source.Words} has over {PlateShape.MaxCorners} corners; simplify it");
            return new PlateReader(context).Read(entry, index, new(PlateShape.Facing(outlines), sheet.Openings, sheet.Source.Origin,
                (layer, region) => members.Take(Layers.KeyOf(layer), sheet.Facets, region),
                layer => openings.Take(Layers.KeyOf(layer), () => layers.Curves(layer), sheet.Facets)));
        })];
        foreach (var group in (plates.Length > 0 && !log.HasErrors ? entry["members"]?.Items ?? [] : []).Where(group => group["layer"] != null))
        {
            if (!plates.Any(plate => plate.Members.Any(placed => placed.Origin == group.Origin)))
                log.Warn(group.Origin, $"no line of this layer lies on plate {Spelling.Quote(plates[0].Name)}; check the layer and the limits");
        }

        return plates;
    }
}
