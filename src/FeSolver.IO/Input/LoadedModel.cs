using FeSolver.Fem.Results;
using FeSolver.IO.Formats.Text;
using FeSolver.IO.Results;
using FeSolver.Ship;
using FeSolver.Ship.Meshing;

namespace FeSolver.IO.Input;

/// <summary>An FE model with its loads, ready to solve, and where it came from.</summary>
internal sealed record LoadedModel(FeModel Model, DeckUnits Units, InputFiles Input)
{
    /// <summary>Set when it was meshed from a model file; its model is <see cref="Model"/>.</summary>
    public StructureMesh? Mesh { get; init; }

    public RunResults Results(string command, Solution? solution = null) =>
        new(command, Model.Title.Length > 0 ? Model.Title : Path.GetFileNameWithoutExtension(Input.Paths[0]), Input)
        {
            Units = Units,
            Model = Model,
            Mesh = Mesh,
            Solution = solution,
            Tables = [MassTable.Of(Model)],
        };
}

/// <summary>A run, and the flags that change what it reads.</summary>
internal sealed record LoadSettings(DiagnosticLog Log, PhaseClock Clock, ParallelOptions Parallel) : RunContext(Log, Clock, Parallel)
{
    /// <summary>In place of the model file's.</summary>
    public double? MeshSize { get; init; }

    public MemberElements? Members { get; init; }
}
