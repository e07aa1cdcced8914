namespace FeSolver.Studies.Midship.Search;

/// <summary>What is made least: so much for each kg and so much for each unit of cost, in a metre of ship.</summary>
internal readonly record struct Objective(double PerWeight, double PerCost)
{
    public double Of(Strake strake) => PerWeight * strake.Weight + PerCost * strake.Cost.Total;

    public double Of(MidshipDesign design) => PerWeight * design.Weight + PerCost * design.Cost.Total;
}

/// <summary>The designs that take one of each panel's choices and have their neutral axis and inertia within limits.</summary>
/// <param name="Choices">For each panel, by rising area.</param>
internal sealed record Region(double FrameSpacing, Strake[][] Choices, AxisRange Axis, double LeastInertia, double MostInertia)
{
    public Region With(int panel, Strake[] choices)
    {
        Strake[][] all = [.. Choices];
        all[panel] = choices;
        return this with { Choices = all };
    }

    public Region Keeping(Func<int, Strake, bool> test) =>
        this with { Choices = [.. Choices.Select((choices, panel) => Array.FindAll(choices, strake => test(panel, strake)))] };
}
