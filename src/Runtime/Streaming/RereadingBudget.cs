namespace Parsergen.Runtime.Streaming;

/// <summary>
/// Keeps the time for an item linear in its length. Each time that an <see cref="ItemSearch"/> goes on, it must read an
/// unfinished token again, or all of the item if there is a hook. When that has cost too much, it waits for more text.
/// </summary>
internal sealed class RereadingBudget
{
    /// <summary>How many code units may be read again for each item.</summary>
    private const long InitialCredit = 1 << 20;

    /// <summary>How many more may be read again for each unit that arrives.</summary>
    private const int CreditPerUnit = 16;

    private long _credit = InitialCredit;

    /// <summary>How many code units the next search will read again.</summary>
    public int RepeatedLength { get; set; }

    public bool AllowsSearch => RepeatedLength <= _credit;

    /// <summary>Notes that code units have arrived.</summary>
    public void Earn(int count) => _credit += (long)CreditPerUnit * count;

    public void PayForSearch() => _credit -= RepeatedLength;

    /// <summary>Starts the budget of the next item.</summary>
    public void Restart()
    {
        _credit = InitialCredit;
        RepeatedLength = 0;
    }
}
