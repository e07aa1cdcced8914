using FeSolver.Ship.Profiles;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Verdicts;

namespace FeSolver.Ship.Sizing;

/// <summary>What a profile must reach together with one strip of plating, in mm3, mm4 and mm2; zero where nothing is asked.</summary>
/// <param name="Breadth">The plating's effective breadth.</param>
internal readonly record struct SectionDemand(double Modulus, double Inertia, double WebArea, double Breadth, double PlateThickness)
{
    /// <summary>What the rule asks of a span. A requirement that it cannot give asks nothing.</summary>
    public static SectionDemand Of(IRuleSet rule, in MemberItem member)
    {
        static double Known(RuleValue value) => value.IsKnown ? value.Value : 0;

        var required = rule.Require(member);
        return new(Known(required.Modulus), Known(required.Inertia), Known(required.WebArea), rule.EffectiveBreadth(member), member.PlateThickness);
    }

    public bool IsEmpty => Modulus <= 0 && Inertia <= 0 && WebArea <= 0;

    public CrossSection SectionOf(Profile profile) => CrossSection.Of(profile, Breadth, PlateThickness);

    /// <summary>The greatest ratio of required to provided.</summary>
    public double Usage(in CrossSection section) => Math.Max(Modulus / section.Modulus, Math.Max(Inertia / section.Inertia, WebArea / section.WebArea));

    public double Usage(Profile profile) => Usage(SectionOf(profile));

    public bool IsMetBy(Profile profile) => Usage(profile) <= 1;

    /// <summary>The check that uses most of the profile, in the units of the scantling tables.</summary>
    public CheckRow Governing(Profile profile) => Scantlings.OfSection(Modulus, Inertia, WebArea, SectionOf(profile)).MaxBy(check => check.Usage)!;
}
