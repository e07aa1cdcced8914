using System.Xml.Linq;

namespace FeSolver.Cli.Tests.Architecture;

public class FolderCycleTests
{
    private static readonly string[] ImplicitUsings =
        ["System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Threading", "System.Threading.Tasks"];

    [Fact]
    public void No_folder_of_the_source_is_on_a_cycle()
    {
        string source = Repository.PathOf("src");
        var files = Directory.GetFiles(source, "*.cs", SearchOption.AllDirectories)
            .Select(path => (Path: Path.GetRelativePath(source, path).Replace('\\', '/'), Text: File.ReadAllText(path)))
            .Where(file => file.Path.Split('/')[1] is not ("bin" or "obj")).ToList();
        var usings = XDocument.Load(Path.Combine(source, "Directory.Build.props")).Descendants("Using")
            .SelectMany(item => item.Attribute("Include").Value.Split(';')).Concat(ImplicitUsings);
        var graph = new FolderGraph([.. files, ("all/Usings.cs", string.Concat(usings.Select(name => $"global using {name};")))]);

        Assert.Equal(files.DistinctBy(file => Path.GetDirectoryName(file.Path)).Count(), graph.FolderCount);
        string[] cycles = graph.Cycles();
        Assert.True(cycles.Length == 0, string.Join('\n', cycles));
    }

    [Theory]
    [InlineData("p/a", "p/b", "p/c", "class C { A a; }", 3)]
    [InlineData("p/a", "p/b", "p/c", "class C { const int N = A.N; }", 3)]
    [InlineData("p/a", "p/b", "p/c", "class C { int N => 1.Twice(); }", 3)]
    [InlineData("p", "p/b", "p/b", "class C { A a; }", 2)]
    [InlineData("p/a/inner", "p/b", "p/a/other", "class C { }", 2)]
    [InlineData("p/a", "p/b", "p/c", "class C { int A => 1; int N => A; }", 0)]
    public void A_cycle_is_found_however_it_is_written(string first, string second, string third, string last, int uses)
    {
        var graph = new FolderGraph(
        [
            ($"{first}/A.cs", "class A { public const int N = 1; B b; } static class Sums { public static int Twice(this int n) => 2 * n; }"),
            ($"{second}/B.cs", "class B { C c; }"),
            ($"{third}/C.cs", last),
        ]);
        Assert.Equal(uses, graph.Cycles().Length);
    }
}
