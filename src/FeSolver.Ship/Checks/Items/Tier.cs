using FeSolver.Fem.Results;
using FeSolver.Ship.Meshing;

namespace FeSolver.Ship.Checks.Items;

/// <summary>The walls between two decks, as pairs of nodes from a wall's head straight down to its foot.</summary>
/// <param name="Wall">One of its walls, for the rules to place it by.</param>
internal sealed record Tier(int Number, Vec3 Up, (int Head, int Foot)[] Posts, CheckItem Wall)
{
    /// <summary>In mm. A lower wall is a coaming or a step.</summary>
    private const double LeastHeight = 1000;

    /// <summary>Finds the tiers of any mesh from its deck and wall plating. "Up" is the decks' normal.</summary>
    public static Tier[] Find(MeshTopology mesh, CheckItem[] items, double millimetre)
    {
        var (isDeck, walls, sum) = (new bool[mesh.Model.Nodes.Length], new CheckItem?[mesh.Count], Vec3.Zero);
        foreach (var item in items.Where(item => item is { Role: Role.Plating, Gap: null }))
        {
            foreach (int shell in item.Elements)
            {
                if (!mesh.IsShell(shell)) continue;
                if (!item.Place.IsDeck) walls[shell] = item;
                else sum += mesh.Normal(shell) * (mesh.Normal(shell).Dot(sum) < 0 ? -mesh.Area(shell) : mesh.Area(shell));
                for (int corner = 0; item.Place.IsDeck && corner < mesh.CornerCount(shell); corner++) isDeck[mesh.Node(shell, corner)] = true;
            }
        }

        if (sum == default) return [];
        var up = Math.Abs(sum.Unit.Z) > 0.98 ? Vec3.UnitZ : sum.Unit * Math.Sign(new[] { sum.X, sum.Y, sum.Z }.MaxBy(Math.Abs));
        double Level(int node) => mesh.Position(node).Dot(up) * millimetre;
        List<(int Head, int Foot, CheckItem Wall)> posts = [];
        for (int head = 0; head < isDeck.Length; head++)
        {
            if (!isDeck[head] || mesh.Holds(head, up)) continue;
            var (foot, wall) = StepDown(mesh, walls, head, up);
            while (foot >= 0 && !isDeck[foot] && !mesh.Holds(foot, up)) foot = StepDown(mesh, walls, foot, up).Node;
            if (foot >= 0 && Level(head) - Level(foot) >= LeastHeight) posts.Add((head, foot, wall!));
        }

        List<Tier> tiers = [];
        for (var rest = posts.OrderBy(post => Level(post.Foot)).ToList(); rest.Count > 0;)
        {
            var these = rest.TakeWhile(post => Level(post.Foot) < Level(rest[0].Foot) + 1.5 * LeastHeight).ToList();
            int number = Math.Max(tiers.Count > 0 ? tiers[^1].Number + 1 : 1, these.Min(post => post.Wall.Place.Tier));
            tiers.Add(new(number, up, [.. these.Select(post => (post.Head, post.Foot))], these[0].Wall));
            rest = rest[these.Count..];
        }

        return [.. tiers];
    }

    /// <summary>The sideways movement of a wall's head from its foot where the wall leans most, and its height there, in mm.</summary>
    public (Finding Drift, double Height) Racking(CheckSubject subject, CaseResult result) => Posts.Select(post =>
    {
        var (moved, top) = (result.Translation(post.Head) - result.Translation(post.Foot), subject.Mesh.Position(post.Head));
        double height = (top - subject.Mesh.Position(post.Foot)).Dot(Up);
        return (Drift: new Finding((moved - Up * moved.Dot(Up)).Length * subject.Millimetre, top), Height: height * subject.Millimetre);
    }).MaxBy(post => post.Drift.Value / post.Height);

    // Along the steepest side of a wall's shell; -1 at the top of an opening.
    private static (int Node, CheckItem? Wall) StepDown(MeshTopology mesh, CheckItem?[] walls, int node, Vec3 up)
    {
        (int, CheckItem?) best = (-1, null);
        double steepest = 0.3;
        foreach (int shell in mesh.Around(node))
        {
            for (int corner = 0; walls[shell] != null && corner < mesh.CornerCount(shell); corner++)
            {
                int other = mesh.Node(shell, corner);
                double fall = other == node ? 0 : (mesh.Position(node) - mesh.Position(other)).Unit.Dot(up);
                if (fall > steepest) (steepest, best) = (fall, (other, walls[shell]));
            }
        }

        return best;
    }
}
