using System.Text.RegularExpressions;
using System.Xml.Linq;
using FeSolver.IO.Report.Charts;
using FeSolver.IO.Results;

namespace FeSolver.Cli.Tests.Report;

public sealed class ChartTests
{
    [Fact]
    public void A_point_stands_at_its_ticks_and_a_NaN_breaks_the_line()
    {
        var svg = Draw(new("t", "x", "y", [new("", [(0, 0), (40, -3), (double.NaN, 0), (60, 5), (100, 1)])]));
        double Tick(string text, string axis) =>
            (double)svg.Elements().Single(element => element.Value == text && element.Name.LocalName == "text").Attribute(axis);
        string path = LineOf(svg);
        Assert.Equal("MLML", string.Concat(path.Where(char.IsLetter)));
        Assert.Equal(Tick("60", "x"), Points(path)[2].X, 0.11);
        Assert.Equal((Tick("4", "y") - Tick("2", "y")) * 4, Points(path)[2].Y - Points(path)[1].Y, 0.6);
    }

    [Theory]
    [InlineData(1000, 10)]
    [InlineData(10, 1000)]
    public void A_drawing_keeps_its_proportions(double width, double height)
    {
        var points = Points(LineOf(Draw(new("t", "", "", [new("", [(0, 0), (width, height)])]) { EqualScales = true })));
        Assert.Equal(1, (points[1].X - points[0].X) / (points[0].Y - points[1].Y) * height / width, 0.03);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(5e-12)]
    [InlineData(-7e15)]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void One_point_of_any_size_gives_a_sound_picture_in_which_names_stay_text(double value)
    {
        const string name = "</svg> & \"più\"";
        var svg = Draw(new(name, name, name, [new(name, [(value, value)], SeriesStyle.LineAndPoints)]) { Labels = [(0, 0, "a\u0001")] });
        Assert.Equal(5, svg.Elements().Count(element => element.Value == name));
        Assert.DoesNotMatch("NaN|Infinity|∞", svg.ToString());
    }

    private static XElement Draw(Chart chart) => XElement.Parse(ChartSvg.Of(chart).ToString());

    private static string LineOf(XElement svg) => (string)svg.Elements().Single(element => element.Attribute("stroke-dasharray") != null).Attribute("d");

    private static (double X, double Y)[] Points(string path) =>
        [.. Regex.Matches(path, @"([\d.]+) ([\d.]+)").Select(point => (Tool.Number(point.Groups[1].Value), Tool.Number(point.Groups[2].Value)))];
}
