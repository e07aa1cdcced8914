using FeSolver.IO.Formats.Tables;
using FeSolver.IO.Rules;
using FeSolver.Ship.Model;
using FeSolver.Ship.Rules.Catalogue;
using Row = System.Collections.Generic.Dictionary<string, string>;

namespace FeSolver.Cli.Tests;

/// <summary>Every "expected_" cell of validation/rules, against what the command writes.</summary>
public sealed class PublishedScantlingsTests : IDisposable
{
    private readonly Tool tool = new();

    [Theory]
    [InlineData("lr-2022", 609)]
    [InlineData("abs-2022", 665)]
    [InlineData("abs-2022-girders", 78)]
    [InlineData("lr-2013", 72)]
    [InlineData("rina-2013", 72)]
    [InlineData("abs-2000", 78)]
    [InlineData("built-up-sections", 48)]
    public void ScantlingsAreReproduced(string name, int values)
    {
        string path = Repository.PathOf($"validation/rules/{name}.yaml");
        Assert.True(tool.Run("scantlings", path, "--explain", "--outputs", "csv") == 1, tool.Error);
        Assert.Equal("", tool.Error);
        var (checks, details, steps) = (ByItem("scantlings.csv"), ByItem("scantlings_details.csv"), ByItem("scantlings_explained.csv"));
        var input = ScantlingInput.Read(path, null, null, new(new(), new(), new()));
        int compared = 0;
        foreach (var (item, row) in input.Items.Zip(input.Rows))
        {
            foreach (var (column, expected) in Cells(row.Table.Header, row.Cells).Where(cell => IsExpected(cell.Key) && cell.Value.Length > 0))
            {
                Compare(expected, Ours(column[9..], [.. checks[item.Name]], details[item.Name].Single(), [.. steps[item.Name]]), $"{item.Name}: {column}");
                compared++;
            }
        }

        Assert.Equal(values, compared);
    }

    [Theory]
    [InlineData("vertical", 8)]
    [InlineData("transverse", 2)]
    public void AccelerationsAreReproduced(string direction, int count)
    {
        var rows = TableReader.Read(Repository.PathOf($"validation/rules/rina-2013-{direction}-acceleration.csv"), new())[0].Rows;
        Assert.Equal(count, rows.Count - 2);
        foreach (var row in rows.Skip(2).Select(row => Cells(rows[1], row)))
        {
            double Given(string column) => Tool.Number(row.GetValueOrDefault(column, "NaN"));

            var vessel = new Vessel { RuleLength = 1e3 * Given("length (m)"), SpeedKnots = Given("speed (kn)"), Depth = 1e3 * Given("depth (m)") };
            var rina = RuleSets.Accelerations([], vessel);
            double x = Given("x/L") * vessel.RuleLength.Value, z = 1e3 * Given("above keel (m)");
            double acceleration = (direction == "vertical" ? rina.Vertical(x) : rina.Transverse(z, 1e3 * Given("wave height (m)"))).Value;
            foreach (var (column, expected) in row.Where(cell => IsExpected(cell.Key)))
            {
                Compare(expected, column[9..] switch
                {
                    "cg_acceleration_g" => rina.AtCentreOfGravity.Value,
                    "distribution_factor" => rina.Distribution(x),
                    "acceleration_g" => acceleration,
                    "acceleration_mm_per_s2" => acceleration * Acceleration.Gravity,
                    "total_with_gravity_mm_per_s2" => (1 + acceleration) * Acceleration.Gravity,
                    "acceleration_g_per_m_of_wave" => rina.Transverse(z, 1000).Value,
                    _ => double.NaN,
                }, column);
            }
        }
    }

    public void Dispose() => tool.Dispose();

    private static bool IsExpected(string column) => column.StartsWith("expected_", StringComparison.Ordinal);

    private static Row Cells(SheetRow header, SheetRow row) => header.Cells.Select((cell, index) => (cell.Text, row[index].Text)).ToDictionary();

    private static void Compare(string expected, object ours, string what)
    {
        if (ours is not double number) Assert.True(expected == (string)ours, $"{what}: {ours}, not {expected}");
        else Assert.True(Math.Abs(number - Tool.Number(expected)) <= 1e-4 * Math.Max(1, Math.Abs(number)), $"{what}: {number}, not {expected}");
    }

    private static object Ours(string column, Row[] checks, Row details, Row[] steps)
    {
        double Step(string symbol) => Tool.Number(steps.Single(step => step["symbol"] == symbol)["value"]);
        double Check(string check, string side) => Tool.Number(checks.Single(row => row["check"] == check)[side]);
        double Detail(string name) => Tool.Number(details[name]);

        // No source judges proportions, and those that say only "passes" judge neither inertia nor web area.
        Row[] judged = [.. checks.Where(row => row["check"] is "thickness" or "modulus" || (column == "failed_checks" && row["check"] is "inertia" or "web-area"))];
        return column switch
        {
            "passes" => judged.All(row => row["verdict"] == "pass") ? "yes" : "no",
            "failed_checks" => string.Join("; ", judged.Where(row => row["verdict"] != "pass").Select(row => row["check"].Replace('-', ' ')).DefaultIfEmpty("none")),
            "formula_thickness_mm" => Step("t"),
            "minimum_thickness_mm" => Step("t min"),
            "head_m" => Step("h"),
            "formula_head_m" => Step("h wave"),
            "minimum_head_m" => Step("h min"),
            "factor_a" or "factor_b" or "factor_f" => Step(column[^1..]),
            "material_factor" => Step("K"),
            "design_stress_MPa" => Step("σd"),
            "required_thickness_mm" => Check("thickness", "required"),
            "required_modulus_cm3" => Check("modulus", "required"),
            "required_inertia_cm4" => Check("inertia", "required"),
            "required_web_area_cm2" => Check("web-area", "required"),
            "modulus_cm3" or "least_modulus_cm3" => Check("modulus", "provided"),
            "web_area_cm2" => Check("web-area", "provided"),
            "required_rounded_up_mm" => Detail("rounded_up_mm"),
            "location_required_rounded_up_mm" => Detail("part_rounded_up_mm"),
            "adopted_thickness_mm" => Detail("adopted_mm"),
            "breadth_ratio" => Detail("effective_breadth_mm") / Detail("spacing_mm"),
            _ => Detail(column.Replace("_side", "")),
        };
    }

    private ILookup<string, Row> ByItem(string result) => tool.Rows(result).ToLookup(row => row["item"]);
}
