using FeSolver.Ship.Structure;

namespace FeSolver.Ship.Meshing.Geometry;

internal enum ElementKind : byte { Plating, Web, Flange, MemberBeam, Pillar }

/// <param name="Index">Of the facet for plating, of the pillar for a pillar, and otherwise of the member.</param>
internal readonly record struct ElementOwner(ElementKind Kind, int Index)
{
    /// <summary>How a message names the plate or the member.</summary>
    public (string Name, Origin Origin) NameIn(ShipStructure structure)
    {
        var plates = structure.Model.Plates;
        if (Kind == ElementKind.Plating) return (plates[structure.Facets[Index].Plate].Name, plates[structure.Facets[Index].Plate].Origin);
        var member = structure.Members[Index];
        return ($"{plates[member.Plate].Name} {member.Group.Name}", member.Group.Origin);
    }
}
