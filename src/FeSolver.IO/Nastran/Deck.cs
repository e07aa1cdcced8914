using FeSolver.Fem.Modes;
using FeSolver.IO.Nastran.Syntax;

namespace FeSolver.IO.Nastran;

/// <summary>A Nastran deck as read. Nodes, elements and sections are in the order of their ids.</summary>
/// <param name="Sets">Case-control SETs, and the SET1 and SET3 cards whose ids those leave free.</param>
/// <param name="Files">The deck and every file that it includes.</param>
internal sealed record Deck(FeModel Model, IReadOnlyDictionary<int, IdSet> Sets, IReadOnlyList<string> Files)
{
    /// <summary>Its requests for modes; empty when it is read for statics.</summary>
    public ModeStep[] Steps { get; init; } = [];
}
