using System.Text;
using CsCheck;
using FeSolver.Fem;
using FeSolver.IO.Formats.Dxf;
using FeSolver.IO.Formats.Text;
using FeSolver.IO.Formats.Yaml;
using FeSolver.IO.Input;
using FeSolver.IO.Tests.ModelFile;
using FeSolver.Ship;

namespace FeSolver.IO.Tests.Dxf;

/// <summary>A damaged drawing gives an answer or an error that names a file, and nothing else.</summary>
public class DxfMutationTests
{
    private static readonly string[] Values =
        ["0", "-1", "1", "2", "64", "16", "32767", "2147483647", "1e-300", "1e99", "1e308", "NaN", "", "0.001", "2400.5",
            "SIDE", "BEAM", "OUTER", "INSERT", "ENDBLK"];

    [Fact]
    public void The_reader_takes_any_damage()
    {
        byte[][] binary = [DxfReaderTests.Everything.Binary(), DxfReaderTests.Everything.Binary(shortCodes: true)];
        AssertLocated(1500, random => DxfFormat.Parse(random.Next(3) is var kind and < 2
            ? Mutated(binary[kind], random) : Mutated(DxfReaderTests.Everything.Text, random), "plan.dxf"));
    }

    [Theory]
    [InlineData("deck-plan")]
    [InlineData("deckhouse-3d")]
    public void A_model_takes_any_damage_to_its_drawing(string example)
    {
        using var files = new Scratch();
        string text = File.ReadAllText(Repository.PathOf($"meshes/{example}.dxf"));
        text = text[text.IndexOf("  0\nSECTION\n  2\nBLOCKS", StringComparison.Ordinal)..text.IndexOf("  0\nSECTION\n  2\nOBJECTS", StringComparison.Ordinal)];
        string units = example == "deck-plan" ? "mm" : "m";
        var root = YamlFile.Parse(Models.Example(example).Replace(".dxf\n", $".dxf\n    units: {units}\n"), files.PathOf("model.yaml"));
        AssertLocated(80, random =>
        {
            files.Write($"{example}.dxf", Mutated(text, random));
            var settings = new LoadSettings(new(), new(), new());
            ShipCheck.Build(ModelLoader.ReadShip(root, settings).Model, settings);
        });
    }

    private static void AssertLocated(int count, Action<Random> read)
    {
        int refused = 0;
        foreach (int seed in Gen.Int.Values(count))
        {
            if (Record.Exception(() => read(new Random(seed))) is not { } failure) continue;
            Assert.True(failure is InputException input && SourceFiles.NameOf(input.Errors[0].Origin).Length > 0, $"seed {seed}: {failure}");
            refused++;
        }

        Assert.InRange(refused, count / 10, count - count / 10);
    }

    private static byte[] Mutated(byte[] original, Random random)
    {
        byte[] bytes = original[..(random.Next(4) == 0 ? random.Next(1, original.Length) : original.Length)];
        for (int left = random.Next(1, 4); left > 0; left--) bytes[random.Next(bytes.Length)] = (byte)(random.Next(2) == 0 ? 0x7F : random.Next(256));
        return bytes;
    }

    private static byte[] Mutated(string text, Random random)
    {
        var lines = text.Split('\n').ToList();
        for (int left = random.Next(1, 5); left > 0 && lines.Count > 4; left--)
        {
            int one = random.Next(lines.Count / 2) * 2 + 1, other = random.Next(lines.Count / 2) * 2 + 1, kind = random.Next(20);
            if (kind == 0) lines.RemoveRange(one, lines.Count - one);
            else if (kind == 1) lines.RemoveAt(one);
            else if (kind < 4) lines.InsertRange(one - 1, ["0", "INSERT", "2", Values[^random.Next(3, 6)]]);
            else if (kind < 11) (lines[one], lines[other]) = (lines[other], lines[one]);
            else lines[one] = Values[random.Next(Values.Length)];
        }

        return Encoding.UTF8.GetBytes(string.Join('\n', lines));
    }
}
