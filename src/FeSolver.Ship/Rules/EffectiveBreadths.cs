using static FeSolver.Ship.Rules.Confirmation;

namespace FeSolver.Ship.Rules;

internal enum BreadthMethod { Lr, Abs, Schade }

/// <summary>The breadth of plating that bends with a member. Any rule set can be told to use any method.</summary>
internal sealed class EffectiveBreadths(CoefficientStore store, BreadthMethod usual)
{
    private readonly Coefficient method = store.Choice("breadth.method", (int)usual, Thesis, "method of the effective breadth", "lr", "abs", "schade");
    private readonly Coefficient lrPrimary = store.Factor("breadth.lr.primary", 0.3, RuleText, "factor on (l/s)^(2/3)");
    private readonly Coefficient lrSecondary = store.Factor("breadth.lr.secondary", 2, Thesis, "factor on tp √(E/σa)");
    private readonly Coefficient absSpan = store.Factor("breadth.abs.span", 0.33, Thesis, "greatest breadth of a primary member over its span");
    private readonly Coefficient absMost = store.Factor("breadth.abs.most", 750, Thesis, "greatest breadth of a primary member", "mm");
    private readonly Coefficient absSecondary = store.Factor("breadth.abs.secondary", 60, Thesis, "greatest breadth of a secondary member over tp");
    private readonly Coefficient schade = store.Factor("breadth.schade.factor", 1.1, Thesis, "numerator of Schade's formula");
    private readonly Coefficient schadeShape = store.Factor("breadth.schade.shape", 2, Thesis, "factor on (s/l0)^2");
    private readonly Coefficient schadeFixed = store.Factor("breadth.schade.fixed", 0.6, Thesis, "l0 over the span, unless simply supported");

    public double Of(in MemberItem member, Working? working)
    {
        double s = member.Spacing, l = member.Span, tp = member.PlateThickness, breadth;
        switch ((BreadthMethod)method.Value, member.Rank)
        {
            case (BreadthMethod.Lr, Role.Secondary):
                double young = member.PlateMaterial.Young, proof = member.PlateMaterial.Proof;
                breadth = Math.Min(s, lrSecondary * tp * Math.Sqrt(young / proof));
                working?.Add("be", breadth, "mm", $"min({s:s}, {lrSecondary} × {tp:tp} × √({young:E} / {proof:σa}))");
                break;
            case (BreadthMethod.Lr, _):
                breadth = s * Math.Min(1, lrPrimary * Math.Pow(l / s, 2 / 3.0));
                working?.Add("be", breadth, "mm", $"{s:s} × min(1, {lrPrimary} × ({l:l} / {s:s})^(2/3))");
                break;
            case (BreadthMethod.Abs, Role.Secondary):
                breadth = Math.Min(s, absSecondary * tp);
                working?.Add("be", breadth, "mm", $"min({s:s}, {absSecondary} × {tp:tp})");
                break;
            case (BreadthMethod.Abs, _):
                breadth = Math.Min(s, Math.Min(absSpan * l, absMost));
                working?.Add("be", breadth, "mm", $"min({s:s}, {absSpan} × {l:l}, {absMost})");
                break;
            default:
                // The distance between points of no moment. The clamped one is the least, so it is safe for the other ends.
                double l0 = member.Ends == EndCondition.SimplySupported ? l : schadeFixed * l;
                if (member.Ends != EndCondition.SimplySupported) working?.Add("l0", l0, "mm", $"{schadeFixed} × {l:l}");
                breadth = s * Math.Min(1, schade / (1 + schadeShape * (s / l0) * (s / l0)));
                working?.Add("be", breadth, "mm", $"{s:s} × min(1, {schade} / (1 + {schadeShape} × ({s:s} / {l0:l0})^2))");
                break;
        }

        return breadth;
    }
}
