using FeSolver.Fem.Results;
using FeSolver.Ship.Checks.Items;
using FeSolver.Ship.Loading;
using FeSolver.Ship.Meshing;
using FeSolver.Ship.Verdicts;

namespace FeSolver.Ship.Checks.Recovery;

/// <summary>Finds the highest stresses of an item in one load case, with the element's value and the patch mean at each.</summary>
internal sealed class StressPeaks(CheckSubject subject, CaseResult result, CaseScope scope, BeamFibres[] fibres, CheckSettings settings)
{
    private readonly MeshTopology mesh = subject.Mesh;
    private readonly ElementStresses stresses = new(subject, result, fibres);
    private readonly PeakSites sites = new(subject, result.Case, scope.PointLoads);

    /// <summary>The stresses that are set against the limits.</summary>
    public Stresses Judged(int element, Role role)
    {
        if (!mesh.IsShell(element)) return stresses.OfBeam(element, out _);
        bool isAveraged = settings.MeanAtSingularPeaks && sites.Of(element) != PeakSite.Ordinary;
        var judged = isAveraged ? PatchMean(element) : stresses.OfShell(element);
        double edge = subject.Megapascal * (role != Role.Plating ? FreeEdges.Stress(mesh, element, result) : isAveraged ? 0 : subject.Edges.Stress(element, result));

        // In a uniform field the two differ by rounding alone.
        return edge > 1.001 * judged.Normal ? judged with { Normal = edge } : judged;
    }

    /// <summary>Why each kind of stress in these elements may be higher than we can tell.</summary>
    public string?[] Gaps(int[] elements)
    {
        string? normal = null, shear = null;
        foreach (int element in elements)
        {
            if (mesh.IsShell(element)) continue;
            var unknown = stresses.Unknown(element);
            (normal, shear) = (normal ?? unknown.Normal, shear ?? unknown.Shear);
        }

        return [normal ?? shear, normal, shear];
    }

    public Finding Describe(int element, int kind, double value)
    {
        var site = sites.Of(element);
        string where = PeakSites.Describe(site);
        if (!mesh.IsShell(element))
        {
            stresses.OfBeam(element, out var atEnds);
            return new(value, mesh.Centre(element), where) { Raw = atEnds[kind], Site = site };
        }

        double raw = stresses.OfShell(element)[kind], mean = PatchMean(element)[kind];
        string judged = value == raw ? "" : value == mean ? "the patch mean is judged" : "the stress at the element's edge is judged";
        return new(value, mesh.Centre(element), Notes.Join(where, judged)) { Raw = raw, Mean = mean, Site = site };
    }

    // Over the shells of one section and one surface whose centres lie within the patch.
    private Stresses PatchMean(int peak)
    {
        var (centre, shells) = (mesh.Centre(peak), mesh.Model.Shells);
        double reach = 1.001 * settings.Patch / (2 * subject.Millimetre), area = 0;
        var sum = default(Stresses);
        HashSet<int> seen = [peak];
        List<int> patch = [peak];
        for (int next = 0; next < patch.Count; next++)
        {
            int shell = patch[next];
            (sum, area) = (sum + stresses.OfShell(shell) * mesh.Area(shell), area + mesh.Area(shell));
            for (int corner = 0; corner < shells[shell].CornerCount; corner++)
            {
                foreach (int other in mesh.Around(shells[shell][corner]))
                {
                    if (other != shell && mesh.IsShell(other) && shells[other].Section == shells[peak].Section && mesh.AreSmooth(peak, other)
                        && mesh.Centre(other).DistanceTo(centre) <= reach && seen.Add(other))
                        patch.Add(other);
                }
            }
        }

        return patch.Count == 1 ? stresses.OfShell(peak) : sum * (1 / area);
    }
}
