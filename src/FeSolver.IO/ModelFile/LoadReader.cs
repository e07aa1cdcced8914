using FeSolver.IO.Formats.Text;
using FeSolver.IO.Formats.Yaml;
using FeSolver.Ship.Wording;

namespace FeSolver.IO.ModelFile;

/// <summary>Reads one load. Its keys say which kind it is.</summary>
internal sealed class LoadReader(ShipModel model)
{
    // Tonnes per cubic millimetre.
    private const double SeaWater = 1.025e-9;

    private static readonly string[] PatchKeys = ["plate", "x", "y", "z"];

    private readonly Coordinates coordinates = new(model.Frames);

    public static double WaveHeight(YamlValue value) => value.Positive(Dimension.Length) is >= 100 and <= 30000 and var height
        ? height
        : throw value.Error($"is {value.Text}, outside 0.1 to 30 m; a bare length is in mm, so check its unit");

    public DesignLoad Read(YamlValue load)
    {
        load.Allow(["pressure", "level", "acceleration", "mass", "force", "moment", "at", "from", "to", "towards", "density", "wave_height", .. PatchKeys]);
        if (load["pressure"] is { } pressure) return ReadPressure(Only(load, "a pressure", ["pressure", "towards", .. PatchKeys]), pressure);
        if (load["level"] is { } level)
        {
            Only(load, "a liquid's head", ["level", "density", "towards", .. PatchKeys]);
            return Facing(load, new HydrostaticHead(PatchOf(load), null, coordinates.Along(level, 2), load["density"]?.Positive(Dimension.Density) ?? SeaWater));
        }

        if (load["acceleration"] is { } acceleration) return ReadAcceleration(load, acceleration);
        if ((load["mass"] ?? load["force"] ?? load["moment"]) == null)
            throw new InputException(load.Origin, "this load has no size; give 'pressure', 'level', 'acceleration', 'mass', 'force' or 'moment'");
        return (load["from"] ?? load["to"]) != null ? ReadLine(Only(load, "a line load", "force", "mass", "from", "to", "plate")) : ReadPointOrMass(load);
    }

    private static YamlValue Only(YamlValue load, string kind, params string[] keys) =>
        load.Entries.FirstOrDefault(entry => !keys.Any(key => Spelling.Fold(key) == Spelling.Fold(entry.Key))) is { } stray
            ? throw stray.Error($"is not a key of {kind}, which takes {string.Join(", ", keys)}; remove it, or make it a load of its own")
            : load;

    private static Vec3 Vector(YamlValue? value, Dimension dimension) =>
        value == null ? default : Vec3.At([.. value.Exactly(3).Select(item => item.As(dimension))], 0);

    private static SurfaceLoad Facing(YamlValue load, SurfaceLoad surface) => load["towards"] is not { } towards ? surface
        : Spelling.Fold(towards.Scalar ?? "") switch
        {
            "inboard" or "inward" or "inwards" => surface with { HasSide = true },
            "outboard" or "outward" or "outwards" => surface with { HasSide = true, IsReversed = true },
            _ => surface with { Towards = Coordinates.Direction(towards) },
        };

    private static DesignLoad ReadAcceleration(YamlValue load, YamlValue value)
    {
        bool sideways = value.Scalar != null && !Quantity.Is(value.Text, Dimension.Acceleration) && value.OneOf(("rina-vertical", false), ("rina-transverse", true));
        if (!sideways)
        {
            Only(load, "this acceleration", "acceleration");
            return value.Scalar == null || Quantity.Is(value.Text, Dimension.Acceleration) ? new Acceleration(Vector(value, Dimension.Acceleration)) : new SeaVertical();
        }

        Only(load, "this acceleration", "acceleration", "wave_height", "towards");
        return new SeaTransverse(WaveHeight(load.Required("wave_height")), load["towards"] is { } towards ? Coordinates.Direction(towards) : Vec3.UnitY);
    }

    private SurfaceLoad ReadPressure(YamlValue load, YamlValue value) => Facing(load, Spelling.Fold(value.Text) == "rule"
        ? new RulePressure(PatchOf(load), null)
        : new UniformPressure(PatchOf(load), null, value.As(Dimension.Stress)));

    private LineLoad ReadLine(YamlValue load)
    {
        if (load["plate"] != null) PatchOf(load);
        var (from, to) = (coordinates.Point(load.Required("from")), coordinates.Point(load.Required("to")));
        double length = from.DistanceTo(to);
        if (length <= model.Tolerance) throw load.Required("to").Error("is where the line starts; give another point, or use 'at' for a point load");
        bool isTotal = load["force"]?.Items.Any(item => Quantity.Is(item.Text, Dimension.Force)) == true;
        var force = isTotal ? Vector(load["force"], Dimension.Force) / length : Vector(load["force"], Dimension.ForcePerLength);
        double mass = load["mass"] is not { } given ? 0
            : Quantity.Is(given.Text, Dimension.Mass) ? given.Positive(Dimension.Mass) / length : given.Positive(Dimension.MassPerLength);
        return new(from, to, force, mass);
    }

    private DesignLoad ReadPointOrMass(YamlValue load)
    {
        if (load["mass"] is { } mass && (Quantity.Is(mass.Text, Dimension.MassPerArea) || (load["at"] ?? load["force"] ?? load["moment"]) == null))
        {
            bool isTotal = Quantity.Is(mass.Text, Dimension.Mass);
            Only(load, "a spread mass", ["mass", .. PatchKeys]);
            return new AreaMass(PatchOf(load), mass.Positive(isTotal ? Dimension.Mass : Dimension.MassPerArea), isTotal);
        }

        Only(load, "a point load", ["force", "moment", "mass", "at", .. PatchKeys]);
        var patch = PatchKeys.Any(key => load[key] != null) ? PatchOf(load) : null;
        Vec3? at = (patch == null ? load.Required("at") : load["at"]) is { } point ? coordinates.Point(point) : null;
        return new PointLoad(at, patch, Vector(load["force"], Dimension.Force), Vector(load["moment"], Dimension.Moment), load["mass"]?.Positive(Dimension.Mass) ?? 0);
    }

    private Patch PatchOf(YamlValue load)
    {
        var named = load.Required("plate");
        if (named.Items.Count == 0) throw named.Error("names no plate; give one, or a list");
        return new([.. named.Items.Select(name => name.OneOf([.. model.Plates.Select(plate => (plate.Name, plate.Name)).Distinct()]))], coordinates.Region(load));
    }
}
