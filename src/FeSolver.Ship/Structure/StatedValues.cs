using FeSolver.Ship.Wording;
using static System.FormattableString;

namespace FeSolver.Ship.Structure;

/// <summary>Puts the user's values in place of those that were found, and warns where they claim more than the structure gives.</summary>
internal sealed class StatedValues(ShipModel model, Member[] members, DiagnosticLog log)
{
    /// <summary>Brackets may shorten a span to this share of the length between its supports.</summary>
    private const double Shortest = 0.7;

    private readonly HashSet<Origin> warned = [];

    public MemberSpan[] On(MemberSpan[] spans)
    {
        CheckNames(model.SpanOverrides, Array.ConvertAll(spans, span => span.Name));
        return Array.ConvertAll(spans, found =>
        {
            var group = members[found.Member].Group;
            var overrides = model.SpanOverrides.Where(own => own.Names(found.Name)).Prepend(group.Override).OfType<SpanOverride>().ToList();
            var stated = overrides.Aggregate(found, (span, own) => span.With(own));
            Origin Setter(Predicate<SpanOverride> sets) => overrides.FindLast(sets) is { } own && !ReferenceEquals(own, group.Override) ? own.Origin : group.Origin;

            if (found.IsBacked) return stated;
            if (stated.Length < Shortest * found.Length)
                Warn(Setter(own => own.Length != null), Invariant($"'{found.Name}' is given a span of {stated.Length:0} mm, but its supports are {found.Length:0} mm apart"));
            else if (Lack(found.Ends, stated.Ends) is { } lack)
                Warn(Setter(own => own.Ends != null), $"'{found.Name}' is given {Spelling.Of(stated.Ends)} ends, but {lack}");
            return stated;
        });
    }

    public Panel[] On(Panel[] panels)
    {
        CheckNames(model.PanelOverrides, Array.ConvertAll(panels, panel => panel.Name));
        return Array.ConvertAll(panels, found =>
        {
            var overrides = Array.FindAll(model.PanelOverrides, own => own.Names(found.Name));
            var stated = overrides.Aggregate(found, (panel, own) => panel.With(own));
            if (stated.ShortSide < Shortest * found.ShortSide)
                Warn(overrides[^1].Origin, Invariant($"'{found.Name}' is given a short side of {stated.ShortSide:0} mm, but its held edges are {found.ShortSide:0} mm apart"));
            return stated;
        });
    }

    private static string? Lack(EndCondition found, EndCondition stated) => (found, stated) switch
    {
        (EndCondition.Cantilever, not EndCondition.Cantilever) => "nothing holds one of them",
        (EndCondition.SimplySupported, < EndCondition.Cantilever) => "nothing stops either turning",
        (EndCondition.ClampedPinned, < EndCondition.ClampedPinned) => "nothing stops one of them turning",
        _ => null,
    };

    private void Warn(Origin origin, string contradiction)
    {
        if (warned.Add(origin)) log.Warn(origin, $"{contradiction}; the file's value is used");
    }

    private void CheckNames(IEnumerable<ItemOverride> overrides, string[] names)
    {
        foreach (var own in overrides.Where(own => !Array.Exists(names, own.Names)))
        {
            string? likest = names.MaxBy(known => known.AsSpan().CommonPrefixLength(own.Name));
            log.Error(own.Origin, $"no name here starts with '{own.Name}'; write one like '{likest}'");
        }
    }
}
