using FeSolver.Ship.Checks.Items;
using FeSolver.Ship.Checks.Recovery;
using FeSolver.Ship.Verdicts;

namespace FeSolver.Ship.Checks;

/// <summary>Overstressed elements that touch, in any case, with the worst of them.</summary>
/// <param name="Peak">The governing stress of the worst element.</param>
/// <param name="Area">Of its shells, in mm2.</param>
/// <param name="Length">Of its beams, in mm.</param>
internal sealed record HotSpot(int Case, CheckItem Item, int ElementId, string Check, double Usage, Finding Peak, int ElementCount, double Area, double Length)
{
    /// <summary>Every one, the worst first.</summary>
    public static HotSpot[] Find(CheckSubject subject, CaseJudge[] judges)
    {
        var mesh = subject.Mesh;
        var usage = CaseUsage.Envelope([.. judges.Select(judge => judge.Usage.Stress)]);
        Dictionary<int, CheckItem> open = [];
        foreach (var item in subject.Items)
        {
            foreach (int element in item.Elements)
            {
                if (CheckRow.Fails(usage[element])) open[element] = item;
            }
        }

        List<HotSpot> spots = [];
        foreach (int peak in open.Keys.OrderByDescending(element => usage[element]).ThenBy(element => element).ToList())
        {
            if (!open.Remove(peak, out var item)) continue;
            List<int> spot = [peak];
            for (int next = 0; next < spot.Count; next++)
            {
                foreach (int node in mesh.Nodes(spot[next]))
                {
                    foreach (int other in mesh.Around(node))
                    {
                        if (open.Remove(other)) spot.Add(other);
                    }
                }
            }

            var judge = Array.Find(judges, judge => judge.Usage.Stress[peak] == usage[peak])!;
            double scale = subject.Millimetre, area = spot.Where(mesh.IsShell).Sum(mesh.Area);
            double length = spot.Where(element => !mesh.IsShell(element)).Sum(beam => mesh.Position(mesh.Node(beam, 0)).DistanceTo(mesh.Position(mesh.Node(beam, 1))));
            int kind = judge.Usage.Kinds[peak];
            var (check, found) = mesh.MetalOf(peak) == null ? (CheckNames.FailureIndex, new Finding(double.NaN, mesh.Centre(peak)))
                : (Stresses.NameOf(kind), judge.Peaks.Describe(peak, kind, judge.Peaks.Judged(peak, item.Role)[kind]));
            spots.Add(new(judge.Usage.Case, item, mesh.Id(peak), check, usage[peak], found, spot.Count, area * scale * scale, length * scale));
        }

        return [.. spots];
    }
}
