namespace FeSolver.Ship.Model;

/// <summary>What some rules tell apart within one <see cref="Location"/>.</summary>
[Flags]
internal enum Features
{
    None = 0,

    /// <summary>A deck that is part of the hull girder, not a superstructure deck.</summary>
    StrengthDeck = 1,

    /// <summary>A wall of a deckhouse: one whose sides are set in by over 4 % of the breadth.</summary>
    Deckhouse = 2,

    /// <summary>A front sheltered by other structure.</summary>
    Protected = 4,

    MachineryCasing = 8,

    /// <summary>A member that runs fore and aft.</summary>
    Longitudinal = 16,
}
