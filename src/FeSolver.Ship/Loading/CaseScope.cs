namespace FeSolver.Ship.Loading;

/// <summary>What a load case may judge. A rule's pressure differs by rank, so its case judges one rank under one rule set.</summary>
/// <param name="Rule">The rule set's name; null for every rule set.</param>
/// <param name="Rank">Null for every rank. Pillars go with the primaries.</param>
internal sealed record CaseScope(string? Rule, Role? Rank)
{
    public static CaseScope Everything { get; } = new(null, null);

    /// <summary>Where the rule gave no pressure, so that the case shows nothing about what lies there.</summary>
    public Uncovered[] Uncovered { get; init; } = [];

    /// <summary>Where a force acts at one point, so that the stress there grows as the mesh is refined.</summary>
    public Vec3[] PointLoads { get; init; } = [];

    /// <summary>Why a model with a plane of symmetry cannot answer this case, so that nothing passes in it; null if it can.</summary>
    public string? Asymmetry { get; init; }

    public bool Judges(string rule, Role role) =>
        (Rule == null || Rule == rule) && (Rank == null || Rank == (role == Role.Pillar ? Role.Primary : role));

    /// <summary>Why an item of this plate and location cannot be judged in this case; null if it can.</summary>
    public string? GapAt(int plate, Location location) =>
        Asymmetry ?? Array.Find(Uncovered, gap => gap.Plate == plate && gap.Location == location)?.Reason;
}

/// <param name="Plate">Index into <see cref="ShipModel.Plates"/>.</param>
internal sealed record Uncovered(int Plate, Location Location, string Reason);
