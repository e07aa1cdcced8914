namespace FeSolver.Studies.Panels;

/// <summary>
/// The corrosion additions of steel hulls in mm, as Machado (IST, 2021) takes them from the IACS Common Structural Rules of 2021.
/// They are not confirmed against the rule's text.
/// </summary>
internal static class CorrosionAdditions
{
    public const string Bottom = "bottom", InnerBottom = "inner bottom", Side = "side", Bulkhead = "bulkhead", Deck = "deck";
    public const string BulkCarrier = "bulk carrier", Container = "container", Multipurpose = "multipurpose", Passenger = "passenger", Tanker = "tanker";

    private const double Step = 0.5, Reserve = 0.5;

    /// <summary>Each is null where the table has no value for this type of panel or ship.</summary>
    public static (double? Plate, double? Stiffener) Of(string panelType, string shipType)
    {
        // The plate's far face, and the faces on the stiffener's side.
        (double? Far, double? Near) faces = panelType switch
        {
            Bottom => (1, 1.7),
            InnerBottom => (shipType switch { BulkCarrier or Multipurpose => 2.4, Container or Passenger => 0.5, Tanker => 2.1, _ => null }, 1.7),
            Side => (1, 1.2),
            Bulkhead => (shipType is BulkCarrier or Multipurpose ? 1.2 : 1, 1.2),
            Deck => (1, 0.5),
            _ => (null, null),
        };
        return (Total(faces.Far + faces.Near), Total(2 * faces.Near));
    }

    private static double? Total(double? bothFaces) => bothFaces is { } sum ? Step * Math.Ceiling(sum / Step - 1e-9) + Reserve : null;
}
