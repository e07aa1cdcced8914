using System.Globalization;
using System.Text;
using FeSolver.IO.Report.Html;
using FeSolver.IO.Results;

namespace FeSolver.IO.Report.Charts;

/// <summary>Draws a chart as an SVG picture that stands alone or in the report.</summary>
internal sealed class ChartSvg
{
    private const double Width = 760, Left = 72, Right = Width - 16, PlotHeight = 230, LetterWidth = 6.3, LineHeight = 17;
    private const string Ink = "#1c2733", Muted = "#5b6877", Vermilion = "#d55e00", Green = "#009e73";

    // Okabe and Ito's colours, which the colour-blind can tell apart; dashes take over when they run out.
    private static readonly string[] Colours = ["#0072b2", Vermilion, Green, "#cc79a7", "#e69f00", "#56b4e9", "#000000"];
    private static readonly string[] Dashes = ["none", "7 3", "2 3"];

    private readonly Chart chart;
    private readonly Markup svg = new();
    private readonly List<string> names;
    private readonly ChartAxis x, y;

    private ChartSvg(Chart chart)
    {
        this.chart = chart;
        names = [.. chart.Series.Select(series => series.Name).Where(name => name.Length > 0).Distinct()];
        var points = chart.Series.SelectMany(series => series.Points).Concat(chart.Labels.Select(label => (label.X, label.Y))).Where(IsDrawn).ToList();
        const double top = 38;
        x = ChartAxis.Around(points.Select(point => point.X), Left, Right, chart.EqualScales);
        y = ChartAxis.Around(points.Select(point => point.Y), top + PlotHeight, top, chart.EqualScales);
        if (!chart.EqualScales) return;

        y = y with { Start = top + Math.Clamp((y.High - y.Low) * x.Scale, 140, 620) };
        double scale = Math.Min(x.Scale, y.Scale);
        (x, y) = (x.AtScale(scale), y.AtScale(scale));
    }

    public static Markup Of(Chart chart) => new ChartSvg(chart).Draw();

    private static bool IsDrawn((double X, double Y) point) => double.IsFinite(point.X) && double.IsFinite(point.Y);

    private Markup Draw()
    {
        var keys = LegendPlaces();
        double height = (keys.Count > 0 ? keys[^1].Y : y.Start + 38) + 14;
        svg.Add($"""<svg xmlns="http://www.w3.org/2000/svg" width="{Width}" height="{height:0}" viewBox="0 0 {Width} {height:0}" role="img" """)
            .Add($"""font-family="Segoe UI, Helvetica, Arial, sans-serif" font-size="12" fill="{Ink}" stroke-linejoin="round" stroke-linecap="round">""")
            .Add($"""<title>{chart.Title}</title><rect width="100%" height="100%" fill="#fff"/>""")
            .Add($"""<text x="{Left}" y="22" font-size="{Math.Min(14, 1.8 * (Right - Left) / Math.Max(1, chart.Title.Length)):0.#}" """)
            .Add($"""font-weight="600">{chart.Title}</text>""");
        DrawAxes();
        foreach (var series in chart.Series) DrawSeries(series, series.Points.Select(point => (x.Pixel(point.X), y.Pixel(point.Y))));
        DrawLabels();
        foreach (var (name, left, line) in keys)
        {
            var series = chart.Series.First(series => series.Name == name);
            DrawSeries(series, series.Style switch
            {
                SeriesStyle.Filled => [(left, line - 9), (left + 20, line - 9), (left + 20, line + 1), (left, line + 1), (left, line - 9)],
                SeriesStyle.Points => [(left + 10, line - 4)],
                _ => [(left, line - 4), (left + 20, line - 4)],
            });
            svg.Add($"""<text x="{left + 27:0.#}" y="{line:0.#}">{name}</text>""");
        }

        return svg.Raw("</svg>\n");
    }

    private List<(string Name, double X, double Y)> LegendPlaces()
    {
        double left = Left, line = y.Start + 60;
        return names.ConvertAll(name =>
        {
            double width = 46 + LetterWidth * name.Length;
            if (left > Left && left + width > Width) (left, line) = (Left, line + LineHeight);
            left += width;
            return (name, left - width, line);
        });
    }

    private void DrawAxes()
    {
        string Grid(double value) => value == 0 && !chart.EqualScales ? "#9aa6b2" : "#e8ecf0";
        foreach (var (value, text) in x.Ticks())
        {
            svg.Add($"""<path d="M{x.Pixel(value):0.#} {y.End:0.#}V{y.Start:0.#}" stroke="{Grid(value)}"/>""")
                .Add($"""<text x="{x.Pixel(value):0.#}" y="{y.Start + 17:0.#}" text-anchor="middle" font-size="11" fill="{Muted}">{text}</text>""");
        }

        foreach (var (value, text) in y.Ticks())
        {
            svg.Add($"""<path d="M{Left} {y.Pixel(value):0.#}H{Right}" stroke="{Grid(value)}"/>""")
                .Add($"""<text x="{Left - 7}" y="{y.Pixel(value) + 4:0.#}" text-anchor="end" font-size="11" fill="{Muted}">{text}</text>""");
        }

        svg.Add($"""<rect x="{Left}" y="{y.End:0.#}" width="{Right - Left}" height="{y.Start - y.End:0.#}" fill="none" stroke="#9aa6b2"/>""")
            .Add($"""<text x="{(Left + Right) / 2}" y="{y.Start + 37:0.#}" text-anchor="middle">{chart.XLabel}</text>""")
            .Add($"""<text transform="translate(15 {(y.Start + y.End) / 2:0.#}) rotate(-90)" text-anchor="middle">{chart.YLabel}</text>""");
    }

    private void DrawSeries(Series series, IEnumerable<(double X, double Y)> pixels)
    {
        int index = names.IndexOf(series.Name);
        string colour = series.Name switch
        {
            "fails" => Vermilion,
            "passes" => Green,
            "" => names.Count > 0 ? Muted : Colours[0],
            _ => Colours[index % Colours.Length],
        };
        string dash = Dashes[Math.Max(0, index) / Colours.Length % Dashes.Length];
        var points = pixels.Select(pixel => (X: Math.Round(pixel.X, 1), Y: Math.Round(pixel.Y, 1))).ToList();
        if (series.Style != SeriesStyle.Points)
        {
            bool isFilled = series.Style == SeriesStyle.Filled;
            svg.Add($"""<path d="{PathOf(points)}" fill="{(isFilled ? colour : "none")}" fill-opacity="0.22" stroke="{colour}" """)
                .Add($"""stroke-width="{(isFilled || (index < 0 && names.Count > 0) ? 1.1 : 1.8)}" stroke-dasharray="{dash}"/>""");
        }

        if (series.Style is not (SeriesStyle.Points or SeriesStyle.LineAndPoints)) return;
        var dots = points.Where(IsDrawn).DistinctBy(point => ((int)point.X, (int)point.Y))
            .Select(point => FormattableString.Invariant($"M{point.X} {point.Y}h0"));
        svg.Add($"""<path d="{string.Concat(dots)}" stroke="{colour}" stroke-width="{(points.Count > 200 ? 3.5 : 7)}"/>""");
    }

    private static string PathOf(List<(double X, double Y)> points)
    {
        var path = new StringBuilder();
        var last = (X: double.NaN, Y: double.NaN);
        foreach (var point in points)
        {
            if (IsDrawn(point) && point != last) path.Append(CultureInfo.InvariantCulture, $"{(IsDrawn(last) ? 'L' : 'M')}{point.X} {point.Y}");
            last = point;
        }

        return path.ToString();
    }

    // Each label takes the first place around its point that is inside the picture and covers the least of those before it.
    private void DrawLabels()
    {
        List<(double Left, double Line, double Width)> taken = [];
        foreach (var label in chart.Labels.Where(label => IsDrawn((label.X, label.Y))))
        {
            double atX = x.Pixel(label.X), atY = y.Pixel(label.Y), width = 0.92 * LetterWidth * label.Text.Length;
            var places = from rise in new[] { -5, 13, -17, 25 }
                         from left in new[] { atX + 5, atX - 5 - width }
                         select (Left: Math.Max(Left + 2, Math.Min(left, Width - width)), Line: atY + rise, Width: width);
            var place = places.MinBy(box => taken.TakeLast(300)
                .Count(other => Math.Abs(other.Line - box.Line) < 12 && other.Left < box.Left + width && box.Left < other.Left + other.Width));
            taken.Add(place);
            svg.Add($"""<text x="{place.Left:0.#}" y="{place.Line:0.#}" font-size="11" """)
                .Add($"""stroke="#fff" stroke-width="3" paint-order="stroke">{label.Text}</text>""");
        }
    }
}
