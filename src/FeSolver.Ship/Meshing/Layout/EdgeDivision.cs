using FeSolver.Ship.Meshing.Geometry;
using FeSolver.Ship.Structure;

namespace FeSolver.Ship.Meshing.Layout;

/// <summary>Puts nodes on the wireframe's edges, the same number on stretches that face each other.</summary>
internal sealed class EdgeDivision(ShipStructure structure, Imprints imprints, Band[] bands, SizeField sizes)
{
    // Elements of a narrow strip are kept within the "poor" band of aspect ratio.
    private const double StripAspect = 4.8;

    // Over the size: a step below this would make a row of poor elements right across the structure.
    private const double LeastStep = 0.45;

    // Plating narrower than this many thicknesses hardly bends.
    private const double PanelSlenderness = 30;

    // Deflection is read from nodes.
    private const int PerSpan = 4;

    private readonly Wireframe wire = imprints.Wire;
    private readonly Dictionary<WireEdge, int> firstStretch = [];
    private readonly List<double> lengths = [];
    private readonly List<Group> groups = [];
    private readonly DisjointSets sets = new(imprints.Wire.Edges.Sum(edge => edge.Marks.Count));

    /// <summary>The positions of the vertices, and then of the nodes within each edge.</summary>
    public List<Vec3> Divide()
    {
        foreach (var edge in wire.Edges)
        {
            firstStretch[edge] = groups.Count;
            for (int i = 1; i < edge.Marks.Count; i++)
            {
                lengths.Add((edge.Marks[i] - edge.Marks[i - 1]) * edge.Length);
                groups.Add(new(sizes.StepsIn(lengths[^1]), lengths[^1], lengths[^1]));
            }
        }

        // The stretches that are most alike are joined first, so that a taper cannot keep them apart.
        foreach (var (one, other) in bands.SelectMany(Facing)
            .OrderBy(pair => Math.Round(Math.Abs(Math.Log(lengths[pair.One] / lengths[pair.Other])), 3))) Join(one, other);
        foreach (var band in bands) RefineAcross(band);
        RefineSpans();
        List<Vec3> nodes = [.. wire.Vertices];
        foreach (var edge in wire.Edges) Place(edge, nodes);
        return nodes;
    }

    private IEnumerable<int> StretchesOf(WireEdge edge) => Enumerable.Range(firstStretch[edge], edge.Marks.Count - 1);

    private double StepOf(int stretch) => lengths[stretch] / groups[sets.Find(stretch)].Count;

    private void AddStep(int stretch) => groups[sets.Find(stretch)] = groups[sets.Find(stretch)] with { Count = groups[sets.Find(stretch)].Count + 1 };

    /// <summary>Divides the longest steps along some edges until there are enough, but not below a least length.</summary>
    private void Refine(IEnumerable<WireEdge> edges, int wanted, double least)
    {
        int[] stretches = [.. edges.SelectMany(StretchesOf)];
        while (stretches.Length > 0 && stretches.Sum(stretch => groups[sets.Find(stretch)].Count) < wanted)
        {
            int longest = stretches.MaxBy(StepOf);
            if (lengths[longest] / (groups[sets.Find(longest)].Count + 1) < least) return;
            AddStep(longest);
        }
    }

    private void RefineAcross(Band band)
    {
        var sheet = band.Face.Sheet;
        double limit = Math.Max(StripAspect * sheet.Width, sizes.Size / 12);
        foreach (int stretch in limit < SizeField.Slack * sizes.Size ? band.Rails.SelectMany(rail => StretchesOf(rail.Edge)) : [])
        {
            while (StepOf(stretch) > limit) AddStep(stretch);
        }

        // The rows of a panel run on through the whole structure, so it gets four only if it is wide enough to bend, and can afford them.
        if (sheet.Owner.Kind != ElementKind.Plating || band.Length > 5 * sizes.Size) return;
        double thickness = structure.Facets[sheet.Owner.Index].Zones[band.Face.Zone].Thickness;
        bool bends = band.Length > 0.99 * Math.Max(sizes.Size, PanelSlenderness * thickness);
        foreach (var side in band.Rails.GroupBy(rail => rail.At(0.5).Y > band.Middle)
            .Where(side => side.Sum(rail => rail.High - rail.Low) > 0.75 * band.Length))
            Refine(side.Select(rail => rail.Edge), bends ? PerSpan : 2, (bends ? 0.24 : LeastStep) * sizes.Size);
    }

    private void RefineSpans()
    {
        foreach (var span in structure.Spans.Where(span => span.End.Distance - span.Start.Distance < 6 * sizes.Size))
        {
            double run = 0;
            bool IsWithin(WireEdge edge) =>
                (run += edge.Length) - edge.Length / 2 is var middle && middle > span.Start.Distance && middle < span.End.Distance;
            Refine(imprints.Members[span.Member].SelectMany(wire.EdgesOf).Where(IsWithin), PerSpan, sizes.Size / 16);
        }

        foreach (var pillar in imprints.Pillars) Refine(wire.EdgesOf(pillar), PerSpan, 0);
    }

    private IEnumerable<(int One, int Other)> Facing(Band band)
    {
        List<(double Low, double High, int Stretch)> stretches = [];
        foreach (var rail in band.Rails)
        {
            for (int i = 1, first = firstStretch[rail.Edge]; i < rail.Edge.Marks.Count; i++)
            {
                double a = rail.At(rail.Edge.Marks[i - 1]).X, b = rail.At(rail.Edge.Marks[i]).X;
                stretches.Add((Math.Min(a, b), Math.Max(a, b), first + i - 1));
            }
        }

        stretches.Sort();
        double reach = sizes.Size * GridLines.DriftedReach;
        for (int i = 0; i < stretches.Count; i++)
        {
            var one = stretches[i];
            for (int j = i + 1; j < stretches.Count && stretches[j].Low < one.Low + reach; j++)
            {
                var other = stretches[j];
                double shared = Math.Min(one.High, other.High) - other.Low;
                if (Math.Abs(one.High - other.High) < reach && shared > Math.Max(one.High - one.Low, other.High - other.Low) / 2)
                    yield return (one.Stretch, other.Stretch);
            }
        }
    }

    // Along a taper the stretches keep shrinking, so at some point a row of elements must end in a triangle.
    private void Join(int stretch, int facing)
    {
        int a = sets.Find(stretch), b = sets.Find(facing);
        Group one = groups[a], other = groups[b];
        Group joined = new(Math.Max(one.Count, other.Count), Math.Min(one.Shortest, other.Shortest), Math.Max(one.Longest, other.Longest));
        bool squeezes = one.Count != other.Count && joined.Shortest / joined.Count < LeastStep * sizes.Size;
        if (squeezes || !(joined.Longest <= Face.MaxTaper * joined.Shortest)) return;
        sets.Union(a, b);
        groups[a] = groups[b] = joined;
    }

    private void Place(WireEdge edge, List<Vec3> nodes)
    {
        List<double> shares = [0];
        for (int i = 1, first = firstStretch[edge]; i < edge.Marks.Count; i++)
        {
            int count = groups[sets.Find(first + i - 1)].Count;
            for (int k = 1; k <= count; k++) shares.Add(double.Lerp(edge.Marks[i - 1], edge.Marks[i], (double)k / count));
        }

        List<int> own = [edge.A];
        void Add(double share)
        {
            own.Add(nodes.Count);
            nodes.Add(edge.At(share));
        }

        // Size regions halve steps, as they halve a face's cells, so that the two still line up.
        void Halve(double from, double to)
        {
            if ((to - from) * edge.Length <= SizeField.Slack * sizes.In(Box.Around(edge.At(from), edge.At(to)))) return;
            Halve(from, (from + to) / 2);
            Add((from + to) / 2);
            Halve((from + to) / 2, to);
        }

        bool refined = sizes.In(edge.Line.Bounds) < sizes.Size;
        for (int i = 1; i < shares.Count; i++)
        {
            if (refined) Halve(shares[i - 1], shares[i]);
            if (i < shares.Count - 1) Add(shares[i]);
        }

        (edge.Divisions, edge.Nodes) = ([.. shares], [.. own, edge.B]);
    }

    /// <summary>Stretches that share a count, as a tree; only the root's values hold.</summary>
    private readonly record struct Group(int Count, double Shortest, double Longest);
}
