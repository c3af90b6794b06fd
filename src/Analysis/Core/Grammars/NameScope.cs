namespace Parsergen.Analysis.Core.Grammars;

/// <summary>Hands out the names of one scope, each once.</summary>
public sealed class NameScope(params IEnumerable<string> reserved)
{
    private readonly HashSet<string> _taken = [.. reserved];
    private readonly Dictionary<string, int> _copies = [];

    public bool IsFree(string name) => !_taken.Contains(name);

    /// <summary>A stem with the next number after it that makes a free name.</summary>
    public string Next(string stem, int least = 1)
    {
        int copy = _copies.GetValueOrDefault(stem, least);
        while (!IsFree(stem + copy))
        {
            copy++;
        }

        return stem + (_copies[stem] = copy);
    }

    /// <summary>The first of the wishes that is free; failing that, the first with a number after it.</summary>
    public string Claim(params ReadOnlySpan<string> wishes)
    {
        foreach (string wish in wishes)
        {
            if (_taken.Add(wish))
            {
                return wish;
            }
        }

        return Claim(Next(wishes[0], least: 2));
    }
}
