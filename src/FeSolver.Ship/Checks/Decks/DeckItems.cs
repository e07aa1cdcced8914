using FeSolver.Fem.Statics;
using FeSolver.Ship.Checks.Items;
using FeSolver.Ship.Meshing;
using FeSolver.Ship.Rules;

namespace FeSolver.Ship.Checks.Decks;

/// <summary>Elements of a deck that the user has given one role, place and material.</summary>
internal sealed record DeckPart(string Name, Role Role, Place Place, Material? Material, int[] Elements);

/// <param name="Part">Index of the part that it is a span of.</param>
internal sealed record NamedSpan(string Name, int Part, SpanLine Line);

/// <summary>Turns a deck's parts into items: finds their panels, spans and columns, and what no part covers.</summary>
internal static class DeckItems
{
    public const string Unlisted = "unlisted";

    public static CheckSubject Of(MeshTopology mesh, DeckPart[] parts, NamedSpan[] named, double millimetre, AnalysisOptions options, ParallelOptions parallel)
    {
        var owners = new DeckPart?[mesh.Count];
        foreach (var part in parts)
        {
            foreach (int element in part.Elements) owners[element] = part;
        }

        var finder = new DeckSpans(mesh, parts, owners, millimetre, options, parallel);
        mesh = mesh.With(finder.Loose.Select(side => (side.Shell, side.Side)));
        var panels = FindPanels(mesh, owners).AsParallel().AsOrdered().WithDegreeOfParallelism(Math.Clamp(parallel.MaxDegreeOfParallelism, 1, 64))
            .Select(shells => PanelShape.Of(mesh, shells)).ToArray()
            .SelectMany(panel => panel.Shells.Select(shell => owners[shell]!).Distinct(ReferenceEqualityComparer.Instance).Select(part => (part, panel)))
            .ToLookup(pair => pair.part, pair => pair.panel, ReferenceEqualityComparer.Instance);

        List<CheckItem> items = [];
        foreach (var (index, part) in parts.Index())
        {
            var whole = new CheckItem(part.Name, part.Name, part.Role, part.Place with { At = mesh.Centre(part.Elements[0]) * millimetre }, part.Material);
            var spans = named.Where(span => span.Part == index).Select(span => (span.Name, span.Line)).ToList();
            bool isMember = part.Role is Role.Primary or Role.Secondary, hasShells = Array.Exists(part.Elements, mesh.IsShell);
            if (isMember && !hasShells)
            {
                var covered = spans.SelectMany(span => span.Line.Elements).ToHashSet();
                var unnamed = finder.Of(part).Where(line => !Array.TrueForAll(line.Elements, covered.Contains)).ToList();
                var names = named.Select(span => span.Name).ToHashSet();
                spans.AddRange(Enumerable.Range(1, int.MaxValue - 1).Select(number => $"{part.Name} span {number}").Where(name => !names.Contains(name)).Zip(unnamed));
            }

            items.Add(whole with
            {
                Elements = part.Elements,
                Panels = [.. panels[part]],
                Columns = part.Role == Role.Pillar ? [.. DeckColumns.Of(mesh, part)] : [],
                SpanGap = isMember && hasShells && spans.Count == 0 ? "its members are of shells, so their spans must be named; add them under 'spans'" : null,
            });
            items.AddRange(spans.Select(span => whole with { Name = span.Name, Span = span.Line }));
        }

        return new(mesh, StiffenedStrips.Attach(mesh, [.. items, .. Leftovers(mesh, owners, millimetre)], millimetre, parallel), millimetre);
    }

    // A panel runs on across a change of thickness or of part, until a member, another plate or a support holds it.
    private static List<int[]> FindPanels(MeshTopology mesh, DeckPart?[] owners)
    {
        List<int[]> panels = [];
        bool[] isOpen = [.. owners.Take(mesh.ShellCount).Select(part => part?.Role == Role.Plating)];
        for (int seed = 0; seed < isOpen.Length; seed++)
        {
            if (!isOpen[seed]) continue;
            isOpen[seed] = false;
            List<int> shells = [seed];
            for (int next = 0; next < shells.Count; next++)
            {
                for (int side = 0, shell = shells[next]; side < mesh.CornerCount(shell); side++)
                {
                    foreach (int other in mesh.Around(mesh.Node(shell, side)))
                    {
                        if (!mesh.IsShell(other) || !isOpen[other] || !mesh.Touches(other, mesh.Node(shell, side + 1)) || mesh.IsHeldSide(shell, side)) continue;
                        isOpen[other] = false;
                        shells.Add(other);
                    }
                }
            }

            panels.Add([.. shells]);
        }

        return panels;
    }

    private static IEnumerable<CheckItem> Leftovers(MeshTopology mesh, DeckPart?[] owners, double millimetre) =>
        Enumerable.Range(0, mesh.Count).Where(element => owners[element] == null).GroupBy(element => PropertyOf(mesh, element)).OrderBy(group => group.Key.Id).Select(group =>
        {
            string name = (group.Key.Id > 0 ? $"property {group.Key.Id}" : "rods without a property") + (group.Key.Name.Length > 0 ? $" ({group.Key.Name})" : "");
            return new CheckItem(Unlisted, name, Role.Plating, new(default, At: mesh.Centre(group.First()) * millimetre), null)
            {
                Gap = $"{group.Count()} of its elements are in no part; list them under 'parts'",
            };
        });

    public static (int Id, string Name) PropertyOf(MeshTopology mesh, int element)
    {
        if (!mesh.IsShell(element)) return mesh.Model.BeamSections[mesh.Beam(element).Section] is var beam ? (beam.Id, beam.Name) : default;
        var section = mesh.Model.ShellSections[mesh.Model.Shells[element].Section];
        return (section.Id, section.Name);
    }
}
