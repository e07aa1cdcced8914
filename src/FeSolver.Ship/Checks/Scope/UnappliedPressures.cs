using FeSolver.Ship.Checks.Items;
using FeSolver.Ship.Checks.Recovery;
using FeSolver.Ship.Loading;
using FeSolver.Ship.Meshing;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Verdicts;

namespace FeSolver.Ship.Checks.Scope;

/// <summary>
/// Finds the plating that no case presses as hard as a rule does. It reads the pressures that were solved, so one typed by hand counts
/// as <c>pressure: rule</c> does. The plating's pressure is the highest of the ranks', and so stands for its members' too.
/// </summary>
internal sealed class UnappliedPressures(CheckSubject subject, IRuleSet rule, StructureMesh? source)
{
    /// <summary>A pressure that was rounded to three figures still counts as the rule's.</summary>
    private const double Enough = 0.995;

    private readonly MeshTopology mesh = subject.Mesh;
    private readonly Plating? plating = source == null ? null : new(source);

    /// <summary>A deck's loads are its author's, unless its check file gives the vessel that the rules' pressures follow from.</summary>
    public static IEnumerable<Omission> Of(CheckSubject subject, IRuleSet[] rules, StructureMesh? source) => rules
        .Where(rule => rule is not NoRule && (source != null || rule.HasVessel))
        .SelectMany(rule => new UnappliedPressures(subject, rule, source).Find());

    private IEnumerable<Omission> Find()
    {
        double[] highest = HighestPressures();
        string advice = source != null ? "add '{pressure: rule, plate: ...}' to a load case" : "add a subcase with that pressure";
        foreach (var part in subject.Items.Where(item => item is { Role: Role.Plating, Gap: null } && !IsBracket(item)).GroupBy(item => item.Part))
        {
            var shells = part.SelectMany(item => item.Elements.Where(mesh.IsShell), (item, shell) => (Item: item, Shell: shell, Required: Required(item, shell))).ToList();
            bool IsPressed(int shell, RuleValue required) => highest[shell] >= Enough * required.Value;

            // A load that ends inside a shell is put on its nodes, so a shell between pressed ones counts as pressed.
            var pressedNodes = shells.Where(each => IsPressed(each.Shell, each.Required)).SelectMany(each => mesh.Nodes(each.Shell)).ToHashSet();
            foreach (var (item, _, required) in shells.Where(each => !mesh.Nodes(each.Shell).All(pressedNodes.Contains)).DistinctBy(each => each.Item.Name))
            {
                // Where a case asked the rule for a pressure and got none, that case's rows say so.
                if (!required.IsKnown && Array.Exists(subject.Scopes, scope => scope.Rule == rule.Name && scope.Uncovered.Any(gap => gap.Plate == item.Plate))) continue;
                string reason = required.IsKnown ? $"no case puts the rule's design pressure on all of this plate and its members; {advice}" : required.Note;
                yield return new(item, CheckNames.RulePressure, reason) { Rule = rule.Name };
            }
        }
    }

    private bool IsBracket(CheckItem item) => source?.Structure.Model.Plates[item.Plate] is { IsSupporting: false, Location: Location.Bulkhead };

    // A panel across two zones takes the more exposed one's name, but each of its shells its own zone's pressure.
    private RuleValue Required(CheckItem item, int shell)
    {
        var centre = mesh.Centre(shell) * subject.Millimetre;
        var place = item.Place with { At = centre };
        if (source != null && !IsOverridden(item)) place = place with { Location = plating!.LocationAt(source.ShellOwners[shell].Index, centre) };
        return rule.Pressure(Role.Plating, place);
    }

    private bool IsOverridden(CheckItem item) => Array.Exists(source!.Structure.Model.PanelOverrides, own => own.Location != null && own.Names(item.Name));

    // On each shell, in MPa and from either side, in any case that judges plating under this rule.
    private double[] HighestPressures()
    {
        var (highest, net) = (new double[mesh.ShellCount], new double[mesh.ShellCount]);
        foreach (var loadCase in subject.Model.Cases.Where((_, index) => subject.Scopes[index].Judges(rule.Name, Role.Plating)))
        {
            Array.Clear(net);
            foreach (var (term, factor) in ElementStresses.Terms(subject.Model, loadCase))
            {
                foreach (var pressure in term.Pressures) net[pressure.Shell] += factor * AlongNormal(pressure);
            }

            for (int shell = 0; shell < net.Length; shell++) highest[shell] = Math.Max(highest[shell], Math.Abs(net[shell]) * subject.Megapascal);
        }

        return highest;
    }

    private double AlongNormal(Pressure pressure)
    {
        double corners = pressure.A + pressure.B + pressure.C;
        double mean = mesh.CornerCount(pressure.Shell) == 3 ? corners / 3 : (corners + pressure.D) / 4;
        return pressure.Direction == default ? mean : mean * pressure.Direction.Dot(mesh.Normal(pressure.Shell));
    }
}
