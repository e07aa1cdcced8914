using FeSolver.Ship.Loading;
using FeSolver.Ship.Profiles;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Structure;
using FeSolver.Ship.Verdicts;

namespace FeSolver.Ship.Grillage;

/// <summary>The solved primaries of a plate and its mirror image.</summary>
/// <param name="Cases">With the loads on all of it, and on any plating that runs on from it.</param>
/// <param name="Checks">The worst case of each span, rule set and check; the value is what is required, and the limit what is fitted.</param>
/// <param name="Notes">What the grillage could not take.</param>
internal sealed record PlateGrillage(Plate Plate, GrillageSettings Settings, GrillageCase[] Cases, GrillageMember[] Members, CheckRow[] Checks,
    string[] Notes);

/// <param name="Across">The sum of the forces across the plating, N.</param>
/// <param name="InPlane">The sum of the sizes of the forces in its plane, which are left out.</param>
internal sealed record GrillageCase(int Id, string Name, CaseScope Scope, double Across, double InPlane, bool IsLoaded);

/// <param name="Responses">Of its whole line, one for each of <paramref name="Cases"/>.</param>
/// <param name="Spans">Those that no wall backs.</param>
internal sealed record GrillageMember(Member Member, MemberLine Line, MemberLine.Part Part, GrillageCase[] Cases, LineResponse[] Responses,
    GrillageSpan[] Spans)
{
    /// <summary>Why it cannot be passed, whatever its stresses; null if it can.</summary>
    public string? Gap { get; init; }

    /// <summary>Its state from end to end in one case, by distance along the member, with each span's middle and peaks.</summary>
    public IEnumerable<(double Distance, Vec3 At, Bending State, CrossSection Section)> Stations(int index)
    {
        double[] also = [.. Spans.SelectMany(span => new[] { span.Stretch.Middle, span.Peaks[index].Moment.Place, span.Peaks[index].Deflection.Place })];
        var stations = Responses[index].Stations(Part.Stretch.From, Part.Stretch.To, also).Select(station => (
            Part.OnMember(station.Place), Line.PointAt(station.Place), Part.IsReversed
                ? station.State with { Shear = -station.State.Shear }
                : station.State, station.Length.Section.Plated));
        return Part.IsReversed ? stations.Reverse() : stations;
    }
}

/// <param name="Stretch">Of its line.</param>
/// <param name="Breadth">Of its effective plating.</param>
/// <param name="Peaks">One for each case.</param>
internal sealed record GrillageSpan(MemberSpan Span, FittedMember Item, Stretch Stretch, double Breadth, CrossSection Section, SpanPeaks[] Peaks);

/// <summary>The greatest values in a span, with their signs, and their places on its line.</summary>
/// <param name="Deflection">From the line between its supports, or from its root.</param>
internal sealed record SpanPeaks((double Place, double Value) Moment, (double Place, double Value) Shear, (double Place, double Value) Deflection);
