using FeSolver.Fem.Modes;
using FeSolver.Fem.Results;
using FeSolver.IO.Formats.Text;
using FeSolver.Ship.Meshing;
using FeSolver.Ship.Verdicts;

namespace FeSolver.IO.Results;

/// <summary>Everything that one command found. Each writer takes what it can show.</summary>
internal sealed record RunResults(string Command, string Title, InputFiles Input)
{
    public DeckUnits Units { get; init; } = DeckUnits.Millimetres;

    public FeModel? Model { get; init; }

    /// <summary>Set when the model was meshed from a model file.</summary>
    public StructureMesh? Mesh { get; init; }

    public Solution? Solution { get; init; }

    /// <summary>Set when the command's work was to find modes.</summary>
    public ModeRun? ModeRun { get; init; }

    /// <summary>The shapes for the VTU file and the report's view.</summary>
    public IReadOnlyList<ShownMode> Modes { get; init; } = [];

    /// <summary>Null when the command judges nothing.</summary>
    public Tally? Tally { get; init; }

    /// <summary>The few figures that the report opens on, in place of the size and mass of the model.</summary>
    public IReadOnlyList<(string Name, double Value, string Unit)> KeyFigures { get; init; } = [];

    /// <summary>The table that the report opens on when nothing is judged; null for the highest stresses or the worst shells.</summary>
    public ResultTable? Opening { get; init; }

    /// <summary>Each becomes a CSV file and a sheet of the workbook. The report shows the tables that its sections hold.</summary>
    public IReadOnlyList<ResultTable> Tables { get; init; } = [];

    public IReadOnlyList<ReportSection> Sections { get; init; } = [];

    public IReadOnlyList<UsageField> Fields { get; init; } = [];

    /// <summary>Files that are the command's product, such as mesh.bdf. They are written whatever the chosen outputs.</summary>
    public IReadOnlyList<(string Name, Action<Stream> Write)> Products { get; init; } = [];

    public IReadOnlyList<string> Warnings { get; init; } = [];
}

/// <summary>A usage for each shell and then each beam, NaN where there is none.</summary>
/// <param name="Case">The load case's id; null for the envelope, or a field that no case changes.</param>
internal sealed record UsageField(string Name, int? Case, float[] Values);

/// <summary>A mode and its names. A table's row shows it if its "mode" is the number and its "subcase", or else its "case", is the step.</summary>
/// <param name="Title">As in "Mode 2: 14.3 Hz".</param>
/// <param name="ArrayName">In the VTU file.</param>
/// <param name="Step">The id of the case or the subcase that it belongs to.</param>
internal sealed record ShownMode(string Title, string ArrayName, int Step, int Number, Mode Mode, Restraints Restraints);

[Flags]
internal enum Outputs { Summary = 1, Csv = 2, Vtu = 4, Report = 8, Xlsx = 16, F06 = 32, Default = Summary | Csv | Vtu | Report | Xlsx }
