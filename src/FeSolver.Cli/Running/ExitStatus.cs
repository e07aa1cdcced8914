namespace FeSolver.Cli.Running;

internal enum ExitStatus { Done = 0, CheckFailed = 1, BadInput = 2, Unsolvable = 3, Interrupted = 130 }
