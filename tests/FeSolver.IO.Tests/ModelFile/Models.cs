using FeSolver.Fem;
using FeSolver.IO.Formats.Yaml;
using FeSolver.IO.ModelFile;
using FeSolver.Ship;
using FeSolver.Ship.Model;
using FeSolver.Ship.Structure;

namespace FeSolver.IO.Tests.ModelFile;

/// <summary>Builds structures from the text of a model file.</summary>
internal static class Models
{
    public static string Example(string name) => File.ReadAllText(Repository.PathOf($"meshes/{name}.yaml"));

    public static ShipStructure Build(string text, DiagnosticLog log = null)
    {
        log ??= new();
        return Build(ModelReader.Read(YamlFile.Parse(text, "model.yaml"), log), log);
    }

    public static ShipStructure Build(ShipModel model, DiagnosticLog log) =>
        ShipCheck.Build(model, new(log, new(), new() { MaxDegreeOfParallelism = 1 }) { Analysis = new() { Solver = new() { Threads = 1 } } });

    public static IReadOnlyList<Diagnostic> Warnings(string text)
    {
        var log = new DiagnosticLog();
        Build(text, log);
        return log.Warnings;
    }

    public static IReadOnlyList<Diagnostic> Errors(string text) => Assert.Throws<InputException>(() => Build(text)).Errors;

    public static double Length(this Member member) => member.Path.Sum(segment => segment.Start.DistanceTo(segment.End));

    public static double Area(this ShipStructure structure, string plate) =>
        structure.Facets.Where(facet => structure.Model.Plates[facet.Plate].Name == plate).Sum(facet => facet.Zones.Sum(zone => zone.Shape.Area));

    public static Member[] Group(this ShipStructure structure, string name) => [.. structure.Members.Where(member => member.Group.Name == name)];

    public static MemberSpan Span(this ShipStructure structure, string name) => structure.Spans.Single(span => span.Name == name);

    public static Panel PanelAt(this ShipStructure structure, double x, double y, double z) => structure.Panels.Single(panel => panel.Pieces.Any(piece =>
        structure.Facets[piece.Facet] is var facet && Math.Abs(facet.HeightOf(new(x, y, z))) < 1
        && piece.Shape.Contains(new NetTopologySuite.Geometries.Point(facet.ToPlane(new(x, y, z))))));
}
