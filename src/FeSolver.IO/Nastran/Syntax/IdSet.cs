namespace FeSolver.IO.Nastran.Syntax;

/// <summary>The ids from <paramref name="First"/> to <paramref name="Last"/>, both included.</summary>
internal readonly record struct IdRange(int First, int Last);

/// <summary>What a set's ids stand for. Only SET3 says.</summary>
internal enum SetKind { Unstated, Nodes, Elements, Properties }

/// <summary>A set of ids, kept as ranges so that "1 THRU 99999999" costs nothing.</summary>
internal sealed class IdSet
{
    private readonly List<int> firsts = [];
    private readonly List<int> lasts = [];

    public IdSet(IEnumerable<IdRange> ranges, SetKind kind = SetKind.Unstated, Origin origin = default)
    {
        (Kind, Origin) = (kind, origin);
        foreach (var (first, last) in ranges.OrderBy(range => range.First))
        {
            if (lasts.Count > 0 && first <= lasts[^1])
            {
                lasts[^1] = Math.Max(lasts[^1], last);
                continue;
            }

            firsts.Add(first);
            lasts.Add(last);
        }
    }

    public SetKind Kind { get; }

    public Origin Origin { get; }

    public bool Contains(int id)
    {
        int at = firsts.BinarySearch(id);
        return at >= 0 || (~at > 0 && id <= lasts[~at - 1]);
    }
}
