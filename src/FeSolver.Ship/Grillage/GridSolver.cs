using FeSolver.Fem.Results;
using FeSolver.Fem.Sections;
using FeSolver.Fem.Statics;
using FeSolver.Ship.Meshing;

namespace FeSolver.Ship.Grillage;

/// <summary>
/// Solves a grid with the beam element and the solver of the finite-element analysis. Each line is laid out straight along x with
/// nodes of its own, and is tied to the others where they cross: a kink in a line without torsion would otherwise be a hinge.
/// </summary>
internal sealed class GridSolver
{
    private const int Twist = 3, Deflection = 1, Slope = 5;

    private readonly BeamGrid grid;

    // For each line the places of its nodes, and the index of its first node. Its first beam's is that less its own index.
    private readonly double[][] places;
    private readonly int[] firstNode;

    private GridSolver(BeamGrid grid)
    {
        this.grid = grid;
        var crossed = grid.Crossings.SelectMany(each => new[] { (Line: each.A, At: each.OnA), (Line: each.B, At: each.OnB) })
            .ToLookup(each => each.Line, each => each.At);
        places = [.. grid.Lines.Select((line, index) => Distinct(line, crossed[index]))];
        firstNode = new int[places.Length + 1];
        for (int line = 0; line < places.Length; line++) firstNode[line + 1] = firstNode[line] + places[line].Length;
    }

    /// <summary>The response of each line in each case.</summary>
    /// <param name="loads">For each case, the loads on each line.</param>
    /// <exception cref="UnsolvableException">The grid is a mechanism.</exception>
    public static LineResponse[][] Solve(BeamGrid grid, IReadOnlyList<IReadOnlyList<IReadOnlyList<GridLoad>>> loads) => new GridSolver(grid).Solve(loads);

    private LineResponse[][] Solve(IReadOnlyList<IReadOnlyList<IReadOnlyList<GridLoad>>> loads)
    {
        var sections = places.SelectMany((own, line) => own.Zip(own.Skip(1), (from, to) => SectionAt(line, (from + to) / 2))).ToArray();
        var distinct = sections.Distinct().ToList();
        var (restraints, springs) = Restrain();
        var shared = loads.Select(Share).ToArray();
        var model = new FeModel
        {
            Nodes = [.. places.SelectMany((own, line) => own.Select((x, i) => new Node(firstNode[line] + i + 1, new(x, 0, line))))],
            BeamSections = [.. distinct.Select(BeamSectionOf)],
            Beams = [.. Beams().Select((beam, index) => new Beam(index + 1, distinct.IndexOf(sections[index]), beam.Node, beam.Node + 1, Vec3.UnitY))],
            Springs = springs,
            Cases = [.. shared.Select((one, index) =>
                new LoadCase(index + 1, "", restraints) { NodalLoads = one.OnNodes, BeamLoads = BeamLoads(one.OnBeams) })],
            FixIdleFreedoms = false,
        };

        // Its warnings would be of the ties between nodes that are apart, and of cases that load other plates.
        var solution = StaticAnalysis.Run(model, new() { Solver = new() { Threads = 1 } }, new());
        return [.. solution.Cases.Select((result, index) => Responses(result, sections, shared[index].OnBeams))];
    }

    private double[] Distinct(GridLine line, IEnumerable<double> crossings)
    {
        double length = line.Stretches[^1].To;
        List<double> kept = [0];
        foreach (double place in line.Holds.Select(hold => hold.Distance).Concat(crossings).Concat(line.Stretches.Select(stretch => stretch.From)).Order())
        {
            if (place - kept[^1] > grid.Tolerance && length - place > grid.Tolerance) kept.Add(place);
        }

        return [.. kept, length];
    }

    private IEnumerable<(int Line, int Node, double From, double To)> Beams() =>
        places.SelectMany((own, line) => own.Skip(1).Select((to, i) => (line, firstNode[line] + i, own[i], to)));

    private GridSection SectionAt(int line, double place) => Array.FindLast(grid.Lines[line].Stretches, stretch => stretch.From <= place).Section;

    private BeamSection BeamSectionOf(GridSection section, int index)
    {
        var whole = new SectionProperties(section.Plated.Area, section.Plated.Inertia, section.Plated.Inertia, grid.Torsion ? section.Torsion : 0)
        {
            ShearFactorY = grid.Shear ? section.Plated.WebArea / section.Plated.Area : 0,
        };
        return new(index + 1, "", section.Material, PartsOnPlanes.Shared(whole, section.Share));
    }

    private int Nearest(int line, double place)
    {
        var own = places[line];
        int next = Array.BinarySearch(own, place) is var found && found >= 0 ? found : Math.Min(~found, own.Length - 1);
        return next > 0 && place - own[next - 1] < own[next] - place ? next - 1 : next;
    }

    private int NodeAt(int line, double place) => firstNode[line] + Nearest(line, place);

    private (Restraints, Spring[]) Restrain()
    {
        var held = new Freedoms[firstNode[^1]];
        var fixities = new double[held.Length];
        Array.Fill(held, Freedoms.T1 | Freedoms.T3 | Freedoms.R2 | (grid.Torsion ? 0 : Freedoms.R1));
        var crossed = grid.Crossings.SelectMany(crossing => new[] { crossing.A, crossing.B }).ToHashSet();
        foreach (var (index, line) in grid.Lines.Index())
        {
            var backed = places[index].Where(place => line.Backed.Any(part => place >= part.From - grid.Tolerance && place <= part.To + grid.Tolerance));
            foreach (var hold in line.Holds.Concat(backed.Select(place => new GridHold(place, GridHold.Clamped))))
            {
                int node = NodeAt(index, hold.Distance);
                held[node] |= (hold.Slides ? 0 : Freedoms.T2) | (hold.Twists ? 0 : Freedoms.R1) | (hold.Fixity == GridHold.Clamped ? Freedoms.R3 : 0);
                fixities[node] = Math.Max(fixities[node], hold.Fixity);
            }

            // Nothing twists a line that crosses none, and on pillars alone nothing would stop it.
            if (!crossed.Contains(index)) held[firstNode[index]] |= Freedoms.R1;
        }

        var ties = Ties(held);
        return (new([.. held.Select((freedoms, node) => new Support(node, freedoms))], ties),
            [.. fixities.Index().Where(each => each.Item is > 0 and < GridHold.Clamped)
                .Select(each => new Spring(each.Index + 1, each.Index, Slope, -1, 0, each.Item))]);
    }

    private LinearTie[] Ties(Freedoms[] held)
    {
        var joints = new DisjointSets(held.Length);
        Dictionary<(int From, int To), double> angles = [];
        foreach (var (a, onA, b, onB, angle) in grid.Crossings)
        {
            var (one, other) = (NodeAt(a, onA), NodeAt(b, onB));
            joints.Union(one, other);
            (angles[(one, other)], angles[(other, one)]) = (angle, -angle);
        }

        List<LinearTie> ties = [];
        foreach (int[] joint in Enumerable.Range(0, held.Length).GroupBy(joints.Find, (_, nodes) => nodes.ToArray()))
        {
            bool isHeld = Array.Exists(joint, node => held[node].HasFlag(Freedoms.T2));
            int leader = joint.MaxBy(node => (held[node] & (Freedoms.R1 | Freedoms.R3)) != 0);
            foreach (int node in joint)
            {
                if (isHeld) held[node] |= Freedoms.T2;
                else if (node != leader) ties.Add(new([new(node, Deflection, 1), new(leader, Deflection, -1)]));
                if (!grid.Torsion || !angles.TryGetValue((leader, node), out double angle) || node == leader) continue;

                // Slope and twist are the two components of one gradient.
                var (sine, cosine) = Math.SinCos(angle);
                if (!held[node].HasFlag(Freedoms.R3)) ties.Add(new([new(node, Slope, 1), new(leader, Slope, -cosine), new(leader, Twist, -sine)]));
                if (!held[node].HasFlag(Freedoms.R1)) ties.Add(new([new(node, Twist, 1), new(leader, Slope, sine), new(leader, Twist, -cosine)]));
            }
        }

        return [.. ties];
    }

    // A point load at a node goes on the node, or the shear beside a support would include a load that the support takes directly.
    private (NodalLoad[] OnNodes, List<GridLoad>[] OnBeams) Share(IReadOnlyList<IReadOnlyList<GridLoad>> loads)
    {
        List<NodalLoad> onNodes = [];
        List<GridLoad>[] onBeams = [.. Enumerable.Range(0, firstNode[^1] - places.Length).Select(_ => new List<GridLoad>())];
        foreach (var (line, own) in places.Index())
        {
            foreach (var load in loads[line])
            {
                int near = Nearest(line, load.From), first = Math.Clamp(own[near] > load.From ? near - 1 : near, 0, own.Length - 2);
                if (!load.IsPoint)
                {
                    for (int i = first; i + 1 < own.Length && load.Within(own[i], own[i + 1]) is { } part; i++) onBeams[firstNode[line] - line + i].Add(part);
                }
                else if (Math.Abs(own[near] - load.From) > grid.Tolerance) onBeams[firstNode[line] - line + first].Add(load);
                else onNodes.Add(new(firstNode[line] + near, Vec3.UnitY * load.Force, load.IsMoment ? Vec3.UnitZ * load.AtFrom : default));
            }
        }

        foreach (var (beam, (line, _, from, to)) in Beams().Index())
        {
            if (grid.Lines[line].Backed.Any(part => (from + to) / 2 > part.From && (from + to) / 2 < part.To)) onBeams[beam].Clear();
        }

        return ([.. onNodes], onBeams);
    }

    private BeamLoad[] BeamLoads(List<GridLoad>[] onBeams) =>
    [
        .. Beams().SelectMany((beam, index) => onBeams[index].Where(load => load.IsPoint || load.To - load.From > 1e-9).Select(load =>
        {
            var axis = load.IsMoment ? Vec3.UnitZ : Vec3.UnitY;
            double length = beam.To - beam.From;
            return new BeamLoad(index, (load.From - beam.From) / length, (load.To - beam.From) / length, axis * load.AtFrom, axis * load.AtTo, load.IsMoment);
        })),
    ];

    private LineResponse[] Responses(CaseResult result, GridSection[] sections, List<GridLoad>[] onBeams) =>
    [
        .. Beams().Index().GroupBy(beam => beam.Item.Line, beam =>
        {
            var (index, (_, node, from, to)) = beam;
            var section = sections[index];

            // The response is that of the whole member.
            var forces = result.BeamForces[index].A * (1 / section.Share);
            GridLoad[] loads = [.. onBeams[index].Select(load => load.Times(1 / section.Share))];
            var start = new Bending(result.Translation(node).Y, result.Rotation(node).Z, -forces.MomentZ, forces.ShearY);
            return new BentLength(from, to, section, grid.Shear ? 1 / (section.Material.Shear * section.Plated.WebArea) : 0, start, loads);
        }).Select(line => new LineResponse([.. line])),
    ];
}
