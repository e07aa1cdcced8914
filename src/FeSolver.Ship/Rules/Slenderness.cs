using FeSolver.Ship.Profiles;
using FeSolver.Ship.Verdicts;

namespace FeSolver.Ship.Rules;

internal enum SlenderPart { Web, FlangeThickness, FlangeWidth }

/// <summary>One ratio of a profile's sizes, and the most that a rule allows.</summary>
internal sealed record SlendernessRatio(SlenderPart Part, string Rule, double Value, RuleValue Limit)
{
    public double Usage => Value / Limit.Value;
}

/// <summary>The proportions under which a web, a flange or a wall yields before it buckles.</summary>
internal static class Slenderness
{
    /// <summary>The limits were written for this steel, in MPa.</summary>
    private const double SteelProof = 235, SteelYoung = 206_000;

    /// <summary>The ratio that uses most of its limit.</summary>
    public static SlendernessRatio Governing(Profile profile, Role role, Material material, IRuleSet rules) =>
        Ratios(profile, role, material, rules).MaxBy(ratio => ratio.Usage)!;

    private static IEnumerable<SlendernessRatio> Ratios(Profile profile, Role role, Material material, IRuleSet rules)
    {
        double stiffness = material.IsSteel() ? 1 : Math.Sqrt(material.Young / SteelYoung);
        double scale = stiffness * Math.Sqrt(SteelProof / material.Proof);
        SlendernessRatio Ratio(SlenderPart part, string meaning, double value, Coefficient source, double limit) =>
            new(part, source.Rule, value, new(limit, Notes.Join(meaning, Notes.Join(source.Given.Note, material.SteelRuleNote(source.Rule)))));

        var (shape, height, web, width, flange) = profile;
        if (shape == ProfileShape.Tube)
        {
            var tube = rules.Pillars.Tube;
            yield return Ratio(SlenderPart.Web, "the tube's mean radius over its wall", (height - web) / 2 / web, tube, tube * stiffness);
            yield break;
        }

        var stiffeners = rules.Buckling;

        // No plating holds the foot of a pillar's web.
        bool hasFreeEdge = shape == ProfileShape.FlatBar || (role == Role.Pillar && shape != ProfileShape.Box);
        var ofWeb = hasFreeEdge ? stiffeners.FlatBar
            : shape == ProfileShape.Bulb ? stiffeners.Bulb
            : role == Role.Primary ? rules.Pillars.GirderWeb
            : stiffeners.Web;
        yield return Ratio(SlenderPart.Web, "the web's height over its thickness", height / web, ofWeb, ofWeb * scale);
        if (shape == ProfileShape.Box)
            yield return Ratio(SlenderPart.FlangeThickness, "the flange's width between the webs over its thickness", (width - 2 * web) / flange, ofWeb, ofWeb * scale);
        if (shape is not (ProfileShape.Tee or ProfileShape.Angle)) yield break;

        var ofFlange = role == Role.Primary ? rules.Pillars.GirderOutstand : stiffeners.Outstand;
        double outstand = shape == ProfileShape.Tee ? width / 2 : width - web / 2;
        yield return Ratio(SlenderPart.FlangeThickness, "the flange's outstand over its thickness", outstand / flange, ofFlange, ofFlange * scale);

        // A flange that is too narrow to hold the web's edge does no harm to a web that could stand as a flat bar.
        var least = stiffeners.LeastFlange;
        if (role == Role.Secondary && least > 0 && height / web > stiffeners.FlatBar * scale)
            yield return Ratio(SlenderPart.FlangeWidth, "the web's height over the flange's width", height / width, least, 1 / least);
    }
}
