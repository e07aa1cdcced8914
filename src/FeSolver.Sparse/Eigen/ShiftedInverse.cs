using FeSolver.Sparse.Kernels;
using FeSolver.Sparse.Numeric;
using FeSolver.Sparse.Storage;

namespace FeSolver.Sparse.Eigen;

/// <summary>
/// The operator inv(L) B inv(L'), where L L' = K - shift B. It is symmetric whatever B is, and its eigenvalues are
/// 1 / (λ - shift), so the largest belong to the lowest λ above the shift (Ericsson and Ruhe, 1980).
/// </summary>
internal sealed class ShiftedInverse(EigenProblem problem, AssembledMatrix b, CholeskyFactor factor, Kernel kernel, Team team)
{
    private bool isFactored;

    public double Shift { get; private set; } = problem.Floor;

    public int Factorisations { get; private set; }

    /// <summary>The λ of one of the operator's eigenvalues; infinite for one that is not above the shift.</summary>
    public double Eigenvalue(double inverse) => inverse > 0 ? Shift + 1 / inverse : double.PositiveInfinity;

    /// <summary>False, and the shift stays, if an eigenvalue lies below the new one.</summary>
    public bool TryShift(double shift)
    {
        try
        {
            Factor(shift);
            return true;
        }
        catch (SingularMatrixException)
        {
            return false;
        }
    }

    /// <summary>The eigenvalues between the floor and a limit, up to a count.</summary>
    public int CountBelow(double limit, int most)
    {
        isFactored = false;
        Factorisations++;
        return factor.CountNegative(problem.Shifted(limit), most);
    }

    /// <summary>Overwrites the operator's vectors with the problem's.</summary>
    public void ToProblem(VectorBlock block) => Factored().Back(block, team);

    /// <summary>The rest of the operator, on the problem's vectors.</summary>
    public void FromProblem(VectorBlock block, VectorBlock result)
    {
        b.Multiply(block, result, kernel, team);
        Factored().Forward(result, team);
    }

    // A count, or a shift that failed, has used the factor's memory. The same factor is made again, to the bit.
    private CholeskyFactor Factored()
    {
        if (!isFactored) Factor(Shift);
        return factor;
    }

    private void Factor(double shift)
    {
        isFactored = false;
        Factorisations++;
        factor.Refactor(problem.Shifted(shift));
        (Shift, isFactored) = (shift, true);
    }
}
