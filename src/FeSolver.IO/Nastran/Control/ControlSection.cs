using System.Text;
using FeSolver.IO.Formats.Text;
using FeSolver.IO.Nastran.Syntax;

namespace FeSolver.IO.Nastran.Control;

/// <summary>One statement above BEGIN BULK, as in KEYWORD(OPTIONS) = VALUE.</summary>
internal sealed record Statement(string Keyword, string Rest, Origin Origin)
{
    public string Options => Rest.StartsWith('(') ? Rest[1..].Split(')')[0].Trim().ToUpperInvariant() : "";

    public string Value => Rest[(Rest.IndexOf('=') + 1)..].Trim();

    public static Statement Parse(string line, Origin origin)
    {
        int length = 0;
        while (length < line.Length && char.IsAsciiLetterOrDigit(line[length])) length++;
        return new(line[..length].ToUpperInvariant(), line[length..].Trim(), origin);
    }

    /// <summary>Nastran lets a keyword be cut to four letters.</summary>
    public bool Is(string keyword) => Keyword == keyword || (Keyword.Length >= 4 && keyword.StartsWith(Keyword, StringComparison.Ordinal));
}

/// <summary>Reads the statements above BEGIN BULK, and tells executive from case control.</summary>
internal static class ControlSection
{
    private const int MaxLength = 64 << 20, MaxStatements = 1_000_000;

    public static void Read(DeckLines lines, CaseControl control, Origin file)
    {
        var statements = Collect(lines, file);
        int cend = statements.FindIndex(statement => statement.Keyword == "CEND");
        for (int index = 0; index < statements.Count; index++)
        {
            var statement = statements[index];
            if (index < cend || (cend < 0 && statement.Keyword is "SOL" or "ID" or "TIME")) control.Execute(statement);
            else if (index > cend) control.Read(statement);
        }
    }

    private static List<Statement> Collect(DeckLines lines, Origin file)
    {
        var statements = new List<Statement>();
        var continued = new StringBuilder();
        for (long length = 0; lines.Next(out var bytes);)
        {
            if ((length += bytes.Length) > MaxLength || statements.Count > MaxStatements) break;
            string line = TextFile.Decode(bytes).Split('$')[0].Trim();
            if (line.Length == 0) continue;
            var statement = Statement.Parse(line, lines.Origin);
            if (continued.Length > 0 && (statement.Keyword is "THRU" or "EXCEPT" || !char.IsAsciiLetter(line[0]) || !Starts(statement)))
            {
                if (Continues(continued.Append(' ').Append(line), line)) continue;
                statement = null;
            }

            if (continued.Length > 0) statements[^1] = statements[^1] with { Rest = continued.ToString() };
            continued.Clear();
            if (statement == null) continue;
            if (statement.Is("BEGIN")) return Begin(statement, statements);
            if (statement.Keyword == "GRID")
                throw new InputException(lines.Origin, "bulk data stands above BEGIN BULK; start with SOL 101, CEND, the subcases and BEGIN BULK");
            statements.Add(statement);
            if (!CaseControl.IsText(statement) && !Continues(continued.Append(statement.Rest), line)) continued.Clear();
        }

        throw new InputException(file, "no BEGIN BULK line was found; check that this is a whole Nastran deck");
    }

    private static bool Continues(StringBuilder statement, string line) =>
        statement.Length > 0 && (line.EndsWith(',') || line.EndsWith("THRU", StringComparison.OrdinalIgnoreCase)
            || line.EndsWith("EXCEPT", StringComparison.OrdinalIgnoreCase));

    /// <summary>A stray comma at the end of a line must not swallow a statement that matters.</summary>
    private static bool Starts(Statement statement) =>
        statement.Is("BEGIN") || statement.Keyword is "CEND" or "SOL" || Commands.Find(statement) is not (null or { Use: CommandUse.Ignored });

    private static List<Statement> Begin(Statement begin, List<Statement> statements) =>
        begin.Rest.ToUpperInvariant() is "" or "BULK" ? statements
        : throw new InputException(begin.Origin, $"BEGIN {Bytes.Show(begin.Rest)} is not supported; export the model as one BEGIN BULK section");
}
