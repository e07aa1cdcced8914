namespace FeSolver.Studies.Layouts;

/// <summary>One arrangement of a plate's members. Transverses are evenly spaced, and so are the longitudinals within each strip.</summary>
internal sealed class Layout
{
    /// <param name="girders">One of the plate's choices.</param>
    /// <param name="inWidest">The longitudinals in the widest strip. Any other strip has the fewest that are no further apart.</param>
    public Layout(LayoutPlate plate, int transverses, double[] girders, int inWidest)
    {
        (Plate, Transverses, Girders, InWidest, Bay) = (plate, transverses, girders, inWidest, plate.Length / (transverses + 1));
        double[] edges = [0, .. girders, plate.Breadth];
        double spacing = Spacing = edges.Zip(edges.Skip(1), (from, to) => to - from).Max() / (inWidest + 1);
        Strips = [.. edges.Zip(edges.Skip(1), (from, to) => new Strip(from, to, (int)Math.Ceiling((to - from) / spacing - 1e-9)))];
    }

    public LayoutPlate Plate { get; }

    public int Transverses { get; }

    public double[] Girders { get; }

    public int InWidest { get; }

    /// <summary>The spacing of the transverses.</summary>
    public double Bay { get; }

    /// <summary>The breadth of the widest panel.</summary>
    public double Spacing { get; }

    public Strip[] Strips { get; }

    public int Count(Framing framing) => framing switch
    {
        Framing.Transverses => Transverses,
        Framing.Girders => Girders.Length,
        _ => Strips.Sum(strip => strip.Panels - 1),
    };

    /// <summary>Of all members of one kind together.</summary>
    public double Length(Framing framing) => Count(framing) * (framing == Framing.Transverses ? Plate.Breadth : Plate.Length);
}

/// <summary>The plating between two girders, or a girder and an edge.</summary>
/// <param name="Panels">Side by side.</param>
internal readonly record struct Strip(double From, double To, int Panels)
{
    public double Breadth => To - From;

    public double Spacing => Breadth / Panels;
}
