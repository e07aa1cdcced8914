using System.Text;
using CsCheck;
using FeSolver.Fem;
using FeSolver.Fem.Model;
using FeSolver.IO.Nastran;
using FeSolver.IO.Nastran.Syntax;
using FeSolver.IO.Nastran.Writing;
using static FeSolver.IO.Tests.Nastran.Decks;

namespace FeSolver.IO.Tests.Nastran;

public class DeckWriterTests
{
    private static FeModel Sample => SampleDeck.Answer.Model;

    [Fact]
    public void TheWrittenDeckGivesTheSameAnswerAndNames()
    {
        var log = new DiagnosticLog();
        var model = Read(Written(Sample), log).Model;
        SampleDeck.AssertSameAnswer(SampleDeck.Answer, Solve(model), 1e-8);
        Assert.Empty(log.Warnings);
        Assert.Equal(("Ponte più alto", "Mare à poppa", "Coperta à prua"), (model.Title, model.Cases[0].Name, model.ShellSections[0].Name));
    }

    [Fact]
    public void TheBulkDataKeepsToNastransColumns() => Assert.All(
        Written(Sample).Split("BEGIN BULK\n")[1].Split('\n').Where(line => !line.StartsWith('$')),
        line => Assert.True(line.Length <= 80 && !line.Contains(','), line));

    [Fact]
    public void IdsThatClashAreRenumbered()
    {
        var model = Read(Written(Sample with { Beams = [.. Sample.Beams.Select((beam, index) => beam with { Id = index })] })).Model;
        Assert.Equal([1, 2, 3], model.Shells.Select(shell => shell.Id));
        Near(SampleDeck.Answer.Shift(11), Solve(model).Shift(11));
    }

    [Fact]
    public void ANameCannotAddACard()
    {
        const string Name = "deck\nGRID,99,,0.,0.,0.";
        var model = Sample with { Title = Name, ShellSections = [.. Sample.ShellSections.Select(section => section with { Name = Name })] };
        Assert.Equal(Sample.Nodes.Length, Read(Written(model)).Model.Nodes.Length);
    }

    [Fact]
    public void ARealKeepsTenDigitsInSixteenColumns() => Gen.Select(Gen.Double[-10, 10], Gen.Int[-40, 40]).Each((mantissa, power) =>
    {
        double value = mantissa * Math.Pow(10, power);
        var field = new byte[RealField.Width];
        var text = field.AsSpan(0, RealField.Write(value, field));
        Assert.True(text.Contains((byte)'.') && Numbers.TryReal(text, out double read) && Math.Abs(read - value) <= 5.1e-10 * Math.Abs(value) + 1e-98, $"{value:R}");
    }, count: 3000);

    private static string Written(FeModel model)
    {
        using var stream = new MemoryStream();
        DeckWriter.Write(stream, model);
        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
