using System.Text;
using FeSolver.IO.Nastran.Syntax;

namespace FeSolver.IO.Nastran.Bulk;

/// <summary>The PARAMs that bear on the answer. One in the case control overrides one in the bulk data.</summary>
internal sealed class Parameters
{
    private readonly BulkData bulk;
    private readonly Dictionary<string, Setting> settings = [];

    public Parameters(BulkData bulk)
    {
        this.bulk = bulk;
        bulk.Add("PARAM", "N V1 ...", card => Set(card.Word(0), card.Word(card.IsBlank(1) ? 2 : 1), card.Origin, inCaseControl: false));
    }

    public bool AutoSpc { get; private set; } = true;

    /// <summary>WTMASS, which turns the deck's densities and masses into true mass.</summary>
    public double MassFactor { get; private set; } = 1;

    /// <summary>COUPMASS, which asks for consistent mass in place of lumped.</summary>
    public bool CoupledMass { get; private set; }

    public void Set(string name, string value, Origin origin, bool inCaseControl)
    {
        bool isNumber = Numbers.TryReal(Encoding.UTF8.GetBytes(value), out double number);
        switch (name)
        {
            case "AUTOSPC" when value is "YES" or "Y" or "NO" or "N" or "":
                if (Takes(name, value is ['N', ..] ? 0 : 1, origin, inCaseControl)) AutoSpc = value is not ['N', ..];
                break;
            case "WTMASS" when isNumber && number > 0:
                if (Takes(name, number, origin, inCaseControl)) MassFactor = number;
                break;
            case "COUPMASS" when bulk.Purpose == DeckPurpose.Vibration:
                if (!isNumber) bulk.Log.Error(origin, $"PARAM COUPMASS is '{Bytes.Show(value)}'; write 1 for consistent mass, or -1 for lumped");
                else if (Takes(name, number > 0 ? 1 : 0, origin, inCaseControl)) CoupledMass = number > 0;
                break;
            case "AUTOSPC" or "WTMASS":
                string wanted = name == "WTMASS" ? "a number above zero" : "YES or NO";
                bulk.Log.Error(origin, $"PARAM {name} is '{Bytes.Show(value)}'; write {wanted}");
                break;
            case "INREL" when (!isNumber || number != 0) && bulk.Purpose != DeckPurpose.Vibration:
                bulk.Log.Error(origin, "inertia relief (PARAM INREL) is not supported, and would change the answer; hold the model with SPC1");
                break;
            case "CK1" or "CK3" or "CM1" or "CP1" when number != 1:
                bulk.Log.Error(origin, $"PARAM {name} is not supported, and would change the answer; scale the materials or the loads instead");
                break;
            case not [>= 'A' and <= 'Z', ..]:
            case var _ when name.Contains(' ') || (name.Length > 6 && name.StartsWith("WTMASS", StringComparison.Ordinal)):
                bulk.Log.Error(origin, $"PARAM has the name '{Bytes.Show(name)}'; check the columns, or separate the fields by commas");
                break;
            default:
                bulk.Unread.Ignore("PARAM", origin);
                break;
        }
    }

    private bool Takes(string name, double value, Origin origin, bool inCaseControl)
    {
        if (settings.TryAdd(name, new(value, inCaseControl))) return true;
        if (settings[name].InCaseControl == inCaseControl && settings[name].Value != value)
            bulk.Log.Error(origin, $"{name} is given two values; keep one for the whole deck");
        return false;
    }

    private sealed record Setting(double Value, bool InCaseControl);
}
