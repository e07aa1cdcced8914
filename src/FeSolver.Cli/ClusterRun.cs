using System.Text.RegularExpressions;
using FeSolver.Cli.Running;
using FeSolver.Sparse.Petsc;

namespace FeSolver.Cli;

/// <summary>What <c>--solver petsc</c> adds to the command line: PETSc's own options, and one ending for all ranks.</summary>
internal static partial class ClusterRun
{
    /// <summary>Takes out options such as <c>-mat_mumps_icntl_4 2</c>, and all that follows <c>--</c>, if PETSc is asked for.</summary>
    public static (string[] Ours, string[] Petsc) SplitOptions(string[] arguments)
    {
        if (!AsksForPetsc().IsMatch(string.Join('\n', arguments))) return (arguments, []);
        List<string> ours = [], petsc = [];
        bool takesValue = false, rest = false;
        foreach (string word in arguments)
        {
            rest |= word == "--";
            bool isOption = PetscOption().IsMatch(word), isValue = takesValue && !AnyOption().IsMatch(word);
            if (word != "--") (rest || isOption || isValue ? petsc : ours).Add(word);
            takesValue = isOption;
        }

        return ([.. ours], [.. petsc]);
    }

    /// <summary>Ends this rank with the status of the first that failed. That one alone reports, since most faults strike them all.</summary>
    public static ExitStatus End(Cluster cluster, ExitStatus status, Exception? failure, Action report)
    {
        if (failure is PetscException)
        {
            report();
            cluster.Abort((int)status);
        }

        var first = failure is RankFailedException other ? (Rank: -1, other.Status) : cluster.Meet((int)status);
        if (first.Rank == cluster.Rank) report();
        cluster.Dispose();
        return (ExitStatus)first.Status;
    }

    [GeneratedRegex(@"^--solver[\n=:]petsc$", RegexOptions.Multiline | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex AsksForPetsc();

    [GeneratedRegex("^-[a-z][a-z0-9_]{2,}$")]
    private static partial Regex PetscOption();

    [GeneratedRegex("^-[-a-z]")]
    private static partial Regex AnyOption();
}
