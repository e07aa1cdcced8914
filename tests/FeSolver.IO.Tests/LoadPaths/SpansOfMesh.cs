using FeSolver.IO.Input;
using FeSolver.IO.Nastran;
using FeSolver.Ship.Meshing;
using FeSolver.Ship.Checks.Items;
using FeSolver.Ship.Wording;

namespace FeSolver.IO.Tests.LoadPaths;

/// <summary>Checks a model's mesh as a Nastran deck, with no span named.</summary>
internal static class SpansOfMesh
{
    /// <returns>The ends of each span, as the model has them and as the deck has them.</returns>
    public static (string[] OfModel, string[] OfDeck) Of(StructureMesh model)
    {
        using var files = new Scratch();
        using (var stream = File.Create(files.PathOf("mesh.bdf"))) DeckWriter.Write(stream, model.Model);

        var (mesh, subject) = (model.Model, ModelItems.Of(model, new()));
        int PropertyOf(int element) => subject.Mesh.IsShell(element) ? mesh.ShellSections[mesh.Shells[element].Section].Id : mesh.BeamSections[subject.Mesh.Beam(element).Section].Id;
        var parts = subject.Items.SelectMany(item => item.Elements, (item, element) => (item.Role, item.Place.IsDeck, Property: PropertyOf(element)))
            .DistinctBy(part => part.Property)
            .Select(part => $"  - {{name: p{part.Property}, properties: [{part.Property}], role: {Spelling.Of(part.Role)}, location: {(part.IsDeck ? "interior-deck" : "side")}, material: 5083-O}}");
        string path = files.Write("deck.yaml", $"format: 1\ndeck: mesh.bdf\nunits: N-mm\nrules: [lr-2022]\nparts:\n{string.Join('\n', parts)}\n");
        var deck = CheckInput.Read(path, new(new(), new(), new() { MaxDegreeOfParallelism = 1 })).Deck;
        return (Ends(subject), Ends(deck));
    }

    private static string[] Ends(CheckSubject subject)
    {
        string Point(int node) => subject.Mesh.Position(node) is var (x, y, z) ? $"({Math.Round(x) + 0}, {Math.Round(y) + 0}, {Math.Round(z) + 0})" : "";
        var spans = subject.Items.Select(item => item.Span).OfType<SpanLine>();
        return [.. spans.Select(span => $"{string.Join(" to ", new[] { Point(span.Nodes[0]), Point(span.Nodes[^1]) }.Order())} {span.Datum}").Distinct().Order()];
    }
}
