using System.Globalization;
using System.Text;
using CsCheck;
using FeSolver.Fem;
using FeSolver.IO.Formats.Text;
using FeSolver.IO.Nastran;
using FeSolver.IO.Nastran.Syntax;
using static FeSolver.IO.Tests.Nastran.Decks;

namespace FeSolver.IO.Tests.Nastran;

public class DeckSyntaxTests
{
    private const string Load = "FORCE,1,2,9,8.,1.,0.,0.\n";

    private static readonly Dictionary<string, string> Layouts = new()
    {
        ["small"] = Fixed(8, "\n", field => field.PadRight(8)),
        ["small, marked"] = Fixed(8, "+C\n+C", field => field.PadLeft(8)),
        ["large"] = Fixed(16, "*\n*", field => field.PadLeft(16)),
        ["tabs"] = SampleDeck.Rewritten((name, fields) => name + "\t" + string.Join("\n+\t", fields.Chunk(8).Select(line => string.Join('\t', line)))),
        ["free"] = SampleDeck.Rewritten((name, fields) =>
            $"  {name}, " + string.Join(",+\n+,", fields.Chunk(8).Select(line => string.Join(" , ", line))) + " $ note"),
        ["free, large"] = SampleDeck.Rewritten((name, fields) => $"{name}*," + string.Join("\n*,", fields.Chunk(4).Select(line => string.Join(',', line)))),
        ["CRLF"] = SampleDeck.Text.ReplaceLineEndings("\r\n"),
        ["CR"] = SampleDeck.Text.ReplaceLineEndings("\r"),
        ["lower case"] = SampleDeck.Text.ToLowerInvariant(),
    };

    public static TheoryData<string> LayoutNames => [.. Layouts.Keys];

    [Theory]
    [MemberData(nameof(LayoutNames))]
    public void EveryLayoutAndEncodingGivesOneAnswerInItalian(string layout)
    {
        var italian = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (italian.NumberFormat.NumberDecimalSeparator, italian.NumberFormat.NumberGroupSeparator) = (",", ".");
        var (expected, before) = (SampleDeck.Answer, CultureInfo.CurrentCulture);
        CultureInfo.CurrentCulture = CultureInfo.GetCultures(CultureTypes.SpecificCultures).FirstOrDefault(one => one.Name == "it-IT") ?? italian;
        try
        {
            using var scratch = new Scratch();
            foreach (var (index, encoding) in new[] { Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, TextFile.Legacy }.Index())
            {
                string path = scratch.Write("model.bdf", [.. encoding.Preamble, .. encoding.GetBytes(Layouts[layout])]);
                var model = DeckReader.Read(path, new(), threads: 1 + index % 2).Model;
                SampleDeck.AssertSameAnswer(expected, Solve(model), 0);
                Assert.Equal("coperta à prua|mare à poppa", $"{model.ShellSections[0].Name}|{model.Cases[0].Name}", ignoreCase: true);
            }
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Theory]
    [InlineData("1.+7", 1e7)]
    [InlineData("2.5900-3", 2.59e-3)]
    [InlineData("-.5D3", -500)]
    [InlineData("1e7", 1e7)]
    [InlineData("+7", 7)]
    [InlineData("1.2345678901234567890123-30", 1.2345678901234567890123e-30)]
    public void RealsComeInManySpellings(string text, double expected)
    {
        Assert.True(Numbers.TryReal(Encoding.ASCII.GetBytes(text), out double value));
        Assert.Equal(expected, value);
    }

    [Fact]
    public void RealsAreRoundedAsTheRuntimeRoundsThem() => Gen.Select(Gen.Double[-1, 1], Gen.Int[-30, 30], Gen.Int[0, 18]).Each((mantissa, power, digits) =>
    {
        string text = (mantissa * Math.Pow(10, power)).ToString("E" + digits, CultureInfo.InvariantCulture);
        Assert.True(Numbers.TryReal(Encoding.ASCII.GetBytes(text), out double value) && value == double.Parse(text, CultureInfo.InvariantCulture), text);
    }, count: 2000);

    [Fact]
    public void ANamedContinuationMayStandApart()
    {
        string bar = "PBAR,1,1,10.,200.,50.,30.,,,+P\nCBAR,1,1,1,2,0.,1.,0.\n+P,3.,4.\n";
        Assert.Equal(new(3, 4), Read(Whole(Ends + Load + bar)).Model.BeamSections[0].Properties.StressPoints[0]);
    }

    [Fact]
    public void IncludesNestAndResolveFromTheMainDeck()
    {
        using var scratch = new Scratch();
        scratch.Write("parts/Grids.bdf", Ends + "include 'parts/\n   bar.bdf'\n");
        scratch.Write("parts/bar.bdf", "CBAR,1,1,1,2,0.,1.,0.\nINCLUDE section.bdf");
        scratch.Write("parts/section.bdf", Section);
        scratch.Write("cases.inc", "LOAD = 1");
        var deck = DeckReader.Read(scratch.Write("model.bdf", Whole("INCLUDE 'PARTS\\grids.bdf'\n" + Load, "INCLUDE \"cases.inc\"")), new());
        Assert.Equal(5, deck.Files.Count);
        Near(800 / (E * 10), Solve(deck.Model).Shift(2).X);
    }

    [Fact]
    public void AnIncludeCycleIsNamedWhereItCloses()
    {
        using var scratch = new Scratch();
        scratch.Write("a.bdf", "INCLUDE 'b.bdf'");
        scratch.Write("b.bdf", "$\nINCLUDE 'a.bdf'");
        string path = scratch.Write("model.bdf", Whole("INCLUDE 'a.bdf'"));
        Assert.Matches("^b.bdf:2: .*a.bdf includes itself", Describe(Assert.Throws<InputException>(() => DeckReader.Read(path, new())).Errors).Single());
    }

    [Theory]
    [InlineData("$ Elements and Element Properties for region : main deck\n", "main deck")]
    [InlineData("$ Femap with NX Nastran Property 1 : FB 100x8\n$ Femap with NX Nastran PropShape 1 : 1,0,100.\n", "FB 100x8")]
    [InlineData("$HMNAME PROP                   1\"side shell\" 4\n$HWCOLOR PROP                  1       3\n", "side shell")]
    [InlineData("$* Property: girder\n", "girder")]
    [InlineData("$ Section name: pillar A\n$\n", "pillar A")]
    [InlineData("$ bulwark\n", "bulwark")]
    [InlineData("$      PID     MID       A\n", "")]
    public void APropertyTakesItsNameFromItsComment(string comment, string name) =>
        Assert.Equal(name, Read(Whole(Ends + comment + Section + "CBAR,1,1,1,2,0.,1.,0.\n" + Load)).Model.BeamSections[0].Name);

    [Fact]
    public void SetsComeFromTheCaseControlAndTheBulkData()
    {
        var sets = Read(Whole(Cantilever + Load + "SET3,6,PROP,2,THRU,4\nSET1,7,9", "LOAD = 1\nSET 5 = 1, 3 THRU 8 EXCEPT 4,\n 6, 10")).Sets;
        Assert.Equal([1, 3, 5, 7, 8, 10], Enumerable.Range(1, 12).Where(sets[5].Contains));
        Assert.Equal([2, 3, 4], Enumerable.Range(1, 12).Where(sets[6].Contains));
        Assert.Equal(SetKind.Properties, sets[6].Kind);
        Assert.True(sets[7].Contains(9));
    }

    [Fact]
    public void IdsInAnyOrderAndSpacingFindTheirGrids() => Gen.OneOf(Gen.Int[1, 5000], Gen.Int[1, int.MaxValue]).ArrayUnique[2, 30].Each(ids =>
    {
        var cards = ids.Select((id, at) => $"GRID,{id},0,{at}.,0.,0.\n" + (at > 0 ? $"CONROD,{id},{ids[at - 1]},{id},1,1.\n" : $"FORCE,1,{id},,1.,1.\n"));
        var model = Read(Whole(string.Concat(cards))).Model;
        Assert.Equal(ids.Order(), model.Nodes.Select(node => node.Id));
        Assert.All(model.Beams, rod => Assert.Equal((rod.Id, 1.0), (model.Nodes[rod.B].Id, model.Nodes[rod.B].Position.X - model.Nodes[rod.A].Position.X)));
    }, count: 30);

    private static string Fixed(int width, string between, Func<string, string> pad) => SampleDeck.Rewritten((name, fields) =>
    {
        string[] ends = between.Split('\n');
        var lines = fields.Chunk(64 / width).Select(line => string.Concat(line.Select(pad)).PadRight(64));
        return (width == 16 ? name + "*" : name).PadRight(8) + string.Join($"{ends[0]}\n{ends[1],-8}", lines);
    });
}
