using FeSolver.IO.Results;

namespace FeSolver.IO.Report.Chapters;

/// <summary>A still of the 3D view, which the browser draws.</summary>
/// <param name="Field">What it is coloured by, as the viewer names it.</param>
/// <param name="Case">The load case's id; null for the envelope.</param>
internal sealed record Picture(string Field, string Caption, int? Case = null) : IReportBlock
{
    public bool IsFromOtherSide { get; init; }

    /// <summary>The number of a mode, whose step is then the case.</summary>
    public int? Mode { get; init; }

    /// <summary>From one side the plating hides the members, which mostly carry the peaks.</summary>
    public IReportBlock[] BothSides(FeModel model) => model.Shells.Length == 0 || model.ShellSections.Length + model.BeamSections.Length == 1
        ? [this]
        : [this, this with { Caption = $"{Caption}, from the other side", IsFromOtherSide = true }];
}
