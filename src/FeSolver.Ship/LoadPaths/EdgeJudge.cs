using FeSolver.Fem.Elements;
using FeSolver.Fem.Elements.Shells;
using FeSolver.Fem.Results;
using FeSolver.Fem.Sections;
using FeSolver.Ship.Meshing;

namespace FeSolver.Ship.LoadPaths;

/// <summary>Decides which of the lines that touch the plating along one axis hold it, and so are the edges of its panels.</summary>
internal sealed class EdgeJudge
{
    /// <summary>The least of its nominal load that a wall must take from the plating.</summary>
    private const double WallShare = 0.5;

    /// <summary>The same for a member, which is itself sized for the whole load.</summary>
    private const double MemberShare = 0.25;

    /// <summary>A line stays put if it sags less than this share of what the plating beside it does, as a clamped strip.</summary>
    private const double MostSag = 0.2;

    private readonly Probe probe;
    private readonly MeshTopology mesh;
    private readonly Tributaries tributaries;
    private readonly CaseResult result;
    private readonly Side[] sides;
    private readonly ILookup<int, int> sidesAt;
    private readonly double[] delivered;

    private EdgeJudge(Probe probe, Tributaries tributaries, int axis)
    {
        (this.probe, mesh, this.tributaries, result) = (probe, probe.Mesh, tributaries, probe.Pressed(axis));
        sides = [.. tributaries.Sides.GroupBy(NodesOf, (nodes, shells) => SideOf(nodes.From, nodes.To, [.. shells]))];
        sidesAt = sides.Index().SelectMany(side => new[] { side.Item.From, side.Item.To }, (side, node) => (node, side.Index))
            .ToLookup(end => end.node, end => end.Index);
        delivered = Delivered();
    }

    /// <summary>The sides of shells that something runs along without holding them.</summary>
    public static IEnumerable<LooseSide> Loose(Probe probe, Tributaries tributaries, int axis) =>
        tributaries.Sides.Length == 0 ? [] : new EdgeJudge(probe, tributaries, axis).Loose();

    private List<LooseSide> Loose()
    {
        // Where a member does its work as a whole, a short piece of it may well take little.
        var asWhole = Lines(throughJunctions: true).Where(line => IsOnArch(line) || (line.Sides[0].IsMember && Carries(line)))
            .SelectMany(line => line.Sides).ToHashSet();
        var lines = Lines(throughJunctions: false).ToLookup(line => line.Sides[0].IsFixed || asWhole.Contains(line.Sides[0]) || Carries(line));
        var anchored = lines[true].SelectMany(line => line.Nodes).ToHashSet();
        var open = lines[false].ToList();
        while (open.FindAll(line => StaysPut(line, anchored)) is [_, ..] firm)
        {
            anchored.UnionWith(firm.SelectMany(line => line.Nodes));
            open = [.. open.Except(firm)];
        }

        return [.. open.SelectMany(line => line.Sides).SelectMany(side => side.Shells, (side, own) => new LooseSide(own.Shell, own.Side, side.IsMember))];
    }

    private (int From, int To) NodesOf((int Shell, int Side) side)
    {
        int one = mesh.Node(side.Shell, side.Side), other = mesh.Node(side.Shell, side.Side + 1);
        return (Math.Min(one, other), Math.Max(one, other));
    }

    private Side SideOf(int from, int to, (int Shell, int Side)[] shells)
    {
        var (facings, own) = (probe.Facings, shells[0].Shell);
        int[] along = Array.FindAll(mesh.Around(from).ToArray(), other => other != own && mesh.Touches(other, to));
        bool isMember = Array.Exists(along, other => mesh.IsShell(other) ? !facings.IsPlating(other) : facings.PlatingOf(other) is >= 0 and var shell && mesh.AreSmooth(own, shell));
        bool isBare = Array.TrueForAll(along, other => mesh.IsShell(other) && mesh.AreSmooth(own, other));
        bool isFixed = isBare || (mesh.Holds(from, mesh.Normal(own)) && mesh.Holds(to, mesh.Normal(own)));
        return new(from, to, shells, isMember, isFixed);
    }

    // What the plating passes to each node by bending. A shell's membrane forces have no part along its own normal.
    private double[] Delivered()
    {
        double[] loads = new double[mesh.Model.Nodes.Length];
        Span<double> forces = stackalloc double[ElementSet.MaxFreedoms], lumps = stackalloc double[4];
        foreach (int shell in tributaries.Shells.Where(shell => mesh.Nodes(shell).Any(node => tributaries.Area[node] > 0)))
        {
            probe.Exerted(shell, result, forces);
            ShellGeometry.CornerAreas(mesh.Model, shell, lumps);
            for (int corner = 0; corner < mesh.CornerCount(shell); corner++)
                loads[mesh.Node(shell, corner)] += lumps[corner] + Vec3.At(forces, 6 * corner).Dot(probe.Facings.Push(shell));
        }

        return loads;
    }

    private IEnumerable<Line> Lines(bool throughJunctions)
    {
        var lines = new DisjointSets(sides.Length);
        HashSet<int> ends = [];
        foreach (var meeting in sidesAt)
        {
            int[] met = [.. meeting];
            var onwards = met.SelectMany(one => met.Where(other => one < other && RunsOn(sides[one], sides[other], meeting.Key)), (one, other) => (one, other)).ToList();
            bool isPlain = met.Length == 2 && onwards.Count == 1;
            if (!isPlain) ends.Add(meeting.Key);
            foreach (var (one, other) in onwards.Where(_ => isPlain || throughJunctions)) lines.Union(one, other);
        }

        return Enumerable.Range(0, sides.Length).GroupBy(lines.Find, index => sides[index]).Select(own =>
        {
            int[] nodes = [.. own.SelectMany(side => new[] { side.From, side.To }).Distinct()];
            return new Line([.. own], nodes, Array.FindAll(nodes, ends.Contains));
        });
    }

    private bool RunsOn(Side one, Side other, int node)
    {
        Vec3 Away(Side side) => (mesh.Position(side.From + side.To - node) - mesh.Position(node)).Unit;
        return (one.IsMember, one.IsFixed) == (other.IsMember, other.IsFixed) && Away(one).Dot(Away(other)) < -Tolerances.Corner;
    }

    // An arch carries an even pressure by itself, so the probe leaves its hoops idle. Any other load needs them.
    private bool IsOnArch(Line line)
    {
        int[] shells = [.. line.Sides.Select(side => side.Shells[0].Shell)];
        int furthest = shells.MinBy(shell => Math.Abs(mesh.Normal(shell).Dot(mesh.Normal(shells[0]))));
        return line.Sides.All(side => side.Shells.All(own => mesh.AreSmooth(own.Shell, side.Shells[0].Shell))) && shells.Any(shell => !mesh.AreSmooth(shell, furthest));
    }

    // The load at a junction is not the line's own.
    private int[] OwnNodes(Line line) => Array.FindAll(line.Nodes, node => !line.Ends.Contains(node) || sidesAt[node].Count() == 1);

    private bool Carries(Line line)
    {
        int[] nodes = OwnNodes(line);
        double share = line.Sides[0].IsMember ? MemberShare : WallShare;
        return nodes.Length > 0 && nodes.Sum(node => delivered[node]) >= share * nodes.Sum(node => tributaries.Area[node]);
    }

    // A line close to another may take little, or hold the plating down.
    private bool StaysPut(Line line, HashSet<int> anchored)
    {
        int shell = line.Sides[0].Shells[0].Shell;
        int[] roots = Array.FindAll(line.Ends, node => anchored.Contains(node) || mesh.Holds(node, mesh.Normal(shell)));
        if (roots.Length == 0) return false;
        var chord = new Segment(mesh.Position(roots[0]), mesh.Position(roots[^1]));
        double Sag(int node)
        {
            var datum = Vec3.Lerp(result.Translation(roots[0]), result.Translation(roots[^1]), chord.ShareOf(mesh.Position(node)));
            return (result.Translation(node) - datum).Dot(probe.Facings.Push(shell));
        }

        double breadth = 2 * line.Nodes.Max(node => tributaries.Reach[node]);
        var section = new SectionStiffness(mesh.Model.ShellSections[mesh.Model.Shells[shell].Section]);
        double rigidity = section.Bending * Math.Pow(ShellGeometry.Thickness(mesh.Model, shell), 3);
        return line.Nodes.Max(Sag) <= MostSag * Math.Pow(breadth, 4) / (384 * rigidity) || Array.TrueForAll(line.Nodes, roots.Contains);
    }

    /// <param name="IsFixed">A support or a link holds it.</param>
    private sealed record Side(int From, int To, (int Shell, int Side)[] Shells, bool IsMember, bool IsFixed);

    private sealed record Line(Side[] Sides, int[] Nodes, int[] Ends);
}

/// <summary>The side of a shell that a member or a wall runs along without holding it.</summary>
internal readonly record struct LooseSide(int Shell, int Side, bool IsMember);
