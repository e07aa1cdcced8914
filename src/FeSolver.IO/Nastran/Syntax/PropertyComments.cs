using System.Globalization;
using System.Runtime.CompilerServices;
using FeSolver.IO.Formats.Text;

namespace FeSolver.IO.Nastran.Syntax;

/// <summary>Finds a property's name in the comments that pre-processors, and people, write above its card.</summary>
internal sealed class PropertyComments
{
    private const int Kept = 16, MaxLength = 256;

    private static readonly string[] Captions = ["region", "property", "pset", "section"];
    private static readonly string[] Headings = ["PID", "MID", "MID1", "PROPERTIES", "CARDS", "HWCOLOR", "HMNAME", "PROPSHAPE"];

    private readonly byte[] recent = new byte[Kept * MaxLength];
    private readonly int[] lengths = new int[Kept];
    private int count;

    /// <summary>By property id: HyperMesh's names, which may stand anywhere.</summary>
    public Dictionary<int, string> ById { get; } = [];

    /// <summary>Takes a whole-line comment, without its dollar sign.</summary>
    public void Add(ReadOnlySpan<byte> comment)
    {
        if (comment.StartsWith("HMNAME PROP"u8) && TextFile.Decode(comment).Split('"') is [var head, var name, _, ..]
            && int.TryParse(head.TrimEnd().Split(' ')[^1], CultureInfo.InvariantCulture, out int id)) ById[id] = name.Trim();
        int slot = count++ % Kept;
        lengths[slot] = Math.Min(comment.Length, MaxLength);
        comment[..lengths[slot]].CopyTo(recent.AsSpan(slot * MaxLength));
    }

    /// <summary>Labels the card that starts now, if it is a property, and forgets the comments.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Attach(CardText card, ReadOnlySpan<byte> remark)
    {
        if ((count > 0 || !remark.IsEmpty) && card.Name is [(byte)'P' or (byte)'p', not ((byte)'L' or (byte)'l' or (byte)'A' or (byte)'a'), ..])
            card.Label = Label(TextFile.Decode(remark));
        count = 0;
    }

    private string Label(string remark)
    {
        for (int back = 1; back <= Math.Min(count, Kept); back++)
        {
            if (Captioned(Recent(back)) is { Length: > 0 } name) return name;
        }

        return Plain(remark) ?? (count > 0 ? Plain(Recent(1)) : null) ?? "";
    }

    private string Recent(int back)
    {
        int slot = (count - back) % Kept;
        return TextFile.Decode(recent.AsSpan(slot * MaxLength, lengths[slot]));
    }

    private static string? Captioned(string comment)
    {
        int colon = comment.IndexOf(':');
        if (colon < 0) return null;

        // "for region : deck", "Femap Property 12 : deck", "Property: deck", "Section name: deck"
        string caption = comment[..colon].Split([' ', '*', '\t'], StringSplitOptions.RemoveEmptyEntries)
            .LastOrDefault(word => !word.Equals("name", StringComparison.OrdinalIgnoreCase)
                && !int.TryParse(word, CultureInfo.InvariantCulture, out _), "");
        if (!Captions.Contains(caption, StringComparer.OrdinalIgnoreCase)) return null;
        string name = comment[(colon + 1)..].Trim();
        return name.StartsWith('"') ? Quoted(name) : name;
    }

    private static string? Quoted(string text) => text.Split('"') is [_, var inside, _, ..] ? inside.Trim() : null;

    /// <summary>Null for rulers, column headings and cards that are commented out.</summary>
    private static string? Plain(string comment)
    {
        string name = comment.Trim(' ', '\t', '$', '*', '-', '=', '#');
        var words = name.ToUpperInvariant().Split([' ', '\t', ',', '*', '<', '>', '-', '|'], StringSplitOptions.RemoveEmptyEntries);
        bool isCard = words is ["PSHELL" or "PCOMP" or "PBAR" or "PBARL" or "PBEAM" or "PBEAML" or "PROD", ..];
        return name.Any(char.IsLetter) && !isCard && !words.Any(Headings.Contains) ? name : null;
    }
}
