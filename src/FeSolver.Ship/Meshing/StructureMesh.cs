using FeSolver.Ship.Meshing.Geometry;
using FeSolver.Ship.Structure;

namespace FeSolver.Ship.Meshing;

/// <summary>A structure's mesh, and what each element stands for. A plating shell's normal is its facet's.</summary>
/// <param name="Model">Without load cases until they are applied.</param>
internal sealed record StructureMesh(ShipStructure Structure, FeModel Model)
{
    /// <summary>One for each shell.</summary>
    public required ElementOwner[] ShellOwners { get; init; }

    /// <summary>For each shell of plating, the index of its zone in its facet.</summary>
    public int[] ShellZones { get; init; } = [];

    /// <summary>One for each beam. The beams of an angle or a bulb may run against their member's path.</summary>
    public required ElementOwner[] BeamOwners { get; init; }

    /// <summary>For each beam of a member, the index of its segment in the member's path.</summary>
    public int[] BeamRuns { get; init; } = [];

    /// <summary>For each member, the nodes where it meets its plate, in order along its path.</summary>
    public required int[][] MemberNodes { get; init; }

    /// <summary>For each pillar, its nodes in order.</summary>
    public required int[][] PillarNodes { get; init; }
}
