using FeSolver.Fem.Results;
using FeSolver.IO.Formats.Text;
using FeSolver.IO.Input;
using FeSolver.IO.Results;
using FeSolver.Sparse;

namespace FeSolver.IO;

/// <summary>The results of a model file or a Nastran deck, in N, mm and MPa or in the deck's own units.</summary>
public sealed class SolvedModel
{
    private readonly FeModel model;
    private readonly Dictionary<int, CaseResult> cases;
    private readonly Dictionary<int, int> nodes, elements;

    private SolvedModel(Solution solution, DiagnosticLog log)
    {
        static Dictionary<int, int> Places(IEnumerable<int> ids) => ids.Index().ToDictionary(item => item.Item, item => item.Index);
        model = solution.Model;
        CaseIds = [.. model.Cases.Select(load => load.Id)];
        NodeIds = [.. model.Nodes.Select(node => node.Id)];
        ElementIds = [.. model.Shells.Select(shell => shell.Id), .. model.Beams.Select(beam => beam.Id)];
        (cases, nodes, elements) = (solution.Cases.ToDictionary(result => result.Case.Id), Places(NodeIds), Places(ElementIds));
        Warnings = [.. log.Warnings.Select(SourceFiles.Describe)];
    }

    public IReadOnlyList<int> CaseIds { get; }

    public IReadOnlyList<int> NodeIds { get; }

    /// <summary>Of the shells and then the beams.</summary>
    public IReadOnlyList<int> ElementIds { get; }

    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Reads a file, meshes it if it is a model file, and solves every load case on all cores.</summary>
    /// <exception cref="InvalidDataException">The input has faults; the message lists each with its file and line.</exception>
    /// <exception cref="InvalidOperationException">The model is a mechanism, or memory or disk will not do.</exception>
    public static SolvedModel Solve(string path, CancellationToken cancellation = default)
    {
        var log = new DiagnosticLog();
        try
        {
            var parallel = new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount, CancellationToken = cancellation };
            var run = new LoadSettings(log, new(), parallel) { Analysis = new() { Solver = new() { Cancellation = cancellation } } };
            return new(run.Solve(ModelLoader.Load(path, run).Model), log);
        }
        catch (InputException failure)
        {
            throw new InvalidDataException(string.Join('\n', failure.Errors.Select(SourceFiles.Describe)), failure);
        }
        catch (Exception failure) when (failure is UnsolvableException or SolverResourceException)
        {
            throw new InvalidOperationException(SourceFiles.Describe(new((failure as UnsolvableException)?.Origin ?? default, failure.Message)), failure);
        }
    }

    /// <summary>A node's x, y and z in the basic system.</summary>
    public double[] Position(int nodeId)
    {
        var (x, y, z) = model.Nodes[nodes[nodeId]].Position;
        return [x, y, z];
    }

    /// <summary>Three translations and three rotations, in the basic system.</summary>
    public double[] Displacement(int caseId, int nodeId) => cases[caseId].Displacements.AsSpan(6 * nodes[nodeId], 6).ToArray();

    /// <summary>On a shell's worse face, or at a beam's worse end.</summary>
    public double VonMises(int caseId, int elementId) => CasePeaks.VonMisesOf(model, cases[caseId], elements[elementId]);
}
