using FeSolver.Ship.Checks.Items;
using FeSolver.Ship.Profiles;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Verdicts;

namespace FeSolver.Ship.Checks;

/// <summary>What the closed formulas for buckling judge in one item. No load case changes it.</summary>
/// <param name="Fields">For each of the item's panels.</param>
/// <param name="Profiles">Those of its profiles that are known.</param>
internal sealed record BucklingParts(PlateField[][] Fields, PlatedMember? Member, Profile[] Profiles)
{
    /// <summary>Whether <see cref="Profiles"/> holds every section of the item.</summary>
    public bool KnowsEveryProfile { get; init; }

    /// <summary>One for each of the subject's items.</summary>
    public static BucklingParts[] Of(CheckSubject subject, ParallelOptions parallel)
    {
        var strips = StiffenedStrips.OfMembers(subject.Mesh, subject.Items, subject.Millimetre, parallel);
        var parts = new BucklingParts[strips.Length];
        Parallel.For(0, parts.Length, parallel, index => parts[index] = Of(subject, subject.Items[index], strips[index]));
        return parts;
    }

    /// <summary>Whether its rows judge a way of buckling, which then need not be listed as not checked.</summary>
    public bool Answers(string check) => (check == CheckNames.Tripping && Member != null) || (check == CheckNames.LocalBuckling && KnowsEveryProfile);

    /// <summary>The row of its most slender part; null if it has no known profile.</summary>
    public CheckRow? SlendernessRow(CheckSubject subject, CheckItem item, IRuleSet rules, int caseId)
    {
        if (Profiles.Select(profile => Slenderness.Governing(profile, item.Role, item.Material!, rules)).MaxBy(ratio => ratio.Usage) is not { } worst) return null;
        return new(CheckNames.Slenderness, worst.Value, worst.Limit.Value, "")
        {
            Case = caseId,
            Rule = worst.Rule,
            Part = item.Part,
            Item = item.Name,
            At = Member?.Strip.Centre ?? item.Place.At / subject.Millimetre,
            Note = worst.Limit.Note,
        };
    }

    private static BucklingParts Of(CheckSubject subject, CheckItem item, StiffenedStrip? strip)
    {
        var mesh = subject.Mesh;
        var fields = Array.ConvertAll(item.Panels, panel => PlateFields.Of(mesh, panel));
        if (item.Gap != null || item.Material == null || item.Role == Role.Plating) return new(fields, null, []);

        Profile? ProfileOf(int beam) =>
            item.Role == Role.Pillar ? BeamProfiles.OfPillar(mesh, beam, subject.Millimetre) : BeamProfiles.Of(mesh, beam, subject.Millimetre);

        int[] elements = item.Span?.Elements ?? [.. item.Columns.SelectMany(column => column.Elements)];
        Profile?[] profiles = item.Profile != null ? [item.Profile]
            : [.. elements.GroupBy(element => mesh.IsShell(element) ? -1 : mesh.Beam(element).Section, (_, same) => ProfileOf(same.First()))];
        return new(fields, PlatedMember.Of(subject, item, strip), [.. profiles.OfType<Profile>()]) { KnowsEveryProfile = profiles.Length > 0 && !profiles.Contains(null) };
    }
}
