using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FeSolver.Cli.Tests.Architecture;

/// <summary>Which folder's code uses which, as the compiler binds it, so that neither a namespace nor a global using can hide a use.</summary>
internal sealed class FolderGraph
{
    private readonly (string From, string To, string Why)[] uses;

    /// <param name="files">Paths with forward slashes. They are compiled as one program.</param>
    public FolderGraph(IEnumerable<(string Path, string Text)> files)
    {
        var trees = files.Select(file => CSharpSyntaxTree.ParseText(file.Text, path: file.Path)).ToList();
        var libraries = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Where(path => !Path.GetFileName(path).StartsWith("FeSolver", StringComparison.OrdinalIgnoreCase))
            .Select(path => MetadataReference.CreateFromFile(path));
        var program = CSharpCompilation.Create("all", trees, libraries, new(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true));

        // Whatever else a file reaches, it reaches through one of these, and so along uses that are found.
        var names = program.GetSymbolsWithName(_ => true, SymbolFilter.TypeAndMember)
            .Where(symbol => symbol is INamedTypeSymbol or IMethodSymbol { IsExtensionMethod: true }).Select(symbol => symbol.Name).ToHashSet();
        uses = [.. trees.AsParallel().AsOrdered().SelectMany(tree => UsesIn(program.GetSemanticModel(tree), names))];
    }

    public int FolderCount => uses.SelectMany(use => new[] { use.From, use.To }).Distinct().Count();

    /// <summary>The uses that lie on a cycle, among all folders and among those of each depth with their subfolders.</summary>
    public string[] Cycles()
    {
        int deepest = uses.Max(use => Math.Max(use.From.Split('/').Length, use.To.Split('/').Length));
        return [.. Enumerable.Range(1, deepest).SelectMany(CyclesAt).Distinct()];
    }

    private static IEnumerable<(string, string, string)> UsesIn(SemanticModel model, HashSet<string> names) =>
        from name in model.SyntaxTree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
        where names.Contains(name.Identifier.Text)
        from place in model.GetSymbolInfo(name).Symbol is { } symbol and not INamespaceSymbol ? symbol.Locations : []
        where place.IsInSource
        select (FolderOf(model.SyntaxTree), FolderOf(place.SourceTree), $"{model.SyntaxTree.FilePath} uses {place.SourceTree.FilePath}");

    private static string FolderOf(SyntaxTree file) => file.FilePath[..file.FilePath.LastIndexOf('/')];

    private IEnumerable<string> CyclesAt(int depth)
    {
        string Cut(string folder) => string.Join('/', folder.Split('/').Take(depth));
        var links = uses.Select(use => (From: Cut(use.From), To: Cut(use.To), use.Why))
            .Where(use => use.From != use.To).DistinctBy(use => (use.From, use.To)).ToList();
        var next = links.ToLookup(use => use.From, use => use.To);
        bool Reaches(string from, string goal, HashSet<string> seen) => from == goal || (seen.Add(from) && next[from].Any(to => Reaches(to, goal, seen)));
        return links.Where(use => Reaches(use.To, use.From, [])).Select(use => use.Why);
    }
}
