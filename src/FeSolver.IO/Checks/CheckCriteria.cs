using FeSolver.IO.Results;
using FeSolver.Ship;
using FeSolver.Ship.Checks;
using FeSolver.Ship.Checks.Items;
using FeSolver.Ship.Checks.Overall;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Wording;
using static System.FormattableString;

namespace FeSolver.IO.Checks;

/// <summary>The report's account of the limits, and of how each value that is set against them was found.</summary>
internal static class CheckCriteria
{
    public static IEnumerable<ReportSection> Sections(Criteria criteria, CheckSubject subject)
    {
        var settings = criteria.Checks;
        yield return new(
            Chapter.Criteria,
            "Limits",
            new Paragraph("Usage is a value over its limit, and a check passes up to a usage of 1. A blank limit is one that the rule does not set or that could not be evaluated."),
            Limits(criteria, subject));
        yield return new(Chapter.Assumptions, "Stresses", new Paragraph(
            "A shell's stresses are those at its centre, on the worse face; normal stress is the larger principal stress and shear the radius of Mohr's circle. "
            + "Normal stress is also taken along the free edges of members made of shells, and across the supported edges of plating, by extrapolation. "
            + "A beam's stresses are the highest in its section, anywhere along it. "
            + Invariant($"Beside each peak stands the mean over a patch {settings.Patch:0.#} mm across. ")
            + (settings.MeanAtSingularPeaks ? "That mean is judged at cut boundaries, point loads and sharp corners, and the element's value elsewhere." : "The element's value is always the one judged.")));
        yield return new(Chapter.Assumptions, "Deflections", new Paragraph(
            "A span's deflection is measured from the chord between its displaced supports, and a cantilever's from its root, the root's rotation included. "
            + "A panel's is measured from the chord between its displaced edges. Racking is the sideways movement of a wall's head from its foot."));
        yield return new(Chapter.Assumptions, "Buckling", new Paragraph(
            "The buckling of panels is screened by the classical elastic formulas with the Johnson-Ostenfeld correction; this is not a class formula. "
            + "Panels are taken as flat, simply supported rectangles under the membrane compression and shear of their worst stretch, without imperfections. "
            + "The plating beside an opening is taken as a strip with a free edge. "
            + Invariant($"The critical stress is divided by {settings.PanelBucklingFactor:0.##}.")));
        yield return new(Chapter.Assumptions, "Capacity and slenderness", new Paragraph(
            $"The capacity of plates and stiffeners, tripping and slenderness are judged by {BucklingRule.Name} ({BucklingRule.Title}), "
            + $"and the slenderness of primary members and tubes by {PillarRule.Name}. They are steel rules: their use on other metals, "
            + "and setting the tripping strength against a flange's own stress, are FeSolver's extensions. Tripping brackets are given no credit."));
        yield return new(Chapter.Assumptions, "Pillars", new Paragraph(
            $"Pillars are checked for flexural, torsional and flexural-torsional buckling by {PillarRule.Name} ({PillarRule.Title}), with pinned ends. "
            + "It is a steel rule for axial load: its use on other metals, and the amplified bending stress that is added, are FeSolver's extensions."));
        yield return new(Chapter.Assumptions, "Ultimate strength", new Paragraph(
            "The mean compression of each stiffener with its plating is set against its ultimate strength after Gordo and Guedes Soares (1993): "
            + "Faulkner's effective width on a pin-ended Johnson-Ostenfeld column, divided by the panels' buckling factor. "
            + "The formula was derived for steel; for aluminium it is an estimate, made with the proof stress that the other checks use. "
            + "It leaves out lateral pressure, residual stress and tripping, and is not a class formula."));
        if (!criteria.IsQuick) yield return Stability(criteria);
        yield return new(Chapter.Assumptions, "Scope of the verdict", new Paragraph(
            "These are listed as not checked where they apply: a rule pressure that no case puts on a plate, a guessed location, and the core and skins of a sandwich. "
            + "So are the tripping and the walls of beam elements whose sections those formulas do not cover, unless the stress is under a low estimate of the critical stress. "
            + (criteria.IsQuick
                ? "This was a quick check, so the buckling and sway of the structure as a whole are not checked. Nor are laminates and curved panels for buckling, "
                    + "or, above a low estimate, plating beside an opening and primary members as columns. "
                : "Laminates, curved panels, plating beside an opening, primary members as columns, and a deck's members of shells "
                    + "are judged for buckling by the stability analysis. They are listed as not checked where the mesh is too coarse for that, "
                    + "or where a member that may buckle is compressed to over half its proof stress. ")
            + "The loads of a Nastran deck are set against the rules' pressures only if its check file gives the vessel. "
            + (criteria.Vibration == null ? "Natural frequencies are not judged, since the file has no vibration key. " : "")
            + "The verdict does not cover the amplitude of vibration, fatigue, welds or glass."));
    }

    private static ReportSection Stability(Criteria criteria)
    {
        var factors = new RequiredFactors(criteria.Checks, criteria.Rules[0].Pillars);
        return new(Chapter.Assumptions, "Stability", new Paragraph(
            "Every case is examined for the linear buckling of the perfect, elastic structure as a whole, and a half model for its antisymmetric modes too. "
            + Invariant($"Nothing may buckle below {factors.Of(Role.Plating, false):0.##} times the loads in plating, {factors.Of(Role.Primary, false):0.##} in members, ")
            + Invariant($"and {factors.Of(Role.Pillar, false):0.##} in pillars, or {factors.Of(Role.Pillar, true):0.##} with the accelerations of a seaway. ")
            + "In a region's row the value is the factor required, and the limit the factor at which it buckles. "
            + "Where a case passes, each part has a row that counts its modes below the required factor, and so shows no margin. This is not a class method."));
    }

    private static ResultTable Limits(Criteria criteria, CheckSubject subject)
    {
        var kinds = subject.Items.Where(item => item.Gap == null).DistinctBy(item => (item.Role, item.Place with { At = default }, item.Material)).ToList();
        var rows = criteria.Rules.SelectMany(rule => kinds.Select(item => (rule.Name, item.Role, item.Place.Location, item.Material, Limits: FeChecks.LimitsOf(rule, item))).Distinct());
        return new(
            "limits",
            "Limits, in MPa",
            ["rule", "role", "location", "material", "proof stress", "von Mises, normal", "shear", "span / deflection", "panel deflection %", "note"],
            [
                .. rows.Select(row =>
                {
                    var (stress, shear, ratio, share) = row.Limits;
                    if (row.Material == null) stress = shear = RuleValue.NoCriterion;
                    else (stress, shear) = (Allowables.Stress(stress, 0, row.Material.Proof), Allowables.Stress(shear, 0, row.Material.Proof / Math.Sqrt(3)));
                    if (row.Role is Role.Primary or Role.Secondary) ratio = Allowables.SpanRatio(row.Limits, criteria.Checks);
                    if (row.Role == Role.Plating && criteria.Checks.PanelShare is { } own) share = new(own, "panel deflection is the yard's limit");
                    string welded = row.Material is { } metal && metal.YieldWelded < metal.Yield ? metal.Welded ? ", welded" : ", unwelded" : "";
                    return new object?[]
                    {
                        row.Name, Spelling.Of(row.Role), row.Role == Role.Pillar ? "" : Spelling.Of(row.Location), (row.Material?.Name ?? "laminate") + welded, row.Material?.Proof,
                        stress.Value, shear.Value, ratio.Value, 100 * share.Value, string.Join("; ", new[] { stress, shear, ratio, share }.Select(limit => limit.Note).Where(note => note.Length > 0).Distinct()),
                    };
                }),
            ]);
    }
}
