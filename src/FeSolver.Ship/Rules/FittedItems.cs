using FeSolver.Ship.Profiles;
using FeSolver.Ship.Structure;

namespace FeSolver.Ship.Rules;

/// <summary>Something that is built, from a model or from a row of a table.</summary>
internal abstract record FittedItem(string Name, Place Place)
{
    /// <summary>The plate or the member group that it belongs to.</summary>
    public string Part { get; init; } = "";

    public Origin Origin { get; init; }
}

/// <param name="Thickness">NaN if none is chosen yet.</param>
internal sealed record FittedPlate(string Name, PlateItem Plate, double Thickness) : FittedItem(Name, Plate.Place);

/// <param name="Profile">Null for a built-up section, or if none is chosen yet.</param>
internal sealed record FittedMember(string Name, MemberItem Member, Profile? Profile) : FittedItem(Name, Member.Place)
{
    /// <summary>A built-up section, plating included, in place of a profile.</summary>
    public Layer[]? Layers { get; init; }

    /// <summary>Why no rule's formulas can be applied to it; null if they can.</summary>
    public string? Gap { get; init; }
}

/// <summary>A table's pillar has a name alone.</summary>
internal sealed record FittedPillar(string Name, Place Place) : FittedItem(Name, Place)
{
    public Profile? Profile { get; init; }

    public Material? Material { get; init; }

    public PillarLoad? Load { get; init; }
}

/// <summary>Takes panel sizes, spans, spacings, ends and locations from a structure.</summary>
internal static class FittedItems
{
    /// <summary>The structure's panels, then its spans that no wall backs, then its pillars, each in their own order.</summary>
    public static FittedItem[] Of(ShipStructure structure) =>
    [
        .. structure.Panels.Select(panel => Of(structure, panel)),
        .. structure.Spans.Where(span => !span.IsBacked).Select(span => Of(structure, span)),
        .. structure.Model.Pillars.Zip(PillarLoads.Of(structure), (pillar, load) => Of(pillar) with { Load = load }),
    ];

    public static FittedPillar Of(Pillar pillar) => new(pillar.Name, new(Location.InteriorDeck, At: (pillar.From + pillar.To) / 2))
    {
        Part = pillar.Group,
        Origin = pillar.Origin,
        Profile = pillar.Profile,
        Material = pillar.Material,
    };

    public static FittedPlate Of(ShipStructure structure, Panel panel)
    {
        var plate = structure.Model.Plates[panel.Plate];
        return new(panel.Name, new(GuessedLocations.Of(structure, panel), panel.ShortSide, panel.LongSide, panel.Material), panel.Thickness)
        {
            Part = plate.Name,
            Origin = plate.Origin,
        };
    }

    public static FittedMember Of(ShipStructure structure, MemberSpan span)
    {
        var member = structure.Members[span.Member];
        var (plate, group) = (structure.Model.Plates[member.Plate], member.Group);
        var chord = span.End.Point - span.Start.Point;
        var place = GuessedLocations.Of(structure, span);
        if (2 * chord.X * chord.X > chord.Dot(chord)) place = place with { Features = place.Features | Features.Longitudinal };
        var item = new MemberItem(place, group.Rank, span.Length, span.Spacing, span.Ends, group.Material, span.PlateThickness)
        {
            OpeningFactor = span.OpeningFactor,
            PlateMaterial = plate.Material,
        };
        return new(span.Name, item, group.Profile)
        {
            Part = group.Name,
            Origin = group.Origin,
            Gap = plate.Material.IsLaminate ? "the plating is a laminate, and the rules' formulas are for metal"
                : span.Start.Support == SpanSupport.Free && span.End.Support == SpanSupport.Free ? "neither end is supported, so it has no span"
                : null,
        };
    }
}
