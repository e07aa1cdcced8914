using FeSolver.Ship.Profiles;

namespace FeSolver.Ship.Model;

/// <summary>What a model file says, in N, mm and tonne, with frames resolved and mirror images made.</summary>
internal sealed record ShipModel(string Name, Origin Origin = default)
{
    public Vessel Vessel { get; init; } = new();

    public FrameTable? Frames { get; init; }

    public Plate[] Plates { get; init; } = [];

    public Pillar[] Pillars { get; init; } = [];

    public SupportRegion[] Supports { get; init; } = [];

    public DesignCase[] Cases { get; init; } = [];

    public MeshSettings Mesh { get; init; } = new();

    /// <summary>Parts on a plane of symmetry keep the sizes that the file gives, unless it says that they are whole. Never set for a verdict.</summary>
    public bool IsAsWritten { get; init; }

    /// <summary>Parts nearer than this meet.</summary>
    public double Tolerance { get; init; } = 1;

    /// <summary>Later ones win, and all win over a group's own.</summary>
    public SpanOverride[] SpanOverrides { get; init; } = [];

    public PanelOverride[] PanelOverrides { get; init; } = [];
}

/// <param name="Name">Its own, such as "aft pillar port".</param>
internal sealed record Pillar(string Name, Vec3 From, Vec3 To, Profile Profile, Material Material, Origin Origin = default)
{
    /// <summary>The name in the file, which its copies and mirror images share.</summary>
    public string Group { get; init; } = Name;

    public Segment Axis => new(From, To);

    /// <summary>The plates that its ends are moved to.</summary>
    public string[] Trim { get; init; } = [];
}

/// <summary>Holds every node in a region, along the ship's axes.</summary>
/// <param name="IsCut">The structure goes on here, in a block that is not modelled.</param>
internal sealed record SupportRegion(Box Region, Freedoms Fixed, bool IsCut = false, Origin Origin = default)
{
    /// <summary>The file calls it a plane of symmetry. <see cref="Symmetry"/> also finds those that are written as freedoms.</summary>
    public bool IsSymmetry { get; init; }

    /// <summary>On a plane of symmetry, the file gives the parts and loads at half their size; null if it does not say.</summary>
    public bool? IsHalved { get; init; }
}

internal enum MemberElements { Beam, Shell }

internal sealed record MeshSettings(double Size = 100, MemberElements Members = MemberElements.Beam, Origin Origin = default)
{
    public SizeRegion[] Regions { get; init; } = [];

    public MeshSettings Scaled(double scale) => this with { Size = scale * Size, Regions = Array.ConvertAll(Regions, region => region with { Size = scale * region.Size }) };
}

internal sealed record SizeRegion(Box Region, double Size, Origin Origin = default);
