using FeSolver.Fem;
using FeSolver.IO.Nastran.Bulk;
using FeSolver.IO.Nastran.Control;
using FeSolver.IO.Nastran.Syntax;
using static FeSolver.IO.Tests.Nastran.Decks;

namespace FeSolver.IO.Tests.Nastran;

public class DeckErrorTests
{
    // A card added to this stands on line 14.
    private const string Sound = Cantilever + "FORCE,1,2,9,8.,1.,0.,0.\n";

    [Theory]
    [InlineData("CHEXA,5,1,1,2,3,4,5,6\n,7,8", "CHEXA is not supported")]
    [InlineData("RFORCE,1,1,,1.,0.,0.,1.", "RFORCE is not supported")]
    [InlineData("SUPORT,1,123", "SUPORT is not supported")]
    [InlineData("PARAM,INREL,-2", "INREL")]
    [InlineData("GRID,3,,0.,0.,0.,,,4", "SEID is not supported")]
    [InlineData("PSHELL,2,1,1.,-1", "plane strain")]
    [InlineData("PCOMP,2,,,,,,,SMEAR\n,1,1.", "LAM = SMEAR is not supported")]
    [InlineData("PBARL,2,1,,DBOX\n,1.,1.", "TYPE is 'DBOX'")]
    [InlineData("PBARL,2,1,,T\n,10.,10.,12.,1.", "make no T")]
    [InlineData("PBEAM,2,1,1.,1.,1.,,1.,,,,,,,,,,1.,1.,.3", "S1")]
    [InlineData("GRID,2,,1.,1.,1.", "GRID 2 has a duplicate id")]
    [InlineData("CELAS2,1,1.,2,1", "CELAS2 1 has a duplicate id")]
    [InlineData("MAT8,1,1.,1.", "MAT8 1 has a duplicate id")]
    [InlineData("CBAR,2,1,1,77,0.,1.,0.", "CBAR 2 refers to GRID 77")]
    [InlineData("CBEAM,2,1,1,2,0.,1.,0.", "refers to PBEAM or PBEAML 1")]
    [InlineData("CBAR,2,1,1,2,1.,0.,0.", "orientation vector")]
    [InlineData("PROD,2,5,1.", "refers to material")]
    [InlineData("PLOAD4,1,1,2.", "refers to shell element 1")]
    [InlineData("PLOAD1,1,1,FY,LE,0.,1.,140.,1.", "X1 and X2")]
    [InlineData("GRID,3,,1.,x,1.", "X2 is 'x'")]
    [InlineData("GRID,3,,1,5,2,5,3,5,0", "SEID")]
    [InlineData("GRID 3 0 1. 2. 3.", "not the name of a card")]
    [InlineData("CORD2R,4,4,0.,0.,0.,0.,0.,1.,1.", "in terms of itself")]
    [InlineData("+       1,5", "decimals with a point")]
    [InlineData("RBE3,5,,2,123,1,123,1", "a weight with a decimal point")]
    [InlineData("SPCD,1,2,1,.5", "does not hold")]
    public void AFaultIsNamedWithItsLine(string card, string words) =>
        Assert.Contains(Errors(Whole(Sound + card)), error => error.StartsWith("model.bdf:14: ", StringComparison.Ordinal) && error.Contains(words));

    [Theory]
    [InlineData("TEMP(LOAD) = 3", "thermal load")]
    [InlineData("SPC = 4", "SPC = 4 selects a support set that is not defined")]
    [InlineData("K2GG = STIFF", "K2GG is not supported")]
    [InlineData("LAOD = 2", "LAOD is not known")]
    public void AFaultOfTheCaseControlIsNamedWithItsLine(string command, string words) =>
        Assert.Matches($"^model.bdf:4: .*{words}", Errors(Whole(Sound, "LOAD = 1\n" + command)).Single());

    [Fact]
    public void AllFaultsAreListedAtOnce()
    {
        string[] errors = Errors(Whole(Sound + """
            GRID,1,,0.,0.,0.
            CTETRA,9,1,1,2,3,4
            CROD,5,5,1,2
            CQUAD4,6,6,1,2,3,4
            GRID,3,,0.,50.,0.
            GRID,4,,100.,50.,0.
            PSHELL,6,1,1.,1
            """));
        Assert.Equal(["14", "15", "16", "17"], errors.Select(error => error.Split(':')[1]));
        Assert.Contains("inverted", errors[3]);
    }

    [Fact]
    public void CardsWithoutEffectGiveOneCountedWarning()
    {
        var log = new DiagnosticLog();
        Read(Whole(Sound + "EIGRL,1,,,3\nPARAM,POST,-1\nPARAM,K6ROT,100.\nMAT4,1,20."), log);
        Assert.Matches(@"4 cards .* EIGRL \(1\), MAT4 \(1\), PARAM \(2\)", log.Warnings.Single().Message);
    }

    [Fact]
    public void ABucklingDeckHasItsStaticSubcaseSolved()
    {
        var log = new DiagnosticLog();
        var model = Read(Whole(Sound, "SUBCASE 3\nLOAD = 1\nSUBCASE 4\nMETHOD = 1").Replace("SOL 101", "SOL 105"), log).Model;
        Assert.Equal(3, model.Cases.Single().Id);
        Assert.Contains("left out: SUBCASE 4", log.Warnings.Single().Message);
    }

    [Fact]
    public void CombinationsThatDoubleAtEachLevelStayCheap()
    {
        string nested = string.Concat(Enumerable.Range(2, 60).Select(id => $"LOAD,{id},.5,1.,{id - 1},1.,{id - 1}\n"));
        Near(8, Read(Whole(Sound + nested, "LOAD = 61")).Model.Cases[0].NodalLoads.Single().Force.Length);
    }

    [Fact]
    public void AMutatedDeckGivesAnAnswerOrALocatedError()
    {
        string[] odd =
            ["", "0", "-1", "1", "2", "7", "0.", "-1.", "1.+59", "1.-59", "1.+400", "2147483647", "99999999999", "THRU", "ALL", "YES", "=", "*", "+", "é"];
        int rounds = int.TryParse(Environment.GetEnvironmentVariable("FESOLVER_MUTATIONS"), out int asked) ? asked : 500, answers = 0;
        for (int seed = 0; seed < rounds; seed++)
        {
            var random = new Random(seed);
            var lines = SampleDeck.Text.Split('\n').Select(line => line.Split(',')).ToList();
            for (int change = random.Next(3); change >= 0; change--)
            {
                int at = random.Next(lines.Count), a = random.Next(lines[at].Length), b = random.Next(lines[at].Length);
                switch (random.Next(8))
                {
                    case 0: lines.RemoveAt(at); break;
                    case 1: lines.Insert(random.Next(lines.Count), random.Next(9) == 0 ? ["INCLUDE 'model.bdf'"] : lines[at]); break;
                    case 2: lines[at] = lines[at][..(a + 1)]; break;
                    case 3 or 4: (lines[at][a], lines[at][b]) = (lines[at][b], lines[at][a]); break;
                    default: lines[at][a] = odd[random.Next(odd.Length)]; break;
                }
            }

            string text = string.Join('\n', lines.Select(line => string.Join(',', line)));
            if (seed % 10 == 0) text = text[..random.Next(text.Length)];
            var failure = Record.Exception(() => Assert.All(Solve(Read(text).Model).Cases, one => Assert.True(one.Displacements.All(double.IsFinite))));
            if (failure == null) answers++;
            bool located = failure is null or UnsolvableException || (failure is InputException input && input.Errors.All(error => error.Origin.Source > 0));
            Assert.True(located, $"seed {seed}: {failure}\n{string.Join('\n', text.Split('\n').Except(SampleDeck.Text.Split('\n')))}");
        }

        Assert.InRange(answers, rounds / 20, rounds / 2);
    }

    [Fact]
    public void TheManualTablesEveryCardFieldAndCommand()
    {
        string manual = File.ReadAllText(Repository.PathOf("docs/nastran.md"));
        var rows = manual.Split('\n').Where(line => line.StartsWith('|')).Select(line => line.Split('|')[1..].Select(Words).ToArray()).ToList();
        foreach (var layout in new BulkData(new(), DeckPurpose.Vibration).Layouts)
        {
            var row = rows.First(cells => cells.Length == 5 && cells[0].Contains(layout.Name));
            foreach (var (name, use) in layout.Fields.Where(field => field.Use != FieldUse.Unused))
                Assert.True(row[1 + (int)use].Contains(name), $"{layout.Name} {name}");
        }

        string[] names = [.. UnreadCards.Ignored.Split(' '), .. Commands.All.Select(command => command.Name), .. BeamShapes.All.Select(shape => shape.Name)];
        Assert.Empty(names.Except(Words(manual)));
    }

    private static string[] Words(string text) => text.Split([' ', ',', '`', '\n', '.', ';', ':', '(', ')'], StringSplitOptions.RemoveEmptyEntries);
}
