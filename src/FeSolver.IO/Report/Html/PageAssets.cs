using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace FeSolver.IO.Report.Html;

/// <summary>What the page carries beside its text: the files of the Viewer folder, and data for them.</summary>
internal static partial class PageAssets
{
    private static readonly JsonSerializerOptions Compact = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string Read(string name)
    {
        using var reader = new StreamReader(typeof(PageAssets).Assembly.GetManifestResourceStream($"viewer/{name}") ?? throw new FileNotFoundException(name));
        return reader.ReadToEnd();
    }

    /// <summary>A module and all that it imports as one script, so their top-level names must differ.</summary>
    public static string Script(string entry)
    {
        HashSet<string> seen = [];
        string Link(string name) => seen.Add(name) ? Import().Replace(Export().Replace(Read(name), ""), import => Link(import.Groups[1].Value)) : "";
        return $"<script type=\"module\">\n{Link(entry)}</script>\n";
    }

    /// <summary>With "&lt;" escaped, no text in it can end the element.</summary>
    public static string Data(JsonNode data) => $"""<script type="application/json">{data.ToJsonString(Compact).Replace("<", "\\u003c")}</script>""";

    [GeneratedRegex("""^import \{[^}]*\} from '\./([\w.-]+)';\r?\n""", RegexOptions.Multiline)]
    private static partial Regex Import();

    [GeneratedRegex("^export ", RegexOptions.Multiline)]
    private static partial Regex Export();
}
