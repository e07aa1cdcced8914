using System.Runtime.CompilerServices;
using FeSolver.IO.Formats.Text;

namespace FeSolver.IO.Nastran.Syntax;

/// <summary>Names a card in a message, after its text is gone.</summary>
internal readonly record struct CardTag(string Name, int Id, Origin Origin)
{
    public override string ToString() => $"{Name} {Id}";
}

/// <summary>A card's fields as values. A bad field is logged and read as a harmless value, so that reading goes on.</summary>
internal readonly struct Card(CardText text, CardLayout layout, DiagnosticLog log)
{
    /// <summary>What a bad id reads as. It has been reported, so nothing is said of references to it.</summary>
    public const int BadId = 0;

    public string Name => layout.Name;

    public Origin Origin => text.Origin;

    public int Count => text.Count;

    public string Label => text.Label;

    /// <summary>Reads the first field as the card's id.</summary>
    public CardTag Tag() => new(Name, Id(0), Origin);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsBlank(int field) => text[field].IsEmpty;

    /// <summary>Whether the fields from <paramref name="first"/> up to <paramref name="end"/> are all blank.</summary>
    public bool IsEmpty(int first, int end)
    {
        while (first < end && IsBlank(first)) first++;
        return first >= end;
    }

    /// <summary>Whether those fields hold nothing but blanks and zeros, with which some programs fill a line.</summary>
    public bool IsVoid(int first, int end)
    {
        while (first < end && IsVoid(first)) first++;
        return first >= end;
    }

    public bool IsInteger(int field) => Numbers.TryInteger(text[field], out _);

    public bool IsWord(int field) => text[field] is [var first, ..] && char.IsAsciiLetter((char)first);

    /// <summary>In capitals; empty if blank.</summary>
    public string Word(int field) => IsBlank(field) ? "" : Bytes.Show(text[field]).ToUpperInvariant();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Id(int field) =>
        Numbers.TryInteger(text[field], out int id) && id > 0 ? id : Expected(field, "a whole number from 1 to 2147483647");

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Integer(int field, int blank = 0, int least = 0) =>
        IsBlank(field) ? blank
        : Numbers.TryInteger(text[field], out int value) && value >= least ? value
        : Expected(field, $"a whole number of {least} or more");

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Real(int field, double blank = 0) =>
        IsBlank(field) ? blank : Numbers.TryReal(text[field], out double value) ? value : Expected(field, "a number such as 1.5 or 2.1+5") + 1;

    public double? OptionalReal(int field) => IsBlank(field) ? null : Real(field);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double RequiredReal(int field) => IsBlank(field) ? Expected(field, "a number") + 1 : Real(field);

    public double Positive(int field) => Real(field) is > 0 and var value ? value : Expected(field, "a number above zero") + 1;

    public double NotNegative(int field, double blank = 0) =>
        Real(field, blank) is >= 0 and var value ? value : Expected(field, "a number of zero or more");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 Vector(int field) => new(Real(field), Real(field + 1), Real(field + 2));

    /// <summary>Digits 1 to 6; none if blank or 0.</summary>
    public Freedoms Components(int field)
    {
        var freedoms = Freedoms.None;
        if (text[field] is [(byte)'0']) return freedoms;
        foreach (byte digit in text[field])
        {
            if (digit is < (byte)'1' or > (byte)'6') return (Freedoms)(Expected(field, "digits from 1 to 6, such as 123") + 1);
            freedoms |= (Freedoms)(1 << (digit - '1'));
        }

        return freedoms;
    }

    public Freedoms RequiredComponents(int field) =>
        Components(field) is not Freedoms.None and var freedoms ? freedoms : (Freedoms)(Expected(field, "digits from 1 to 6") + 1);

    /// <summary>One freedom, counted from 0.</summary>
    public int Component(int field) =>
        text[field] is [>= (byte)'1' and <= (byte)'6' and var digit] ? digit - '1' : Expected(field, "one digit from 1 to 6");

    /// <summary>One of the given words; the first if the field is bad.</summary>
    public string Choice(int field, params string[] words) =>
        Word(field) is var word && words.Contains(word) ? word
        : words[Expected(field, "one of " + string.Join(", ", words.Where(choice => choice.Length > 0)))];

    /// <summary>The ids and "a THRU b" ranges in the fields from <paramref name="first"/> up to <paramref name="end"/>.</summary>
    public List<IdRange> Ranges(int first, int end)
    {
        var ranges = new List<IdRange>();
        for (int field = first; field < end; field++)
        {
            if (IsBlank(field)) continue;
            if (ranges.Count == 0 || !IsWord(field) || Word(field) != "THRU")
            {
                int id = Id(field);
                ranges.Add(new(id, id));
                continue;
            }

            do field++;
            while (field < end && IsBlank(field));
            ranges[^1] = Through(ranges[^1].First, field);
        }

        if (ranges.Count == 0) Expected(first, "at least one id");
        return ranges;
    }

    public IdRange Through(int first, int lastField) =>
        Id(lastField) is var last && (last >= first || last == BadId) ? new(first, Math.Max(first, last))
        : new(first, first + Expected(lastField, $"an id of {first} or more after THRU"));

    public void Fail(string message) => log.Error(Origin, $"{Subject}: {message}");

    /// <summary>Refuses a field that is neither blank nor zero.</summary>
    public void Refuse(int field, string name)
    {
        if (IsVoid(field)) return;
        log.Error(text.OriginOf(field), $"{Subject}: {name} is not supported, and would change the answer; model it another way");
    }

    /// <summary>Reports anything but blanks and zeros in the fields from <paramref name="first"/> up to <paramref name="end"/>.</summary>
    public void ExpectEmpty(int first, int end)
    {
        for (int field = first; field < Math.Min(end, Count); field++)
        {
            if (IsVoid(field)) continue;
            log.Error(text.OriginOf(field), $"{Subject}: '{Bytes.Show(text[field])}' stands in field {field % 8 + 2}, "
                + "which this card does not use; check the columns and the commas");
            return;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CheckLayout()
    {
        for (int field = layout.FirstChecked; field < Count; field++)
        {
            if (IsBlank(field)) continue;
            var (name, use) = layout[field];
            if (use == FieldUse.Refused) Refuse(field, name);
            else if (use == FieldUse.Unused) ExpectEmpty(field, field + 1);
        }
    }

    /// <summary>Logs what a field should have held.</summary>
    /// <returns>Zero, to stand in for the value.</returns>
    public int Expected(int field, string what)
    {
        string name = layout[field].Name is not "-" and var known ? known : $"field {field % 8 + 2}";
        string found = IsBlank(field) ? "blank" : $"'{Bytes.Show(text[field])}'";
        string advice = text[field] is [(byte)'=' or (byte)'*', ..] ? "replication is not supported, so write the value out" : $"write {what}";
        log.Error(text.OriginOf(field), $"{Subject}: {name} is {found}; {advice}");
        return 0;
    }

    private string Subject => $"{Name} {TextFile.Decode(text[0].Length <= 16 ? text[0] : default)}".TrimEnd();

    private bool IsVoid(int field) => IsBlank(field) || (Numbers.TryReal(text[field], out double value) && value == 0);
}
