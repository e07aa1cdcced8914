using System.Globalization;
using CsCheck;
using FeSolver.IO.Rules;
using FeSolver.Ship.Model;
using FeSolver.Ship.Profiles;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Rules.Catalogue;

namespace FeSolver.IO.Tests.Rules;

public class WorkingTests
{
    private static readonly Vessel Yacht = new() { RuleLength = 52_282, WaterlineLength = 54_464, Depth = 5450, Draught = 2950, SpeedKnots = 16.5, ServiceGroup = "G3" };

    private static readonly Gen<FittedItem> Items =
        from location in Gen.Enum<Location>()
        from tier in Gen.Int[1, 4]
        from features in Gen.Int[0, 31]
        from x in Gen.Int[0, 52_000]
        from z in Gen.Int[3000, 12_000]
        from rank in Gen.OneOf(Role.Plating, Role.Secondary, Role.Primary)
        from ends in Gen.Enum<EndCondition>()
        from sizes in Gen.Int[200, 6000].Array[2]
        from materials in Gen.OneOf(Material.BuiltIn.ToArray()).Array[2]
        let place = new Place(location, tier, new(x, 0, z), (Features)features)
        select rank == Role.Plating
            ? (FittedItem)new FittedPlate("plate", new(place, sizes.Min(), sizes.Max(), materials[0]), 5)
            : new FittedMember("beam", new(place, rank, sizes[0], sizes[1], ends, materials[0], 5) { OpeningFactor = 1.5, PlateMaterial = materials[1] }, new(ProfileShape.Tee, 200, 5, 80, 8));

    // With every coefficient changed, a number that a formula shows but does not use would stand out.
    [Fact]
    public void ASurveyorWhoWorksTheNumbersGetsTheRequirement()
    {
        IRuleSet[] rules = [.. RuleSets.Names.SelectMany(name => new[] { RuleSets.Create(name, Yacht), Changed(name) })];
        foreach (var item in Items.Values(300))
        {
            foreach (var scantling in Scantlings.Of([item], rules))
            {
                var working = scantling.Explain();
                foreach (var step in working.Steps) Assert.Equal(step.Value, new Calculator(FormulaText.Numbers(step)).Sum(), 2e-4 * Math.Max(1, Math.Abs(step.Value)));
                foreach (var check in scantling.Checks.Where(check => !double.IsNaN(check.Value)))
                    Assert.Equal(1, working.Find(check.Symbol).Value / check.Value, 1e-12);
                Assert.All(scantling.Checks, check => Assert.True(check.Value > 0 || check.Reason.Length > 0));
            }
        }
    }

    [Fact]
    public void TheManualListsEveryCoefficientWithItsValueAndStanding()
    {
        string[] lines = File.ReadAllLines(Repository.PathOf("docs/rule-coefficients.md"));
        foreach (var row in RuleOutput.Coefficients(RuleSets.Names.Select(name => RuleSets.Create(name, new()))).Rows)
        {
            string value = row[3] is double number ? double.IsNaN(number) ? "" : FormulaText.Figure(number) : (string)row[3];
            Assert.Contains(lines, line => line.StartsWith($"| `{row[1]}` |", StringComparison.Ordinal) &&
                line.Contains($"| {$"{value} {row[4]}".Trim()} | {row[6]} |", StringComparison.Ordinal));
        }
    }

    private static IRuleSet Changed(string name) => RuleSets.Create(name, Yacht, RuleSets.Create(name, Yacht).Coefficients.Where(coefficient => coefficient.Choices.Length == 0)
        .Select((coefficient, index) => (coefficient.Key, (double.IsNaN(coefficient.Default) ? 5 : coefficient.Default) * (1.01 + index % 7 * 0.01))).ToDictionary());

    private sealed class Calculator(string formula)
    {
        private string rest = formula.Replace(" ", "");

        public double Sum()
        {
            double value = Product();
            while (rest is ['+' or '-', ..]) value += Take("+") ? Product() : Take("-") ? -Product() : 0;
            return value;
        }

        private double Product()
        {
            double value = Power();
            while (rest is ['×' or '/', ..]) value *= Take("×") ? Power() : Take("/") ? 1 / Power() : 1;
            return value;
        }

        private double Power() => Atom() is var value && Take("^") ? Math.Pow(value, Atom()) : value;

        private double Atom()
        {
            if (Take("-")) return -Atom();
            if (Take("√")) return Math.Sqrt(Atom());
            bool isLeast = Take("min");
            Take("max");
            if (Take("("))
            {
                List<double> values = [Sum()];
                while (Take(",")) values.Add(Sum());
                Assert.True(Take(")"), formula);
                return isLeast ? values.Min() : values.Max();
            }

            string number = System.Text.RegularExpressions.Regex.Match(rest, "^[0-9.]+(E[+-][0-9]+)?").Value;
            Take(number);
            return double.Parse(number, CultureInfo.InvariantCulture);
        }

        private bool Take(string word)
        {
            if (!rest.StartsWith(word, StringComparison.Ordinal)) return false;
            rest = rest[word.Length..];
            return true;
        }
    }
}
