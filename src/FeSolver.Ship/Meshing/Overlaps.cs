using FeSolver.Ship.Meshing.Geometry;
using FeSolver.Ship.Meshing.Layout;
using FeSolver.Ship.Structure;

namespace FeSolver.Ship.Meshing;

/// <summary>Settles the faces that two sheets in one plane have in common.</summary>
internal static class Overlaps
{
    /// <summary>
    /// Where the flanges or webs of two members cross in one plane there is metal for one, and the thicker stays. Other overlaps, such as
    /// a doubler or a web along a wall, stay as two layers on the same nodes.
    /// </summary>
    /// <returns>The faces that stay, and for each the index of the first with the same outline.</returns>
    public static (Face[] Faces, int[] Twins) Settle(ShipStructure structure, IEnumerable<Face> all)
    {
        double Thickness(Face face)
        {
            var profile = structure.Members[face.Sheet.Owner.Index].Group.Profile.Equivalent();
            return face.Sheet.Owner.Kind == ElementKind.Web ? profile.WebThickness : profile.FlangeThickness;
        }

        static bool Cross(Sheet a, Sheet b) =>
            a.Owner.Kind != ElementKind.Plating && b.Owner.Kind != ElementKind.Plating && Math.Abs(a.Surface.Axes.X.Dot(b.Surface.Axes.X)) < Face.Along;

        List<Face> faces = [];
        List<int> twins = [];
        foreach (var same in all.GroupBy(face => string.Join(' ', face.Sides.Select(side => side.From).Order())))
        {
            List<Face> layers = [];
            foreach (var face in same)
            {
                int rival = layers.FindIndex(layer => Cross(layer.Sheet, face.Sheet));
                if (rival < 0) layers.Add(face);
                else if (Thickness(face) > Thickness(layers[rival])) layers[rival] = face;
            }

            twins.AddRange(Enumerable.Repeat(faces.Count, layers.Count));
            faces.AddRange(layers);
            foreach (var side in layers[0].Sides) side.Edge.FaceCount++;
        }

        return ([.. faces], [.. twins]);
    }
}
