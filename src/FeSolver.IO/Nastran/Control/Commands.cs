namespace FeSolver.IO.Nastran.Control;

internal enum CommandUse
{
    Read,

    /// <summary>Asks for output, or has no bearing on a static answer.</summary>
    Ignored,

    /// <summary>Marks a subcase as another kind of analysis.</summary>
    OtherAnalysis,

    Refused,
}

internal sealed record Command(string Name, CommandUse Use);

/// <summary>The case-control commands that are known. Any other is refused.</summary>
internal static class Commands
{
    public static IReadOnlyList<Command> All { get; } =
    [
        .. Of(CommandUse.Read, "SUBCASE SUBCOM SUBSEQ LOAD SPC MPC NSM TITLE SUBTITLE LABEL SET PARAM AUTOSPC ANALYSIS TEMPERATURE OUTPUT STATSUB"),
        .. Of(CommandUse.OtherAnalysis, "METHOD CMETHOD DLOAD FREQUENCY TSTEP TSTEPNL NLPARM NLSTEP TRIM FMETHOD DIVERG GUST RANDOM"),
        .. Of(CommandUse.Ignored, "DISPLACEMENT VECTOR VELOCITY ACCELERATION SPCFORCES MPCFORCES OLOAD FORCE ELFORCE STRESS ELSTRESS "
            + "STRAIN ELSTRAIN GPFORCE GPSTRESS GPSTRAIN STRFIELD ESE EKE EDE GPKE ELSDCON GPSDCON ELSUM ELDATA EQUILIBRIUM ECHO ECHOON "
            + "ECHOOFF LINE MAXLINES PAGE MAXMIN GROUNDCHECK WEIGHTCHECK MEFFMASS SVECTOR SDISPLACEMENT NLSTRESS NLLOAD CSTRESS CSTRAIN "
            + "CFAILURE SRATIO THERMAL FLUX SEALL SUPER RESVEC SDAMPING OFREQUENCY OTIME OMODES MODESELECT IC LOADSET RIGID SMETHOD "
            + "POST PLOTID SURFACE VOLUME SETS MONITOR AEROF APRESSURE AECONFIG AESYMXY AESYMXZ DESOBJ DESSUB DESGLB DESVAR DRSPAN DSAPRT "
            + "BCRESULTS BGRESULTS BOUTPUT B2GG B2PP K42GG K2PP M2PP HDF5OUT"),
        .. Of(CommandUse.Refused, "DEFORM SUPORT1 K2GG M2GG P2G BCONTACT BCSET BGSET BOLTLD CLOAD MFLUID "
            + "AXISYMMETRIC DSYM HARMONICS SYM SYMCOM SYMSEQ REPCASE STEP EXTSEOUT"),
    ];

    /// <summary>Executive statements that alter the solution or bring in data from elsewhere. The rest are ignored.</summary>
    public static IReadOnlyList<string> RefusedExecutive { get; } = ["ALTER", "MALTER", "COMPILE", "RESTART", "DBLOCATE"];

    public static Command? Find(Statement statement) =>
        All.FirstOrDefault(command => command.Name == statement.Keyword) ?? All.FirstOrDefault(command => statement.Is(command.Name))
        ?? (statement.Keyword == "DISPLACEMENTS" ? new("DISPLACEMENT", CommandUse.Ignored) : null);

    private static IEnumerable<Command> Of(CommandUse use, string names) => names.Split(' ').Select(name => new Command(name, use));
}
