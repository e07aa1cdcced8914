using FeSolver.Ship.Meshing;
using FeSolver.Ship.Rules;

namespace FeSolver.Ship.Loading;

/// <param name="Scopes">What each load case judges.</param>
internal sealed record LoadedMesh(StructureMesh Mesh, CaseScope[] Scopes);

/// <summary>Puts a model's supports and load cases on its mesh.</summary>
internal static class LoadApplier
{
    /// <exception cref="InputException">A support or a load misses the structure, or a part is unsupported.</exception>
    public static LoadedMesh Apply(StructureMesh mesh, IReadOnlyList<IRuleSet> rules, DiagnosticLog log)
    {
        log.ThrowIfErrors();
        var (model, restraints) = Supports.Apply(mesh, log);
        var loader = new MeshLoader(mesh, rules, log);
        List<LoadCase> cases = [];
        List<CaseScope> scopes = [];
        foreach (var variant in CaseVariant.Of(mesh.Structure.Model.Cases, rules, log))
        {
            log.Attempt(() =>
            {
                var sum = new LoadSum(model);
                scopes.Add(loader.Load(variant, sum) with { PointLoads = [.. sum.PointLoads] });
                cases.Add(sum.ToCase(variant.Id, variant.Name, restraints, variant.Origin));
            });
        }

        log.ThrowIfErrors();
        return new(mesh with { Model = model with { Cases = [.. cases] } }, [.. scopes]);
    }
}
