using FeSolver.IO.Formats.Text;
using FeSolver.IO.Formats.Yaml;
using FeSolver.IO.ModelFile;
using FeSolver.Ship.Wording;
using FeSolver.Studies.Layouts;
using static System.FormattableString;

namespace FeSolver.IO.Layouts;

/// <summary>Reads what RINA's composite formulas need from a layout file: the hull, its laminates and the coefficients.</summary>
internal sealed class CompositeReader
{
    /// <summary>In mm. The formulas are for yachts, and the laminate of a longer hull is not sized by local pressure alone.</summary>
    private const double Longest = 60_000;

    private readonly YamlValue particulars;
    private readonly Vessel vessel;
    private readonly (string, Material)[] laminates;
    private readonly DiagnosticLog log;

    public CompositeReader(YamlValue root, DiagnosticLog log)
    {
        (particulars, this.log) = (root.Required("vessel"), log);
        vessel = VesselReader.Read(
            root with { Mapping = [.. LayoutReader.Without(root, "vessel").Entries, LayoutReader.Without(particulars, "displacement")] }, log);
        foreach (string key in new[] { "rule_length", "depth", "draught" }) log.Attempt(() => particulars.Required(key));
        if (vessel.RuleLength > Longest) log.Warn(particulars.Origin, $"{RinaComposite.RuleName} is for yachts; check that it covers a hull this long");
        laminates = [.. root.Required("materials").Entries.Select(entry => (entry.Key, Laminate(entry)))];
    }

    public Material Material(YamlValue name) => name.OneOf(laminates);

    /// <param name="pressure">The user's least, MPa.</param>
    public RinaComposite Rule(YamlValue map, double foreEnd, double pressure, IEnumerable<Framing> framings, IEnumerable<YamlValue> coefficients)
    {
        var part = map.Required("location").AsEnum<HullPart>();
        double z = (part is HullPart.Bottom or HullPart.Side ? map.Required("z") : map["z"])?.As(Dimension.Length) ?? 0, height = z - (vessel.Baseline ?? 0);
        if (part is HullPart.Bottom or HullPart.Side && (height < 0 || height > vessel.Depth))
            throw map.Required("z").Error(Invariant($"is {height} mm above the keel, outside the hull; check it, and the vessel's baseline"));

        var (given, known) = (new Dictionary<string, double>(), RinaComposite.Declare(new Dictionary<string, double>()));
        foreach (var level in coefficients)
        {
            foreach (var (key, value) in RuleReader.Values(level, known, log)) given[key] = value;
        }

        var plate = new HullPlate(part, vessel.RuleLength!.Value / 1e3, vessel.Depth!.Value / 1e3, vessel.Draught!.Value / 1e3,
            (foreEnd - (vessel.AftPerpendicular ?? 0)) / 1e3, height / 1e3)
        {
            Displacement = (part == HullPart.Bottom ? particulars.Required("displacement") : particulars["displacement"])?.Positive(Dimension.Mass) ?? 0,
            BowAngles = (Angle(map["side_angle"]), Angle(map["waterline_angle"])),
            IsSandwich = map["core"] != null,
            LeastPressure = pressure * 1e3,
        };
        var (rule, name) = (new RinaComposite(plate, framings, given), Spelling.Quote(map.Key));
        if (rule.Used.Where(each => double.IsNaN(each.Value)).Select(each => each.Key).ToList() is [_, ..] lacking)
            log.Error(map.Origin, $"{name} needs {string.Join(", ", lacking)}, which are not built in; give the rule's values under 'coefficients'");
        if (rule.IsBow && double.IsNaN(plate.BowAngles.Side + plate.BowAngles.Waterline))
            log.Error(map.Origin, Invariant($"{name} takes the bow pressure up to x = {foreEnd}; give its 'side_angle' and 'waterline_angle' there"));
        if (map["allowable_stress"] == null)
            log.Error(map.Origin, $"{name} has no 'allowable_stress' for its primaries; give the laminate's strength over your safety factor");
        return rule;
    }

    private static double Angle(YamlValue? value) => value == null ? double.NaN
        : value.As(Dimension.Angle) is >= 0 and <= Math.PI / 2 + 1e-12 and var angle ? angle
        : throw value.Error($"is {value.Text}; give 0 to 90 deg");

    private static Material Laminate(YamlValue entry)
    {
        entry.Allow("young", "poisson", "density");
        double poisson = entry.Required("poisson").As(Dimension.Number), none = double.NaN;
        if (poisson is < 0 or >= 0.5) throw entry.Error("has a Poisson's ratio outside 0 to 0.5; correct it");
        double young = entry.Required("young").Positive(Dimension.Stress), density = entry.Required("density").Positive(Dimension.Density);
        return new(entry.Key, young, poisson, density, none, none, none) { IsLaminate = true };
    }
}
