using FeSolver.Fem.Elements.Shells;
using FeSolver.Fem.Sections;
using FeSolver.IO.Formats.Text;
using FeSolver.IO.Nastran.Bulk;
using FeSolver.IO.Nastran.Control;
using FeSolver.IO.Nastran.Syntax;

namespace FeSolver.IO.Nastran;

/// <summary>Reads a Nastran deck in one pass, then turns its ids into indices.</summary>
internal static class DeckReader
{
    /// <param name="threads">Zero for all cores. With more than one, lines are split into cards while earlier cards are read.</param>
    /// <exception cref="InputException">The deck has faults; all that were found are listed.</exception>
    public static Deck Read(string path, DiagnosticLog log, int threads = 0, CancellationToken cancellation = default) =>
        Read(path, DeckPurpose.Statics, log, threads, cancellation);

    /// <inheritdoc cref="Read(string, DiagnosticLog, int, CancellationToken)"/>
    public static Deck Read(string path, DeckPurpose purpose, DiagnosticLog log, int threads = 0, CancellationToken cancellation = default)
    {
        var file = SourceFiles.Of(path);
        var bulk = new BulkData(log, purpose);
        var control = new CaseControl(bulk);
        using var lines = new DeckLines(path, log, cancellation);
        var comments = new PropertyComments();
        bool complete = false;
        log.Attempt(() =>
        {
            ControlSection.Read(lines, control, file);
            CardStream.Read(lines, comments, bulk.Read, log, inParallel: (threads > 0 ? threads : Environment.ProcessorCount) > 1);
            complete = lines.AllFound;
        });
        bulk.Unread.Report();

        // With part of the deck unread, every reference into that part would be listed as a fault of its own.
        if (!complete) log.ThrowIfErrors();
        cancellation.ThrowIfCancellationRequested();
        var model = bulk.Link(file);
        if (comments.ById.Count > 0) model = Named(model, comments.ById);
        var modal = purpose == DeckPurpose.Statics ? null : new ModeSubcases(bulk, control, file);
        var cases = new CaseBuilder(bulk, control, file).Build(modal?.Statics ?? StaticSubcases.Of(control, log));
        model = model with { Title = control.Title, Cases = cases };
        var steps = modal?.Steps(model) ?? [];
        if (!log.HasErrors) bulk.Restraints.ReportUnselected();
        model = model with { Masses = [.. model.Masses, .. bulk.AddedMasses.Link(control.AddedMassSet())] };
        if (log.HasErrors) ListShapeFaults(model, log);
        log.ThrowIfErrors();

        foreach (var (id, set) in bulk.Sets) control.Sets.TryAdd(id, set);
        return new(model, control.Sets, lines.Files) { Steps = steps };
    }

    private static FeModel Named(FeModel model, Dictionary<int, string> names) => model with
    {
        ShellSections = Array.ConvertAll(model.ShellSections, section => section with { Name = names.GetValueOrDefault(section.Id, section.Name) }),
        BeamSections = Array.ConvertAll(model.BeamSections, section => section with { Name = names.GetValueOrDefault(section.Id, section.Name) }),
    };

    /// <summary>A faulty deck never reaches the analysis, which would find its inverted shells; they belong in the same list.</summary>
    private static void ListShapeFaults(FeModel model, DiagnosticLog log)
    {
        bool IsPlaced(int node) => node >= 0 && double.IsFinite(model.Nodes[node].Position.X);
        var placed = model.Shells.Where(shell => IsPlaced(shell.A) && IsPlaced(shell.B) && IsPlaced(shell.C) && (shell.D < 0 || IsPlaced(shell.D)));
        Shell[] shapes = [.. placed.Select(shell => new Shell(shell.Id, 0, shell.A, shell.B, shell.C, shell.D, shell.Origin))];
        ShellValidation.Run(model with { Shells = shapes, ShellSections = [PlateSection.Solid(1, "", 1, IsotropicMaterial.Of(1, 0))] }, log);
    }
}
