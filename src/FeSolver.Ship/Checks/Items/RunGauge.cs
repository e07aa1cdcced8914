using FeSolver.Fem.Results;
using FeSolver.Ship.Meshing;
using FeSolver.Ship.Verdicts;

namespace FeSolver.Ship.Checks.Items;

/// <summary>A part of a run that deflects as one, and the length that its limit is taken on, in the model's units.</summary>
/// <param name="Item">Where it deflects most, under a name for the whole.</param>
internal sealed record Sagging(CheckItem Item, Finding Deflection, double Length);

/// <summary>Divides a run, under one load case, at the supports that stay put, and measures what lies between them.</summary>
internal sealed class RunGauge(CheckSubject subject, CaseResult result, Run run)
{
    /// <summary>A support stays put if it moves less than this share of what it would in a run that sagged evenly.</summary>
    private const double StaysPut = 0.5;

    /// <summary>In mm. Over a shorter length a wall is only dented, by what stands on it.</summary>
    private const double ShortestWall = 2000;

    private readonly MeshTopology mesh = subject.Mesh;

    private int Last => run.Items.Length;

    public static IEnumerable<Sagging> Of(CheckSubject subject, CaseResult result, Run run)
    {
        var (forwards, backwards) = (new RunGauge(subject, result, run), new RunGauge(subject, result, run.Reversed()));
        var found = run.IsMirrored switch
        {
            (false, _) => forwards.Between(0, forwards.Last),
            (true, false) => backwards.Between(0, forwards.Last),
            _ => forwards.Stillest() is var root && root >= 0 ? forwards.Between(root, forwards.Last).Concat(backwards.Between(forwards.Last - root, forwards.Last)) : [],
        };

        found = found.Concat(forwards.Overhang()).Concat(backwards.Overhang());
        return run.IsWall ? found.OrderByDescending(each => each.Deflection.Value / each.Length).Take(1) : found;
    }

    private int Node(int stop) => run.Nodes[run.Stops[stop]];

    private Vec3 Across(Vec3 vector, int from, int to)
    {
        var along = (mesh.Position(Node(to)) - mesh.Position(Node(from))).Unit;
        return vector - along * vector.Dot(along);
    }

    // The end of a half span is no support.
    private bool IsSupport(int stop) => !((stop == 0 || stop == Last) && run.Items[Math.Min(stop, Last - 1)].Span is { Datum: SpanDatum.HalfSpan } half && half.Nodes[^1] == Node(stop));

    private int Stillest() => Enumerable.Range(0, Last + 1).Where(IsSupport).OrderBy(stop => result.Translation(Node(stop)).Length).FirstOrDefault(-1);

    private List<Sagging> Between(int start, int end)
    {
        List<Sagging> found = [];
        var open = new Stack<(int First, int Last, bool IsHalf)>([(start, end, run.IsMirrored.End)]);
        while (open.TryPop(out var part))
        {
            var (first, last, isHalf) = part;
            int[] inner = [.. Enumerable.Range(first + 1, Math.Max(0, last - first - (isHalf ? 0 : 1))).Where(IsSupport)];
            var line = new SpanLine(run.Nodes[run.Stops[first]..(run.Stops[last] + 1)], isHalf ? SpanDatum.HalfSpan : SpanDatum.Chord);
            double length = line.Length(mesh);
            if (inner.Length == 0 || length == 0 || IsTooShort(length)) continue;

            var sag = line.Deflection(subject, result);
            double Movement(int stop)
            {
                double share = mesh.Position(Node(stop)).DistanceTo(mesh.Position(Node(first))) / length;
                var datum = Vec3.Lerp(result.Translation(Node(first)), result.Translation(Node(isHalf ? first : last)), share);
                return Across(result.Translation(Node(stop)) - datum, first, last).Length * subject.Millimetre / Math.Abs(4 * share * (1 - share));
            }

            int firmest = inner.MinBy(Movement);
            if (Movement(firmest) > StaysPut * sag.Value && sag.Gap == null)
            {
                string note = run.IsWall ? "the wall holds members, and is judged as a primary" : "the supports between move with it";
                found.Add(new(ItemOf(first, last, sag.At), sag with { Note = Notes.Join(note, sag.Note) }, length));
            }
            else
            {
                open.Push((firmest, last, isHalf));
                open.Push((first, firmest, false));
            }
        }

        return found;
    }

    // Where the last supports droop together, the run is a cantilever from one that stays put. A tilt of the whole is no droop.
    private IEnumerable<Sagging> Overhang()
    {
        if (run.IsMirrored.End) return [];
        var tip = result.Translation(Node(Last));
        List<Sagging> found = [];
        for (int root = 0; root < Last - 1; root++)
        {
            var arm = mesh.Position(Node(Last)) - mesh.Position(Node(root));
            var drop = Across(tip - result.Translation(Node(root)), root, Last);
            bool staysPut = Across(result.Translation(Node(root)), root, Last).Length < StaysPut * Across(tip, root, Last).Length;
            if (!staysPut || !IsSupport(root) || IsTooShort(2 * arm.Length)) continue;
            double bending = (drop - result.Rotation(Node(root)).Cross(arm)).Dot(drop.Unit);
            bool Droops(int stop) => Across(result.Translation(Node(stop)) - result.Translation(Node(root)), root, Last).Dot(drop.Unit)
                <= drop.Length * mesh.Position(Node(stop)).DistanceTo(mesh.Position(Node(root))) / arm.Length;
            if (bending <= 0 || !Droops((root + Last) / 2)) continue;
            var finding = new Finding(Math.Min(drop.Length, bending) * subject.Millimetre, mesh.Position(Node(Last)),
                "an overhang whose supports move with it, judged as half of a span");
            found.Add(new(ItemOf(root, Last, finding.At), finding, 2 * arm.Length));
        }

        return found.OrderByDescending(each => each.Deflection.Value / each.Length).Take(1);
    }

    private bool IsTooShort(double length) => run.IsWall && length * subject.Millimetre < ShortestWall;

    // Such as "beams FR3 span 1 to 3".
    private CheckItem ItemOf(int first, int last, Vec3 peak)
    {
        var nearest = run.Items[Enumerable.Range(first, last - first).MinBy(stop => Vec3.Lerp(mesh.Position(Node(stop)), mesh.Position(Node(stop + 1)), 0.5).DistanceTo(peak))];
        if (run.IsWall) return nearest;
        string[] names = [.. new[] { run.Items[first].Name, run.Items[last - 1].Name }.OrderBy(name => name.Length).ThenBy(name => name, StringComparer.Ordinal)];
        if (last == first + 1) return nearest with { Name = $"{names[0]} and its mirror image" };
        int shared = names[0].AsSpan(0, names[0].AsSpan().CommonPrefixLength(names[1])).LastIndexOf(' ') + 1;
        return nearest with { Name = $"{names[0]} to {names[1][shared..]}" };
    }
}
