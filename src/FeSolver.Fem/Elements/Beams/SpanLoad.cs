using FeSolver.Fem.Sections;

namespace FeSolver.Fem.Elements.Beams;

/// <summary>A <see cref="BeamLoad"/> in its beam's own axes.</summary>
internal readonly struct SpanLoad(in BeamLoad load, in BeamGeometry geometry)
{
    private readonly Vec3 atStart = geometry.Axes.ToLocal(load.AtStart), atEnd = geometry.Axes.ToLocal(load.AtEnd);
    private readonly bool isMoment = load.IsMoment;

    public double Start { get; } = load.Start;

    public double End { get; } = load.End;

    public double Length { get; } = geometry.Length;

    /// <summary>The resultant of the load at and beyond a share of the length, where the centroid is as given.</summary>
    public SectionForces Beyond(double share, SectionPoint centroid)
    {
        if (share > End) return default;
        double from = Math.Max(share, Start), loaded = (End - from) * Length;
        var near = End > Start ? Vec3.Lerp(atStart, atEnd, (from - Start) / (End - Start)) : default;
        var sum = End > Start ? (near + atEnd) * (loaded / 2) : atStart;
        if (isMoment) return new(0, 0, 0, sum.X, sum.Y, sum.Z);
        var lever = sum * ((from - share) * Length) + (near / 6 + atEnd / 3) * (loaded * loaded);
        return new(sum.X, sum.Y, sum.Z, 0, -lever.Z - sum.X * centroid.Z, lever.Y + sum.X * centroid.Y);
    }
}
