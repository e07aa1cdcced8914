using CsCheck;
using FeSolver.Fem.Geometry;

namespace FeSolver.Fem.Tests.Geometry;

public class ConnectivityTests
{
    private const int Count = 30;
    private static readonly Gen<int> Item = Gen.Int[0, Count - 1];

    [Fact]
    public void Each_item_finds_the_lowest_that_it_is_joined_to() => Gen.Select(Item, Item).Array[0, Count].Each(pairs =>
    {
        var sets = new DisjointSets(Count);
        int[] lowest = [.. Enumerable.Range(0, Count)];
        foreach (var (a, b) in pairs)
        {
            sets.Union(a, b);
            lowest.AsSpan().Replace(Math.Max(lowest[a], lowest[b]), Math.Min(lowest[a], lowest[b]));
        }

        Assert.Equal(lowest, Enumerable.Range(0, Count).Select(sets.Find));
    }, count: 50);

    [Fact]
    public void Each_node_lists_its_elements_in_rising_order() => Item.ArrayUnique[0, 4].Array[0, 40].Each(elements =>
    {
        var around = new NodeAdjacency(Count, elements.Length, (element, _) => elements[element]);
        for (int node = 0; node < Count; node++)
        {
            var expected = Enumerable.Range(0, elements.Length).Where(element => elements[element].Contains(node));
            Assert.Equal(expected, around[node].ToArray());
        }
    }, count: 50);
}
