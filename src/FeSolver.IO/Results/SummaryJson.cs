using System.Text.Encodings.Web;
using System.Text.Json;
using FeSolver.Fem.Elements;
using FeSolver.Fem.Modes;
using FeSolver.Fem.Results;
using FeSolver.Ship;
using FeSolver.Sparse;

namespace FeSolver.IO.Results;

/// <summary>Writes summary.json.</summary>
internal static class SummaryJson
{
    private const int Format = 1;

    public static string Version { get; } = typeof(SummaryJson).Assembly.GetName().Version!.ToString(3);

    public static void Write(Stream stream, RunResults run, PhaseClock clock)
    {
        using var json = new Utf8JsonWriter(stream, new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
        json.WriteStartObject();
        json.WriteNumber("format", Format);
        json.WriteString("version", Version);
        json.WriteString("command", run.Command);
        json.WriteString("title", run.Title);
        json.WriteString("input_sha256", run.Input.Hash);
        json.WriteString("units", run.Units.Name);
        if (run.Tally is { } tally) Numbers(json, "checks", ("pass", tally.Passed), ("fail", tally.Failed), ("not_checked", tally.NotChecked));
        if (run.Model is { } model)
        {
            Numbers(json, "model", ("nodes", model.Nodes.Length), ("elements", model.ElementCount),
                ("equations", run.Solution?.Equations ?? run.ModeRun?.Equations ?? double.NaN),
                ("mass", run.Solution?.Mass ?? MassProperties.Of(model).Total.Mass));
        }

        if (run.Solution is { } solution) WriteSolution(json, solution);
        if (run.ModeRun is { } modes) WriteModes(json, modes);
        Numbers(json, "seconds", [.. clock.Phases.Select(phase => (phase.Key, phase.Value)), ("total", clock.Total)]);
        json.WriteStartArray("warnings");
        foreach (string warning in run.Warnings) json.WriteStringValue(warning);
        json.WriteEndArray();
        json.WriteEndObject();
        json.Flush();
        stream.Write("\n"u8);
    }

    private static void WriteSolver(Utf8JsonWriter json, SolverStatistics solver, int factorisations)
    {
        json.WriteStartObject("solver");
        json.WriteNumber("threads", solver.Threads);
        json.WriteString("kernel", solver.Kernel);
        json.WriteNumber("factor_nonzeros", solver.FactorNonzeros);
        json.WriteNumber("flops", solver.Flops);
        json.WriteNumber("factorisations", factorisations);
        json.WriteNumber("memory_bytes", solver.MemoryBytes);
        json.WriteNumber("recomputed_bytes", solver.RecomputedBytes);
        json.WriteNumber("scratch_bytes", solver.ScratchBytes);
        json.WriteStartArray("ranks");
        foreach (var rank in solver.Ranks)
            Numbers(json, null, ("elements", rank.Elements), ("assemble_seconds", rank.AssembleSeconds), ("peak_bytes", rank.PeakBytes));
        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static void WriteModes(Utf8JsonWriter json, ModeRun run)
    {
        if (run.Solver is { } solver) WriteSolver(json, solver, run.Factorisations);
        json.WriteNumber("lanczos_steps", run.LanczosSteps);
        json.WriteStartArray("modes");
        foreach (var (step, (modes, completeBelow, _), _) in run.Steps)
            Numbers(json, null, ("id", step.Id), ("found", modes.Length), ("lowest", modes.Length > 0 ? modes[0].Value : double.NaN),
                ("complete_below", completeBelow));
        json.WriteEndArray();
    }

    private static void WriteSolution(Utf8JsonWriter json, Solution solution)
    {
        WriteSolver(json, solution.Solver, solution.Factorisations);
        json.WriteStartArray("cases");
        foreach (var result in solution.Cases)
        {
            var peaks = CasePeaks.Of(solution.Model, result);
            json.WriteStartObject();
            json.WriteNumber("id", result.Case.Id);
            json.WriteString("name", result.Case.Name);
            Components(json, "applied", result.Applied);
            Components(json, "reaction", result.Reaction);
            Number(json, "residual", result.Residual);
            Numbers(json, "max_displacement", ("value", peaks.Displacement), ("node", peaks.Node));
            Numbers(json, "max_von_mises", ("value", peaks.VonMises), ("element", peaks.Element > 0 ? peaks.Element : double.NaN));
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void Components(Utf8JsonWriter json, string name, Resultant sum)
    {
        json.WriteStartArray(name);
        foreach (var vector in (ReadOnlySpan<Vec3>)[sum.Force, sum.Moment])
        {
            for (int axis = 0; axis < 3; axis++) json.WriteNumberValue(vector[axis]);
        }

        json.WriteEndArray();
    }

    private static void Numbers(Utf8JsonWriter json, string? name, params ReadOnlySpan<(string Name, double Value)> numbers)
    {
        if (name != null) json.WritePropertyName(name);
        json.WriteStartObject();
        foreach (var number in numbers) Number(json, number.Name, number.Value);
        json.WriteEndObject();
    }

    private static void Number(Utf8JsonWriter json, string name, double value)
    {
        if (double.IsFinite(value)) json.WriteNumber(name, value);
        else json.WriteNull(name);
    }
}
