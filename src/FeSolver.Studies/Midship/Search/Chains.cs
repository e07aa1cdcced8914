using System.Runtime.CompilerServices;
using FeSolver.Ship.Verdicts;

namespace FeSolver.Studies.Midship.Search;

/// <summary>Picks the cheapest choice for each panel within the limit on thickness steps, by dynamic programming along each run of butted plates.</summary>
internal sealed class Chains
{
    private readonly int[][] runs;
    private readonly double step;

    // For each panel and each of its thicknesses: the thickness, its cheapest choice, that choice's price, and the least price of the run up to and from it.
    private readonly Rung[][] rungs;
    private readonly int[][] rungOf;

    /// <param name="runs">From <see cref="RunsOf"/>.</param>
    public Chains(int[][] runs, double? step, Strake[][] choices)
    {
        (this.runs, this.step) = (runs, step * CheckRow.FullUse ?? double.PositiveInfinity);
        (rungs, rungOf) = (new Rung[choices.Length][], new int[choices.Length][]);
        foreach (var (panel, own) in choices.Index())
        {
            double[] sizes = step == null ? [0] : [.. own.Select(strake => strake.Thickness).Distinct()];
            rungs[panel] = Array.ConvertAll(sizes, size => new Rung { Thickness = size });
            rungOf[panel] = step == null ? new int[own.Length] : Array.ConvertAll(own, strake => Array.IndexOf(sizes, strake.Thickness));
        }
    }

    /// <summary>Every panel once, in the order of its run. A closed ring is cut, which only loosens the problem.</summary>
    public static int[][] RunsOf(int panels, (int A, int B)[] butts)
    {
        var next = butts.Concat(butts.Select(butt => (A: butt.B, B: butt.A))).ToLookup(butt => butt.A, butt => butt.B);
        HashSet<int> taken = [];
        List<int[]> runs = [];
        foreach (int start in Enumerable.Range(0, panels).OrderBy(panel => next[panel].Count()))
        {
            List<int> run = [];
            for (int panel = start; panel >= 0 && taken.Add(panel); panel = next[panel].FirstOrDefault(other => !taken.Contains(other), -1)) run.Add(panel);
            if (run.Count > 0) runs.Add([.. run]);
        }

        return [.. runs];
    }

    /// <summary>The least total price, infinite if the steps cannot be kept, and the choices that give it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Cheapest(double[][] prices, int[] picks)
    {
        for (int panel = 0; panel < prices.Length; panel++)
        {
            var (own, of, price) = (rungs[panel], rungOf[panel], prices[panel]);
            foreach (ref var rung in own.AsSpan()) rung.Price = double.PositiveInfinity;
            for (int choice = 0; choice < price.Length; choice++)
            {
                ref var rung = ref own[of[choice]];
                if (price[choice] < rung.Price) (rung.Price, rung.Choice) = (price[choice], choice);
            }
        }

        double total = 0;
        foreach (int[] run in runs)
        {
            for (int place = 0; place < run.Length; place++)
            {
                foreach (ref var rung in rungs[run[place]].AsSpan()) rung.UpTo = rung.Price + (place == 0 ? 0 : Best(run[place - 1], rung.Thickness).UpTo);
            }

            double thickness = double.NaN;
            for (int place = run.Length - 1; place >= 0; place--)
            {
                var best = Best(run[place], thickness);
                (picks[run[place]], thickness) = (best.Choice, best.Thickness);
                if (place == run.Length - 1) total += best.UpTo;
            }
        }

        return total;
    }

    /// <summary>For each panel and choice, how much taking it would add to the last total.</summary>
    public double[][] Penalties(double[][] prices)
    {
        var penalties = new double[prices.Length][];
        foreach (int[] run in runs)
        {
            double least = Best(run[^1], double.NaN).UpTo;
            for (int place = run.Length - 1; place >= 0; place--)
            {
                int panel = run[place];
                foreach (ref var rung in rungs[panel].AsSpan())
                {
                    rung.Beyond = place == run.Length - 1 ? 0 : double.PositiveInfinity;
                    foreach (var next in place == run.Length - 1 ? [] : rungs[run[place + 1]])
                    {
                        if (Math.Abs(next.Thickness - rung.Thickness) <= step) rung.Beyond = Math.Min(rung.Beyond, next.Price + next.Beyond);
                    }
                }

                penalties[panel] = new double[prices[panel].Length];
                for (int choice = 0; choice < prices[panel].Length; choice++)
                {
                    var rung = rungs[panel][rungOf[panel][choice]];
                    penalties[panel][choice] = prices[panel][choice] - rung.Price + rung.UpTo + rung.Beyond - least;
                }
            }
        }

        return penalties;
    }

    // The panel's best thickness beside a plate of this one; beside NaN, any will do.
    private Rung Best(int panel, double beside)
    {
        Rung best = new() { UpTo = double.PositiveInfinity };
        foreach (ref var rung in rungs[panel].AsSpan())
        {
            if (rung.UpTo < best.UpTo && !(Math.Abs(rung.Thickness - beside) > step)) best = rung;
        }

        return best;
    }

    private struct Rung
    {
        public int Choice;
        public double Thickness, Price, UpTo, Beyond;
    }
}
