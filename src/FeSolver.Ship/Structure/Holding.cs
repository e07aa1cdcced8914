namespace FeSolver.Ship.Structure;

/// <summary>What the drawing says of something that touches a member, the firmest first. The last three must prove that they hold it.</summary>
internal enum Claim
{
    /// <summary>A support of the model.</summary>
    Fixed,

    /// <summary>The user says that it holds.</summary>
    Stated,

    HigherRank,

    /// <summary>A wall, a knuckle, a pillar or a member of its own rank.</summary>
    Touches,

    /// <summary>A member of lower rank, which counts only where the member would not stand without it.</summary>
    LastResort,
}

/// <param name="Backed">The stretches in which a wall or a support carries it.</param>
internal sealed record LineHolds(MemberLine.Hold[] Holds, Stretch[] Backed);

/// <summary>What holds a model's members and plating. It fits any sizing of that model, though another sizing may be held otherwise.</summary>
/// <param name="Lines">One for each line of members.</param>
internal sealed record Holding(LineHolds[] Lines, LooseEdges Loose);
