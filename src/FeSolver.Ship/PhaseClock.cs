using System.Diagnostics;

namespace FeSolver.Ship;

/// <summary>Wall-clock seconds of a run, by phase.</summary>
internal sealed class PhaseClock
{
    private readonly Stopwatch watch = Stopwatch.StartNew();
    private readonly OrderedDictionary<string, double> seconds = new()
    {
        ["read"] = 0,
        ["mesh"] = 0,
        ["assemble"] = 0,
        ["order"] = 0,
        ["factor"] = 0,
        ["solve"] = 0,
        ["recover"] = 0,
        ["check"] = 0,
        ["write"] = 0,
    };

    public IEnumerable<KeyValuePair<string, double>> Phases => seconds;

    public double Total => watch.Elapsed.TotalSeconds;

    public void Add(string phase, double time) => seconds[phase] = seconds.GetValueOrDefault(phase) + time;

    public T Time<T>(string phase, Func<T> work)
    {
        double start = Total;
        var result = work();
        Add(phase, Total - start);
        return result;
    }
}
