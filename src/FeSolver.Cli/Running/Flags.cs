using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using FeSolver.IO.Formats.Text;
using FeSolver.IO.ModelFile;
using FeSolver.IO.Results;
using FeSolver.Ship.Rules.Catalogue;
using FeSolver.Ship.Wording;

namespace FeSolver.Cli.Running;

internal enum SolverKind { Builtin, Petsc }

/// <summary>The flags that commands share.</summary>
internal sealed class Flags
{
    private const int MaxThreads = 1024;

    public Option<string?> Folder { get; } = new("--output", "-o") { HelpName = "DIR", Description = "Folder for the results (default: <model>-results)" };

    public Option<Outputs?> Outputs { get; } = Parsed<Outputs?>(
        "--outputs", "LIST", "Which of summary,csv,vtu,report,xlsx,f06 to write (default: all but f06)", text => ParseOutputs(text));

    public Option<int?> Threads { get; } = Parsed<int?>("--threads", "N", "Threads to use (default: all cores)", text =>
        int.TryParse(text, CultureInfo.InvariantCulture, out int count) && count is >= 1 and <= MaxThreads ? count : throw Bad(text, $"a whole number from 1 to {MaxThreads}"));

    public Option<bool> Quiet { get; } = new("--quiet", "-q") { Description = "Print only the verdict, warnings and errors" };

    public Option<bool> Strict { get; } = new("--strict") { Description = "Exit 1 if anything that a rule requires was not checked" };

    public Option<double?> MeshSize { get; } = Parsed<double?>("--mesh-size", "MM", "Element size, in place of the model file's", text =>
        Quantity.Parse(text, Dimension.Length, default, "size") is > 0 and var size ? size : throw Bad(text, "a length above zero"));

    public Option<MemberElements?> Members { get; } = Parsed<MemberElements?>("--members", "beam|shell", "How to mesh members, in place of the model file's", text =>
        text.ToLowerInvariant() switch { "beam" => MemberElements.Beam, "shell" => MemberElements.Shell, _ => throw Bad(text, "beam or shell") });

    public Option<long?> MaxMemory { get; } = Parsed<long?>("--max-memory", "16G", "Most memory to use (default: most of what is available)", text => ParseBytes(text));

    public Option<string?> Scratch { get; } = new("--scratch") { HelpName = "DIR", Description = "Folder for a factor that does not fit in memory" };

    public Option<string?> ExportMatrix { get; } = new("--export-matrix") { HelpName = "K.mtx", Description = "Write the constrained stiffness in Matrix Market form" };

    public Option<SolverKind> Solver { get; } = Parsed("--solver", "builtin|petsc", "petsc solves on all ranks of mpiexec, with MUMPS (default: builtin)", text =>
        text.ToLowerInvariant() switch { "builtin" => SolverKind.Builtin, "petsc" => SolverKind.Petsc, _ => throw Bad(text, "builtin or petsc") });

    public Option<string?> Vessel { get; } = new("--vessel") { HelpName = "FILE", Description = "The particulars for a table: a model file or a sheet" };

    public Option<string[]?> Rules { get; } =
        Parsed<string[]?>("--rules", "LIST", $"In place of the file's, from {string.Join(",", RuleSets.Names)}", RuleReader.Names);

    public Option[] Common => [Folder, Outputs, Threads, Quiet];

    public Option[] Meshing => [MeshSize, Members];

    public Option[] Solving => [MaxMemory, Scratch, ExportMatrix, Solver];

    /// <summary>A flag whose value is read by <paramref name="parse"/>, which throws <see cref="InputException"/>.</summary>
    public static Option<T> Parsed<T>(string name, string value, string description, Func<string, T> parse) =>
        new(name) { HelpName = value, Description = description, Arity = ArgumentArity.ExactlyOne, CustomParser = result => Parse(name, result, parse) };

    private static T? Parse<T>(string name, ArgumentResult result, Func<string, T> parse)
    {
        try
        {
            return parse(result.Tokens[0].Value.Trim());
        }
        catch (InputException failure)
        {
            result.AddError($"{name}: {failure.Message}");
            return default;
        }
    }

    private static InputException Bad(string text, string wanted) => new(default, $"{Spelling.Quote(text)} is not {wanted}");

    private static Outputs ParseOutputs(string list) => list.Split(',', StringSplitOptions.TrimEntries).Aggregate(default(Outputs), (chosen, name) =>
        chosen | (Array.Find(Enum.GetValues<Outputs>(), output => Spelling.Of(output).Equals(name, StringComparison.OrdinalIgnoreCase)) is not 0 and var found
            ? found
            : throw Bad(name, "one of summary, csv, vtu, report, xlsx, f06")));

    private static long ParseBytes(string text)
    {
        string size = text.ToUpperInvariant().TrimEnd('B').TrimEnd('I').Replace(',', '.');
        int power = size.Length == 0 ? 0 : "KMGT".IndexOf(size[^1], StringComparison.Ordinal) + 1;
        return power > 0 && double.TryParse(size[..^1], CultureInfo.InvariantCulture, out double count) && count is > 0 and < 1e6
            ? (long)(count * Math.Pow(1024, power))
            : throw Bad(text, "a size such as 16G or 500M");
    }
}
