using FeSolver.Fem;
using FeSolver.IO.Formats.Text;
using FeSolver.IO.Formats.Yaml;
using FeSolver.IO.ModelFile;
using FeSolver.IO.Tests.ModelFile;
using FeSolver.Ship.Structure;

namespace FeSolver.IO.Tests.Dxf;

/// <summary>Builds a structure from a drawing and the keys that follow its <c>file</c>.</summary>
internal sealed class Drawn : IDisposable
{
    public const string Steel = "thickness: 6, material: S235";

    private readonly Scratch files = new();

    public DiagnosticLog Log { get; private set; }

    public string[] Warnings => [.. Log.Warnings.Select(Described)];

    public ShipStructure Build(byte[] drawing, string keys, string rest = "supports: [{x: [-1 m, 100 m], fix: clamped}]")
    {
        files.Write("plan.dxf", drawing);
        Log = new();
        return Models.Build(ModelReader.Read(
            YamlFile.Parse($"drawings: [{{file: plan.dxf, {keys}}}]\n{rest}", files.PathOf("model.yaml")), Log), Log);
    }

    public string Error(byte[] drawing, string keys) => Described(Assert.Single(Assert.Throws<InputException>(() => Build(drawing, keys)).Errors));

    public void Dispose() => files.Dispose();

    private string Described(Diagnostic diagnostic) => SourceFiles.Describe(diagnostic).Replace(files.Folder + Path.DirectorySeparatorChar, "");
}
