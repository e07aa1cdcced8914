using FeSolver.Fem.Elements;

namespace FeSolver.Fem.Assembly;

/// <summary>A model under one set of restraints: its equations, and the freedoms that were fixed for want of stiffness.</summary>
internal sealed class RestrainedModel
{
    private readonly FeModel model;
    private readonly int[] supported;

    /// <param name="mayBeLoose">Whether a part may move as a rigid body, as it can in vibration.</param>
    /// <exception cref="UnsolvableException">A part is loose, or a freedom is idle and may not be fixed.</exception>
    public RestrainedModel(ElementSet elements, Restraints restraints, Elimination ties, double size, bool mayBeLoose = false)
    {
        model = elements.Model;
        supported = [.. restraints.Supports.Where(support => support.Fixed != Freedoms.None).Select(support => support.Node).Distinct().Order()];
        Idle = IdleSearch.Run(elements, ties);
        if (!model.FixIdleFreedoms && Idle.Length > 0) throw IdleReport.Refusal(model, Idle[0], "and AUTOSPC is off; support it, or turn AUTOSPC on");

        // A spring holds a skew direction just as a support would, since nothing else acts along it.
        SkewHolds = [.. Idle.Where(idle => idle.IsSkew).Select(idle =>
            Connector.ToGround(idle.Node, model.AxesOf(idle.Node).ToBasic(idle.Direction), idle.Turns, idle.Stiffness))];
        Numbering = new(model, ties, Idle);
        Elements = elements with { Connectors = [.. elements.Connectors, .. SkewHolds] };
        if (!mayBeLoose) RigidBodyCheck.Run(Elements, Numbering, restraints, size);
    }

    public IdleDirection[] Idle { get; }

    public Connector[] SkewHolds { get; }

    public Numbering Numbering { get; }

    /// <summary>The stiffness: the model's own elements, and then the skew holds.</summary>
    public ElementSet Elements { get; }

    public ConstrainedMatrix Constrain(IModelMatrix matrix) => new(model, matrix, Numbering);

    /// <param name="unbalance">The loads less K u.</param>
    public NodalLoad[] Reactions(double[] unbalance)
    {
        double[] left = Numbering.OnUnknowns(unbalance, supported);
        for (int i = 0; i < left.Length; i++) left[i] = Elimination.Has(Numbering.Ties.Held, 6 * supported[i / 6] + i % 6) ? 0 - left[i] : 0;
        return [.. supported.Select((node, i) =>
            new NodalLoad(node, model.AxesOf(node).ToBasic(Vec3.At(left, 6 * i)), model.AxesOf(node).ToBasic(Vec3.At(left, 6 * i + 3))))];
    }
}
