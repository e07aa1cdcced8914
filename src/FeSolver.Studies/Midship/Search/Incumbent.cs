using System.Runtime.CompilerServices;
using FeSolver.Ship.Profiles;
using FeSolver.Ship.Verdicts;

namespace FeSolver.Studies.Midship.Search;

/// <summary>The best design so far that passes every chosen check.</summary>
internal sealed class Incumbent(MidshipSection section, Objective objective)
{
    public MidshipDesign? Design { get; private set; }

    public double Value { get; private set; } = double.PositiveInfinity;

    /// <summary>The objective's part that the frames make.</summary>
    public double OfFrames(double frameSpacing) => objective.Of(section.DesignOf(frameSpacing, []));

    public bool IsStrongEnough(WebFrame frame, double frameSpacing, (double Outer, double Inner) flanges) =>
        section.RequiredModulus(frame, frameSpacing) <= frame.Modulus(frameSpacing, flanges) || !section.Applies(MidshipCheck.WebFrame);

    /// <param name="strakes">Each passes by itself.</param>
    /// <param name="frames">From <see cref="OfFrames"/>.</param>
    public void Offer(double frameSpacing, double frames, Strake[] strakes)
    {
        var (value, moments) = Sum(frames, strakes);
        if (value < Value) Try(frameSpacing, strakes, value, moments);
    }

    /// <summary>Offers each design that differs from this one in one panel.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void OfferNeighbours(Region region, double frames, Strake[] strakes)
    {
        var (value, moments) = Sum(frames, strakes);
        for (int panel = 0; panel < strakes.Length; panel++)
        {
            var own = strakes[panel];
            var (valueOfRest, rest) = (value - objective.Of(own), moments - own.Moments);
            foreach (var other in region.Choices[panel])
            {
                strakes[panel] = other;
                if (valueOfRest + objective.Of(other) is var changed && changed < Value) Try(region.FrameSpacing, strakes, changed, rest + other.Moments);
            }

            strakes[panel] = own;
        }
    }

    private (double Value, AreaMoments Moments) Sum(double value, Strake[] strakes)
    {
        AreaMoments moments = default;
        foreach (var strake in strakes) (value, moments) = (value + objective.Of(strake), moments + strake.Moments);
        return (value, moments);
    }

    private void Try(double frameSpacing, Strake[] strakes, double value, AreaMoments moments)
    {
        var (axis, inertia, girder) = (moments.NeutralAxis, moments.Inertia, section.Girder);
        if (girder.Need(axis) > inertia) return;
        for (int panel = 0; panel < strakes.Length; panel++)
        {
            if (girder.Need(section.Panels[panel], strakes[panel], axis) > inertia) return;
        }

        foreach (var (a, b) in section.Layout.Butts)
        {
            if (Math.Abs(strakes[a].Thickness - strakes[b].Thickness) > section.Problem.Sizes.ThicknessStep * CheckRow.FullUse) return;
        }

        foreach (var frame in section.Frames)
        {
            if (!IsStrongEnough(frame, frameSpacing, frame.Flanges(strakes))) return;
        }

        (Design, Value) = (section.DesignOf(frameSpacing, [.. strakes]), value);
    }
}
