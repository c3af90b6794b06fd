namespace Parsergen.Tests.Grammars;

public sealed partial class LogParser
{
    /// <summary>The amounts whose actions have run.</summary>
    public List<int> Noted { get; } = [];

    private int Note(int amount)
    {
        Noted.Add(amount);
        return amount;
    }
}
