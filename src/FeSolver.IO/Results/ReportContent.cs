namespace FeSolver.IO.Results;

/// <summary>A paragraph, a table or a chart. All text in it is plain text.</summary>
internal interface IReportBlock;

internal sealed record Paragraph(string Text) : IReportBlock;

/// <summary>The headings that a class society asks of a direct calculation, in order, then those of the other commands.</summary>
internal enum Chapter { Method, Assumptions, Loads, StructuralModel, Criteria, Results, Scantlings, RulesAgainstFe, Grillage, Sizing, Midship, Panels }

internal sealed record ReportSection(Chapter Chapter, string Heading, params IReportBlock[] Blocks);

internal enum SeriesStyle { Line, Points, LineAndPoints, Filled }

/// <param name="Name">Shown in the legend unless empty.</param>
/// <param name="Points">A NaN breaks the line.</param>
internal sealed record Series(string Name, IReadOnlyList<(double X, double Y)> Points, SeriesStyle Style = SeriesStyle.Line);

/// <summary>A plot or a line drawing. It stands in the report, and as an SVG file if it has a <see cref="FileName"/>.</summary>
internal sealed record Chart(string Title, string XLabel, string YLabel, IReadOnlyList<Series> Series) : IReportBlock
{
    /// <summary>Without ".svg".</summary>
    public string? FileName { get; init; }

    /// <summary>Both axes to one scale, as in a drawing.</summary>
    public bool EqualScales { get; init; }

    public IReadOnlyList<(double X, double Y, string Text)> Labels { get; init; } = [];
}
