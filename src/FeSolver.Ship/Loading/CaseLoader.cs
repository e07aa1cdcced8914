using FeSolver.Ship.Rules;
using FeSolver.Ship.Structure;

namespace FeSolver.Ship.Loading;

/// <summary>What each load of a design case means. A subclass puts it on a mesh or on a grillage.</summary>
/// <typeparam name="TSum">Gathers the loads of one case.</typeparam>
internal abstract class CaseLoader<TSum>(ShipStructure structure, PatchShapes shapes, IReadOnlyList<IRuleSet> rules, DiagnosticLog log)
{
    private readonly LoadSymmetry symmetry = new(structure, shapes, log);
    private readonly Liquids liquids = new(structure, shapes, log);

    protected ShipStructure Structure => structure;

    protected PatchShapes Shapes => shapes;

    /// <summary>Adds a case's loads to the sum. Faults go to the log.</summary>
    /// <returns>The case's scope, with the places where its rule gave no pressure.</returns>
    public CaseScope Load(CaseVariant variant, TSum sum)
    {
        List<Uncovered> uncovered = [];
        foreach (var (design, factor) in variant.Terms) Add(design, factor, variant, uncovered, sum);
        return variant.Scope with { Uncovered = [.. uncovered.Distinct()], Asymmetry = symmetry.Asymmetry(variant) };
    }

    protected abstract void LoadStructure(AccelerationField field, double factor, TSum sum);

    /// <summary>False if the patch covers nothing, as for <see cref="Weigh"/> and <see cref="Spread"/>.</summary>
    /// <param name="pressure">Along a facet's normal, at a location and a point.</param>
    protected abstract bool Press(SurfaceLoad load, Patch patch, Func<int, Location, Vec3, double> pressure, TSum sum);

    /// <param name="weight">Of a mass at a point.</param>
    protected abstract bool Weigh(AreaMass mass, Func<double, Vec3, Vec3> weight, TSum sum);

    /// <summary>Shares a load over a patch as <see cref="RigidShare"/> does.</summary>
    /// <param name="at">Null for the patch's centre.</param>
    /// <param name="mirrors">The planes of symmetry that the load lies on.</param>
    protected abstract bool Spread(Patch patch, Vec3? at, Func<Vec3, Vec3> force, Vec3 moment, SymmetryPlane[] mirrors, TSum sum);

    /// <summary>False if nothing is at the point.</summary>
    /// <param name="on">The plates that may take it; null for any plate or pillar.</param>
    protected abstract bool Put(Vec3 at, Patch? on, Vec3 force, Vec3 moment, TSum sum);

    /// <summary>Returns the length of the line that lies on no plate.</summary>
    protected abstract double Lay(Vec3 from, Vec3 to, Func<Vec3, Vec3> perLength, TSum sum);

    private static void Require(bool covers, Patch patch, Origin origin)
    {
        if (!covers) throw new InputException(origin, $"this load covers no part of '{string.Join("', '", patch.Plates)}'; check its coordinates");
    }

    private void Add(DesignCase design, double factor, CaseVariant variant, List<Uncovered> uncovered, TSum sum)
    {
        var field = AccelerationField.Of(design, rules, structure.Model.Vessel, log);
        LoadStructure(field, factor, sum);
        foreach (var load in design.Loads)
        {
            log.Attempt(() =>
            {
                if (load is AreaMass or PointLoad { Mass: not 0 } or LineLoad { Mass: not 0 } && !field.IsGiven)
                    throw new InputException(load.Origin, $"a mass is no load without an acceleration; add '- {{acceleration: [0, 0, -1 g]}}' to '{design.Name}'");
                var (mirrors, share) = symmetry.Cut(load);
                double scale = factor * share;
                Vec3 Weight(double mass, Vec3 at) => field.At(at) * (mass * scale);
                switch (load)
                {
                    case UniformPressure uniform: Push(uniform, (_, _, _) => factor * uniform.Pressure, sum); break;
                    case HydrostaticHead head: Flood(head, design, field, factor, sum); break;
                    case RulePressure design: Push(design, DesignPressure(design, variant, factor, uncovered), sum); break;
                    case AreaMass mass: Require(Weigh(mass, Weight, sum), mass.Patch, mass.Origin); break;
                    case PointLoad point: AddPoint(point, at => point.Force * scale + Weight(point.Mass, at), point.Moment * scale, mirrors, sum); break;
                    case LineLoad line: AddLine(line, at => line.Force * scale + Weight(line.Mass, at), sum); break;
                }
            });
        }
    }

    private void Flood(HydrostaticHead head, DesignCase design, AccelerationField field, double factor, TSum sum)
    {
        bool covers = false;
        foreach (var liquid in liquids.Of(head, design, field)) covers |= Push(head, liquid.Wetted, (_, _, at) => factor * liquid.PressureAt(at), sum);

        // A liquid may run off a plate altogether.
        Require(covers || shapes.Under(Liquids.StillWetted(head)).Any(shape => !shape.IsPane), head.Patch, head.Origin);
    }

    private Func<int, Location, Vec3, double> DesignPressure(RulePressure load, CaseVariant variant, double factor, List<Uncovered> uncovered)
    {
        var rule = variant.Rule!;
        HashSet<(int, Location, bool)> met = [];
        return (index, location, at) =>
        {
            var plate = structure.Model.Plates[index];
            var pressure = rule.Pressure(variant.Rank, Place.On(plate, location, at));
            if (met.Add((index, location, pressure.IsKnown)))
            {
                foreach (string assumption in pressure.IsKnown ? rule.Assumptions(location) : []) log.Warn(structure.Model.Origin, assumption);
                if (!pressure.IsKnown)
                {
                    uncovered.Add(new(index, location, pressure.Note));
                    log.Warn(load.Origin, $"{rule.Name} gives no pressure on '{plate.Name}' ({pressure.Note}); it is unloaded and not checked in that rule's cases");
                }
            }

            return pressure.IsKnown ? factor * pressure.Value : 0;
        };
    }

    private void Push(SurfaceLoad load, Func<int, Location, Vec3, double> pressure, TSum sum) =>
        Require(Push(load, load.Patch, pressure, sum), load.Patch, load.Origin);

    /// <summary>False if the patch covers nothing.</summary>
    /// <param name="pressure">On a plate, at a location and a point.</param>
    private bool Push(SurfaceLoad load, Patch patch, Func<int, Location, Vec3, double> pressure, TSum sum)
    {
        Dictionary<int, int> senses = [];
        double Signed(int facet, Location location, Vec3 at)
        {
            int plate = structure.Facets[facet].Plate;
            if (!senses.TryGetValue(plate, out int sense)) senses[plate] = sense = PressureSense.Of(structure, shapes, plate, load);
            return sense * pressure(plate, location, at) * shapes.Symmetry.ShareOfPlating(at, structure.Facets[facet].Normal);
        }

        return Press(load, patch, Signed, sum);
    }

    private void AddPoint(PointLoad load, Func<Vec3, Vec3> force, Vec3 moment, SymmetryPlane[] mirrors, TSum sum)
    {
        // A point on a plate that is named without a region is where the load bears; spreading it over the plate would hide its peak.
        if (load.At is { } point && (load.Patch == null || load.Patch.Region == Box.Everywhere))
        {
            if (Put(point, load.Patch, force(point), moment, sum)) return;
            if (load.Patch == null)
                throw new InputException(load.Origin, $"no structure is at {point}; move the load, or name the 'plate' and the region that it spreads over");
        }

        Require(Spread(load.Patch!, load.At, force, moment, mirrors, sum), load.Patch!, load.Origin);
    }

    private void AddLine(LineLoad line, Func<Vec3, Vec3> perLength, TSum sum)
    {
        double missed = Lay(line.From, line.To, perLength, sum);
        if (missed > 1e-6)
            throw new InputException(line.Origin, FormattableString.Invariant($"{Math.Ceiling(missed)} mm of this line load lies on no plate; keep it on the plating, clear of openings"));
    }
}
