using FeSolver.Ship.Meshing;

namespace FeSolver.Ship.Checks.Items;

/// <summary>
/// Spans that follow each other along one member, or the line along which a wall holds members. Their supports may move with
/// them, so the whole is judged too.
/// </summary>
/// <param name="Stops">Indices into the nodes: its two ends, and the supports between.</param>
/// <param name="Items">What lies between each two stops.</param>
internal sealed record Run(int[] Nodes, int[] Stops, CheckItem[] Items)
{
    /// <summary>Whether each end lies on a plane of symmetry.</summary>
    public (bool Start, bool End) IsMirrored { get; init; }

    /// <summary>Any of a wall's nodes may stay put.</summary>
    public bool IsWall { get; init; }

    public Run Reversed() => this with
    {
        Nodes = [.. Enumerable.Reverse(Nodes)],
        Stops = [.. Enumerable.Reverse(Stops).Select(stop => Nodes.Length - 1 - stop)],
        Items = [.. Enumerable.Reverse(Items)],
        IsMirrored = (IsMirrored.End, IsMirrored.Start),
    };
}

/// <summary>Finds the runs of any mesh from its items.</summary>
internal static class RunFinder
{
    public static Run[] Of(MeshTopology mesh, CheckItem[] items)
    {
        var spans = items.Where(item => item is { Gap: null, Role: Role.Primary or Role.Secondary, Span: { Nodes.Length: > 1 } }).ToList();
        var supported = spans.Where(item => item.Span!.Datum is SpanDatum.Chord or SpanDatum.HalfSpan)
            .DistinctBy(item => (Math.Min(item.Span!.Nodes[0], item.Span.Nodes[^1]), Math.Max(item.Span.Nodes[0], item.Span.Nodes[^1]), item.Span.Nodes.Length));
        var members = supported.GroupBy(item => item.Role).SelectMany(rank => Joined(mesh, [.. rank.Select(item => new Piece(item.Span!.Nodes, item))]));
        return [.. members.Where(run => run.Items.Length > 1 || run.IsMirrored != default), .. OfWalls(mesh, items, spans)];
    }

    // A wall has no span of its own, though it may be no more than a shallow girder.
    private static IEnumerable<Run> OfWalls(MeshTopology mesh, CheckItem[] items, List<CheckItem> spans)
    {
        static (int, int) Key(int one, int other) => (Math.Min(one, other), Math.Max(one, other));
        var spanned = spans.SelectMany(item => item.Span!.Nodes.Zip(item.Span.Nodes.Skip(1), Key)).ToHashSet();
        var heldEnds = spans.Select(item => item.Span!).Where(span => span.Datum != SpanDatum.None)
            .SelectMany(span => span.Datum == SpanDatum.Chord ? [span.Nodes[0], span.Nodes[^1]] : span.Nodes[..1]).ToHashSet();
        var plating = new CheckItem?[mesh.ShellCount];
        foreach (var item in items.Where(item => item is { Role: Role.Plating, Gap: null }))
        {
            foreach (int shell in item.Elements.Where(mesh.IsShell)) plating[shell] = item;
        }

        Dictionary<(int, int), Piece> folds = [];
        foreach (int shell in Enumerable.Range(0, mesh.ShellCount).Where(shell => plating[shell] is { Place.IsDeck: true }))
        {
            for (int side = 0; side < mesh.CornerCount(shell); side++)
            {
                int from = mesh.Node(shell, side), to = mesh.Node(shell, side + 1);
                foreach (int other in mesh.Around(from))
                {
                    if (!mesh.IsShell(other) || plating[other] is not { } wall || mesh.AreSmooth(shell, other) || !mesh.Touches(other, to)) continue;
                    if (spanned.Contains(Key(from, to)) || mesh.Holds(from, mesh.Normal(shell)) && mesh.Holds(to, mesh.Normal(shell))) continue;
                    folds.TryAdd(Key(from, to), new([from, to], plating[shell]! with { Part = wall.Part, Name = $"{wall.Part} along {plating[shell]!.Part}", Role = Role.Primary }));
                }
            }
        }

        bool HoldsMembers(Run run) => run.Nodes[1..^1].Any(heldEnds.Contains) || run.Nodes.Zip(run.Nodes.Skip(1)).Any(side =>
            Array.Exists(mesh.Around(side.First).ToArray(), other => !mesh.IsShell(other) && mesh.Touches(other, side.Second)));
        return Joined(mesh, [.. folds.Values]).Where(HoldsMembers).Select(run => run with { IsWall = true });
    }

    private static IEnumerable<Run> Joined(MeshTopology mesh, Piece[] pieces)
    {
        var open = pieces.ToHashSet();
        var endingAt = pieces.SelectMany(piece => new[] { piece.Nodes[0], piece.Nodes[^1] }, (piece, node) => (node, piece)).ToLookup(end => end.node, end => end.piece);
        Run Extended(Run run)
        {
            List<int> nodes = [.. run.Nodes], stops = [.. run.Stops];
            List<CheckItem> items = [.. run.Items];
            int[] Onwards(Piece piece) => piece.Nodes[0] == nodes[^1] ? piece.Nodes : [.. Enumerable.Reverse(piece.Nodes)];
            bool RunsOn(Piece piece) => open.Contains(piece)
                && (mesh.Position(nodes[^1]) - mesh.Position(nodes[^2])).Unit.Dot((mesh.Position(Onwards(piece)[1]) - mesh.Position(nodes[^1])).Unit) > Tolerances.Smooth;
            while (endingAt[nodes[^1]].FirstOrDefault(RunsOn) is { } next)
            {
                open.Remove(next);
                nodes.AddRange(Onwards(next)[1..]);
                stops.Add(nodes.Count - 1);
                items.Add(next.Item);
            }

            return new([.. nodes], [.. stops], [.. items]) { IsMirrored = (run.IsMirrored.Start, SpanLine.IsOnSymmetryPlane(mesh, nodes[^1], nodes[^2])) };
        }

        foreach (var piece in pieces.Where(open.Remove))
            yield return Extended(Extended(new Run(piece.Nodes, [0, piece.Nodes.Length - 1], [piece.Item]).Reversed()).Reversed());
    }

    private sealed record Piece(int[] Nodes, CheckItem Item);
}
