namespace FeSolver.Ship.Rules;

/// <summary>The moment, deflection and shear of an evenly loaded span, as shares of w l2, w l4/EI and w l.</summary>
internal sealed record SupportCoefficients(Coefficient Moment, Coefficient Deflection, Coefficient Shear);

/// <summary>The support coefficients of each end condition.</summary>
internal sealed class Supports(CoefficientStore store)
{
    private readonly SupportCoefficients clamped = Declare(store, "clamped", 1 / 12.0, 1 / 384.0, 0.5);
    private readonly SupportCoefficients partlyFixed = Declare(store, "partly_fixed", 0.1, 1 / 288.0, 0.5, Confirmation.Thesis);
    private readonly SupportCoefficients clampedPinned = Declare(store, "clamped_pinned", 0.125, 1 / 185.0, 0.625);
    private readonly SupportCoefficients cantilever = Declare(store, "cantilever", 0.5, 0.125, 1);
    private readonly SupportCoefficients simplySupported = Declare(store, "simply_supported", 0.125, 5 / 384.0, 0.5);

    public SupportCoefficients this[EndCondition ends] => ends switch
    {
        EndCondition.Clamped => clamped,
        EndCondition.PartlyFixed => partlyFixed,
        EndCondition.ClampedPinned => clampedPinned,
        EndCondition.Cantilever => cantilever,
        _ => simplySupported,
    };

    public BeamTheory Under(double pressure, in MemberItem member)
    {
        var (moment, deflection, shear) = this[member.Ends];
        double span = member.Span, load = pressure * member.Spacing * member.OpeningFactor * span;
        return new(moment * load * span, shear * load, deflection * load * span * span * span);
    }

    private static SupportCoefficients Declare(
        CoefficientStore store, string ends, double moment, double deflection, double shear, Confirmation mark = Confirmation.Derived) => new(
        store.Factor($"ends.{ends}.moment", moment, mark, $"ΦZ of a {ends.Replace('_', ' ')} span"),
        store.Factor($"ends.{ends}.deflection", deflection, mark, $"ΦI of a {ends.Replace('_', ' ')} span"),
        store.Factor($"ends.{ends}.shear", shear, mark, $"ΦA of a {ends.Replace('_', ' ')} span"));
}
