using System.Globalization;
using System.Text;
using FeSolver.IO.ModelFile;
using FeSolver.Studies.Midship;
using static System.FormattableString;

namespace FeSolver.IO.Midship;

/// <summary>Writes a model file of the port half of one hold, at net thickness, bent by the design moments.</summary>
internal sealed class HoldFile(MidshipSection section, MidshipDesign design, Hold hold)
{
    private const int ElementsAcross = 40;

    private readonly StringBuilder text = new();

    public static string Text(string title, MidshipSection section, MidshipDesign design, Hold hold) => new HoldFile(section, design, hold).Write(title);

    /// <summary>Says that the model's stiffeners are not the design's own; null if they are.</summary>
    public static string? Rounding(Hold hold) => hold.IsScaled
        ? Invariant($"whole numbers of stiffeners would change the deck's or the bottom's stress by {100 * hold.RoundingEffect:+0.0;-0.0}%, ")
            + "so hold.yaml scales them to the design's area; choose spacings that divide the upper panels"
        : null;

    private static string Pair(Vec2 point) => Invariant($"{point.X + 0.0:0.###}, {point.Y + 0.0:0.###}");

    private static string LocationOf(SectionPanel panel) => panel.Type switch
    {
        PanelType.Keel or PanelType.Bottom or PanelType.Side => "side",
        PanelType.StrengthDeck => "weather-deck",
        _ => panel.IsLevel ? "interior-deck" : "bulkhead",
    };

    private void Line(FormattableString line) => text.Append(line.ToString(CultureInfo.InvariantCulture)).Append('\n');

    private string Write(string title)
    {
        var (ship, rules) = (section.Problem.Ship, section.Rules);
        Line($"# The port half of one hold at net thickness, written by 'fesolver midship'. The section at FR0 stays plane.");
        if (hold.IsScaled) Line($"# The stiffeners are scaled, so that each panel has the area that its spacing gives.");
        Line($"format: 1\nname: {DesignFile.Scalar($"{title}: one hold")}\nframes: {{spacing: {design.FrameSpacing}}}");
        Line($"materials:\n  steel: {{like: S235, young: {rules.Young} MPa, density: {1e12 * ship.Density:0.#} kg/m3,");
        Line($"          yield: {rules.Yield} MPa, yield_welded: {rules.Yield} MPa, ultimate: {Math.Max(400, 1.3 * rules.Yield):0} MPa}}");
        Line($"mesh: {{size: {Math.Min(ship.Breadth / ElementsAcross, design.FrameSpacing / 2):0}}}\nplates:");
        foreach (var strake in hold.Strakes) WritePanel(strake);
        foreach (var (index, cell) in section.Layout.Cells.Index()) WriteWebs(index + 1, cell);

        var keel = section.Panels.SelectMany(panel => panel.Ends).MinBy(end => (end.X, end.Y));
        Line($"supports:\n  - {{y: 0, fix: symmetry, halved: true}}\n  - {{x: FR0, fix: symmetry}}\n  - {{at: [FR0, {Pair(keel)}], fix: [uz]}}");
        Line($"load_cases:");
        WriteBending();
        Line($"  - {{name: sagging, combine: {{hogging: {-section.Girder.Sagging / section.Girder.Hogging}}}}}");
        return text.ToString();
    }

    private void WritePanel(HoldStrake strake)
    {
        var panel = strake.Panel;
        Line($"  - name: {DesignFile.Scalar(panel.Name)}\n    x: [FR0, FR{hold.Frames}]\n    section: [[{Pair(panel.From)}], [{Pair(panel.To)}]]");
        Line($"    thickness: {strake.Thickness}\n    material: steel\n    location: {LocationOf(panel)}");
        if (strake.Stiffeners.Length == 0) return;
        Line($"    members:\n      - name: {DesignFile.Scalar($"{panel.Name} longitudinals")}");
        Line($"        profile: {ProfileText.Format(strake.Profile!)}");
        Line($"        rank: secondary\n        side: [0, {Pair(strake.Side)}]\n        flange: [0, {Pair(strake.Flange)}]\n        along: x");
        Line($"        through: [{string.Join(", ", strake.Stiffeners.Select(point => $"[FR1, {Pair(point)}]"))}]");
    }

    private void WriteWebs(int number, SectionCell cell)
    {
        if (hold.WebIn(cell) is not { } web) return;
        for (int frame = 1; frame < hold.Frames; frame++)
        {
            string corners = string.Join(", ", cell.Ring.Select(point => Invariant($"[FR{frame}, {Pair(point)}]")));
            Line($"  - {{name: web {number} FR{frame}, thickness: {web.Web:0.##}, material: steel, location: bulkhead, corners: [{corners}]}}");
        }
    }

    private void WriteBending()
    {
        Line($"  - name: hogging   # {section.Girder.Hogging / 1e6:0} kNm on the whole ship\n    symmetric: true\n    loads:");
        foreach (var (fibre, force) in hold.EndForces())
        {
            var arm = fibre.Centre - fibre.From;
            if (fibre.From != fibre.To)
                Line($"      - {{force: [{force:0.###} N, 0, 0], from: [FR{hold.Frames}, {Pair(fibre.From)}], to: [FR{hold.Frames}, {Pair(fibre.To)}]}}");
            else
                Line($"      - {{force: [{force:0.###} N, 0, 0], moment: [0, {force * arm.Y:0} Nmm, {-force * arm.X:0} Nmm], at: [FR{hold.Frames}, {Pair(fibre.From)}]}}");
        }
    }
}
