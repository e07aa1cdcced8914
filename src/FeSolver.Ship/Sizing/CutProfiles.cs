using FeSolver.Ship.Profiles;
using FeSolver.Ship.Rules;

namespace FeSolver.Ship.Sizing;

/// <summary>Every flat bar, tee, angle or box that can be cut from the stocked plates within a range, and the exact search among them.</summary>
/// <remarks>
/// For a given web and flange thickness, area times inertia is a convex quadratic in the flange's width, and so each condition
/// (inertia, the modulus at the plate, the modulus at the flange) fails on one interval of widths. Bisection therefore finds the
/// narrowest flange exactly. The other three sizes are enumerated, as far as the lightest area found so far allows.
/// </remarks>
internal sealed class CutProfiles
{
    // LR's limits for aluminium, so that a rule set without any cannot end in a web of foil.
    private const double UsualFlatBar = 15, UsualWeb = 50, UsualFlange = 16;
    private const double Hair = 1e-9;

    private readonly ProfileRange range;
    private readonly double[] plates;
    private readonly double step, webs, webSlenderness, flangeSlenderness, heightOverWidth;
    private readonly int lowest, highest;

    public CutProfiles(ProfileRange range)
    {
        var (shape, stock, limits) = (range.Shape, range.Stock, range.Limits(range.Shape));
        double Slenderness(Func<Proportions, RuleValue> of, double? yards, double usual) =>
            limits.Select(limit => of(limit).Value).Append(yards ?? double.NaN).Where(value => value > 0).DefaultIfEmpty(usual).Min();

        double least = limits.Select(limit => limit.LeastThickness.Value).Append(stock.LeastThickness).Max();
        (this.range, step, plates) = (range, stock.Step, [.. stock.Plates.Where(thickness => thickness >= least)]);
        (webs, heightOverWidth) = shape == ProfileShape.Box ? (2, 1) : (1, stock.HeightOverWidth);
        webSlenderness = IsFlat ? Slenderness(limit => limit.WebSlenderness, stock.FlatBarSlenderness, UsualFlatBar)
            : Slenderness(limit => limit.WebSlenderness, stock.WebSlenderness, UsualWeb);
        flangeSlenderness = Slenderness(limit => limit.FlangeSlenderness, stock.FlangeSlenderness, UsualFlange);
        lowest = Math.Max(1, (int)Math.Ceiling(Math.Max(range.LeastHeight, 2 * range.CutOut) / step - Hair));
        highest = Steps(Math.Min(range.MostHeight, ProfileRange.Tallest));
    }

    private bool IsFlat => range.Shape == ProfileShape.FlatBar;

    /// <summary>The least area that meets every demand, and of equal areas the one that they use least; null if there is none.</summary>
    public Profile? Lightest(ReadOnlySpan<SectionDemand> demands)
    {
        var best = new Best(null, double.PositiveInfinity, 0);

        // A coarse pass finds an area that cuts the full pass short.
        foreach (int stride in (ReadOnlySpan<int>)[32, 1])
        {
            for (int height = lowest + (highest - lowest) % stride; height >= lowest && height <= highest; height += stride)
                TryHeight(Size(height), demands, ref best);
        }

        return best.Profile;
    }

    /// <summary>Each web and flange thickness at the greatest height that the web may have, with the widest flange.</summary>
    public IEnumerable<Profile> Fullest()
    {
        foreach (double web in plates)
        {
            int steps = Math.Min(highest, Steps(web * webSlenderness));
            double height = Size(steps);
            if (steps < lowest || height <= web) continue;
            if (IsFlat) yield return Make(height, web, 0, 0);
            foreach (double flange in plates.Where(flange => !IsFlat && flange >= web))
            {
                int widest = Widest(height, flange);
                if (widest >= Narrowest(web, flange)) yield return Make(height, web, Size(widest), flange);
            }
        }
    }

    private void TryHeight(double height, ReadOnlySpan<SectionDemand> demands, ref Best best)
    {
        double webArea = 0;
        foreach (var demand in demands) webArea = Math.Max(webArea, demand.WebArea);
        for (int index = 0; index < plates.Length; index++)
        {
            double web = plates[index], area = webs * web * height;
            if (area > best.Area + Hair || web >= height) return;
            if (height / webSlenderness > web || webs * web * (height - range.CutOut) < webArea) continue;
            if (IsFlat) Offer(height, web, 0, 0, demands, ref best);
            else TryFlanges(height, index, demands, ref best);
        }
    }

    private void TryFlanges(double height, int webIndex, ReadOnlySpan<SectionDemand> demands, ref Best best)
    {
        double web = plates[webIndex], area = webs * web * height;
        foreach (double flange in plates.AsSpan(webIndex))
        {
            int width = Narrowest(web, flange), affordable = Steps(Math.Min(height / heightOverWidth, (best.Area - area) / flange));
            if (width > affordable) return;
            int widest = Math.Min(affordable, Widest(height, flange));
            for (int before = -1; before != width && width <= widest;)
            {
                before = width;
                for (int condition = 0; condition < 3 * demands.Length && width <= widest; condition++)
                    width = FirstToPass(height, web, flange, width, widest, demands[condition / 3], condition % 3);
            }

            if (width <= widest) Offer(height, web, Size(width), flange, demands, ref best);
        }
    }

    /// <summary>The first width from <paramref name="from"/> at which one condition holds, or one past <paramref name="to"/>.</summary>
    private int FirstToPass(double height, double web, double flange, int from, int to, SectionDemand demand, int condition)
    {
        bool Passes(int width)
        {
            var section = CrossSection.Of(height, webs * web, width * step, flange, range.CutOut, demand.Breadth, demand.PlateThickness);
            return condition == 0 ? section.FlangeModulus >= demand.Modulus
                : condition == 1 ? section.Inertia >= demand.Inertia
                : section.PlateModulus >= demand.Modulus;
        }

        if (Passes(from)) return from;
        if (!Passes(to)) return to + 1;
        while (to - from > 1)
        {
            int middle = (from + to) / 2;
            if (Passes(middle)) to = middle;
            else from = middle;
        }

        return to;
    }

    private void Offer(double height, double web, double width, double flange, ReadOnlySpan<SectionDemand> demands, ref Best best)
    {
        double area = webs * web * height + width * flange, usage = 0;
        foreach (var demand in demands)
            usage = Math.Max(usage, demand.Usage(CrossSection.Of(height, webs * web, width, flange, range.CutOut, demand.Breadth, demand.PlateThickness)));
        if (usage <= 1 && (area < best.Area - Hair || (area <= best.Area + Hair && usage < best.Usage)))
            best = new(Make(height, web, width, flange), area, usage);
    }

    // A flange is at least twice as wide as thick, and a box has room between its webs.
    private int Narrowest(double web, double flange) =>
        Math.Max((int)Math.Ceiling(Math.Max(2 * flange, range.Stock.LeastFlangeWidth) / step - Hair), Steps(webs * web) + 1);

    private int Widest(double height, double flange) => Steps(Math.Min(height / heightOverWidth, flange * flangeSlenderness));

    private int Steps(double size) => (int)Math.Floor(size / step + Hair);

    private double Size(int steps) => Math.Round(steps * step, 6);

    private Profile Make(double height, double web, double width, double flange) => new(range.Shape, height, web, width, flange) { CutOut = range.CutOut };

    private readonly record struct Best(Profile? Profile, double Area, double Usage);
}
