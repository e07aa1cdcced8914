using System.Collections;

namespace FeSolver.IO.Nastran.Writing;

/// <summary>The id under which each item is written. Nastran wants one series for all elements, and one for all properties.</summary>
internal sealed class DeckIds
{
    private const int Largest = 99_999_999;

    public DeckIds(FeModel model)
    {
        Nodes = Array.ConvertAll(model.Nodes, node => node.Id);
        Shells = Array.ConvertAll(model.Shells, shell => shell.Id);
        Beams = Array.ConvertAll(model.Beams, beam => beam.Id);
        Springs = Array.ConvertAll(model.Springs, spring => spring.Id);
        Bushes = Array.ConvertAll(model.Bushes, bush => bush.Id);
        Links = Array.ConvertAll(model.RigidLinks, link => link.Id);
        Spreaders = Array.ConvertAll(model.Spreaders, spreader => spreader.Id);
        Masses = Array.ConvertAll(model.Masses, mass => mass.Id);
        NodeMasses = Array.ConvertAll(model.NodeMasses, mass => mass.Id);
        ScalarMasses = Array.ConvertAll(model.ScalarMasses, mass => mass.Id);
        ShellSections = Array.ConvertAll(model.ShellSections, section => section.Id);
        BeamSections = Array.ConvertAll(model.BeamSections, section => section.Id);
        BushSections = new int[Bushes.Length];
        MakeUnique(Nodes);
        MakeUnique(Shells, Beams, Springs, Bushes, Links, Spreaders, Masses, NodeMasses, ScalarMasses);
        MakeUnique(ShellSections, BeamSections, BushSections);
    }

    public int[] Nodes { get; }

    public int[] Shells { get; }

    public int[] Beams { get; }

    public int[] Springs { get; }

    public int[] Bushes { get; }

    public int[] Links { get; }

    public int[] Spreaders { get; }

    public int[] Masses { get; }

    public int[] NodeMasses { get; }

    public int[] ScalarMasses { get; }

    public int[] ShellSections { get; }

    public int[] BeamSections { get; }

    public int[] BushSections { get; }

    /// <summary>The first to have an id keeps it; the others take free ones, from above the highest if there is room.</summary>
    private static void MakeUnique(params int[][] series)
    {
        int highest = Math.Clamp(series.Max(ids => ids.Length == 0 ? 0 : ids.Max()), 0, Largest), count = series.Sum(ids => ids.Length);
        var taken = new BitArray(highest + count + 1);
        foreach (int[] ids in series)
        {
            for (int item = 0; item < ids.Length; item++)
            {
                if (ids[item] is < 1 or > Largest || taken[ids[item]]) ids[item] = 0;
                else taken[ids[item]] = true;
            }
        }

        int next = highest + count <= Largest ? highest + 1 : 1;
        foreach (int[] ids in series)
        {
            for (int item = 0; item < ids.Length; item++)
            {
                while (ids[item] == 0 && taken[next]) next++;
                if (ids[item] == 0) ids[item] = next++;
            }
        }
    }
}
