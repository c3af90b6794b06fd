namespace Parsergen.Analysis.Core.Grammars;

/// <summary>Hands out names that are unique within one scope.</summary>
/// <param name="reserved">The names that are taken from the start.</param>
public sealed class NameScope(params IEnumerable<string> reserved)
{
    /// <summary>The second <c>x</c> is named <c>x2</c>.</summary>
    private const int FirstNumberOfCopy = 2;

    private readonly HashSet<string> _taken = [.. reserved];

    /// <summary>The number that each stem was last given. The next search starts there.</summary>
    private readonly Dictionary<string, int> _lastNumbers = [];

    public bool IsFree(string name) => !_taken.Contains(name);

    /// <summary>Returns a free name that is a stem followed by a number. It does not take the name.</summary>
    /// <param name="stem">The start of the name.</param>
    /// <param name="firstNumber">The number to try first, if the stem has not been numbered before.</param>
    public string Next(string stem, int firstNumber = 1)
    {
        int number = _lastNumbers.GetValueOrDefault(stem, firstNumber);
        while (!IsFree(stem + number))
        {
            number++;
        }

        _lastNumbers[stem] = number;
        return stem + number;
    }

    /// <summary>
    /// Takes and returns the first candidate that is free. If none is free, it adds a number to the first candidate.
    /// </summary>
    public string Claim(params ReadOnlySpan<string> candidates)
    {
        foreach (string candidate in candidates)
        {
            if (_taken.Add(candidate))
            {
                return candidate;
            }
        }

        return Claim(Next(candidates[0], FirstNumberOfCopy));
    }
}
