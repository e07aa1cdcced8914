using FeSolver.Fem.Sections;
using FeSolver.IO.Nastran.Syntax;

namespace FeSolver.IO.Nastran.Bulk;

/// <summary>The cross-sections of the cards that give their constants: PROD, CONROD, PTUBE, PBAR and PBEAM.</summary>
internal static class GivenSections
{
    private const int Line = 8, Constants = 6;

    /// <param name="first">The field of A, which J, C and NSM follow.</param>
    public static SectionProperties Rod(Card card, int first)
    {
        double torsion = card.NotNegative(first + 1);
        return new(card.NotNegative(first), 0, 0, torsion)
        {
            StressPerTorque = torsion > 0 ? Math.Abs(card.Real(first + 2)) / torsion : 0,
            AddedMass = card.Real(first + 3),
        };
    }

    public static SectionProperties Tube(Card card)
    {
        double radius = card.Positive(2) / 2, wall = card.NotNegative(3);
        if (wall > radius) wall = card.Expected(3, "a wall of at most half the diameter");
        if (card.Real(5) != 2 * radius) card.Refuse(5, "a taper (OD2)");
        return SectionShapes.Tube(radius, wall == 0 ? 0 : radius - wall) with { InertiaY = 0, InertiaZ = 0, AddedMass = card.Real(4) };
    }

    public static SectionProperties Bar(Card card) => Checked(card, new(card.Real(2), card.Real(3), card.Real(4), card.Real(5))
    {
        AddedMass = card.Real(6),
        StressPoints = Points(Reals(card, Line, Line)),
        ShearFactorY = card.NotNegative(16),
        ShearFactorZ = card.NotNegative(17),
        InertiaYZ = card.Real(18),
    });

    /// <returns>End A, then any further stations.</returns>
    public static SectionStation[] Beam(Card card, DeckPurpose purpose)
    {
        // End A's line of stress points may be left out before a station, and a station has one only after YES.
        bool hasPoints = !card.IsWord(Line);
        var table = new StationTable([.. Reals(card, 2, Constants), .. hasPoints ? Reals(card, Line, Line) : new double[Line]]);
        int at = hasPoints ? 2 * Line : Line;
        for (; card.IsWord(at) && table.Count <= 11; at += hasPoints ? 2 * Line : Line)
        {
            hasPoints = card.Choice(at, "NO", "YES", "YESA") == "YES" && !card.IsWord(at + Line);
            table.Add(card.RequiredReal(at + 1), card, at + 2, hasPoints ? Constants + Line : Constants);
        }

        card.Refuse(at + 2, "shear relief (S1)");
        card.Refuse(at + 3, "shear relief (S2)");
        for (int end = 0; end < 2 && purpose == DeckPurpose.Vibration; end++) card.Refuse(at + 4 + end, "non-structural inertia (NSI)");
        card.ExpectEmpty(at + 2 * Line, card.Count);
        SectionPoint Point(int field, SectionPoint blank) => new(card.Real(field, blank.Y), card.Real(field + 1, blank.Z));
        SectionPoint centroidA = Point(at + 12, default), centroidB = Point(at + 14, centroidA);
        SectionPoint massA = Point(at + 8, default), massB = Point(at + 10, massA);
        var rows = table.Complete(card);
        if (rows.Count == 1 && centroidA != centroidB) rows.Add((1, rows[0].Values));
        if (rows.Exists(row => row.Values[5] != 0) && (massA, massB) != default && (massA, massB) != (centroidA, centroidB))
            card.Fail("non-structural mass away from the neutral axis (M1, M2) is not supported; use CONM2 with an offset");
        return
        [
            .. rows.Select(row => new SectionStation(row.Position, Checked(card, new(row.Values[0], row.Values[1], row.Values[2], row.Values[4])
            {
                InertiaYZ = row.Values[3],
                AddedMass = row.Values[5],
                StressPoints = Points(row.Values[Constants..]),
                ShearFactorY = card.NotNegative(at, 1),
                ShearFactorZ = card.NotNegative(at + 1, 1),
                Centroid = centroidA + (centroidB - centroidA) * row.Position,
            }))),
        ];
    }

    private static double[] Reals(Card card, int first, int count)
    {
        var values = new double[count];
        for (int index = 0; index < count; index++) values[index] = card.Real(first + index);
        return values;
    }

    private static SectionPoint[] Points(double[] values) =>
        Array.TrueForAll(values, value => value == 0) ? []
        : [new(values[0], values[1]), new(values[2], values[3]), new(values[4], values[5]), new(values[6], values[7])];

    private static SectionProperties Checked(Card card, SectionProperties section)
    {
        if (section.Area < 0 || section.InertiaZ < 0 || section.InertiaY < 0 || section.Torsion < 0)
            card.Fail("A, I1, I2 or J is negative; give values of zero or more");
        else if (section.InertiaYZ != 0 && section.InertiaYZ * section.InertiaYZ >= section.InertiaY * section.InertiaZ)
            card.Fail("no section has so large an I12; its square must be below I1 times I2");
        return section;
    }
}
