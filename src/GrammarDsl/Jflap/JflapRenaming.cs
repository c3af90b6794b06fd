using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Jflap;

/// <summary>Gives each nonterminal or stack symbol the single character that JFLAP 7 requires.</summary>
/// <param name="kindOfSymbols">The plural word for the symbols in messages, such as "nonterminals".</param>
/// <param name="spareCharacters">The characters to give to the renamed symbols, in order of preference.</param>
/// <param name="canKeep">Says whether a name of one character can stay as it is.</param>
internal sealed class JflapRenaming(string kindOfSymbols, string spareCharacters, Func<char, bool> canKeep)
{
    /// <summary>The capital letters. S is first, because it is the usual start symbol.</summary>
    public const string Capitals = "SABCDEFGHIJKLMNOPQRTUVWXYZ";

    /// <summary>Returns the character for each name, and lists the changed names in a note.</summary>
    /// <exception cref="ObstacleException">There are not enough spare characters.</exception>
    public Dictionary<string, char> Apply(string[] names, Location location, DiagnosticBag diagnostics)
    {
        Dictionary<string, char> characters = names.Where(CanKeep).ToDictionary(name => name, name => name[0]);
        HashSet<char> used = [.. characters.Values];
        List<string> changes = [];
        foreach (string name in names.Where(name => !CanKeep(name)))
        {
            if (FindFreeCharacter(name, used) is not { } character)
            {
                throw new ObstacleException(
                    location,
                    $"JFLAP has {spareCharacters.Length} letters for {kindOfSymbols}, and this needs {names.Length}"
                );
            }

            characters[name] = character;
            used.Add(character);
            changes.Add($"{name} is {character}");
        }

        if (changes.Count > 0)
        {
            diagnostics.Note(
                DiagnosticCode.LeftOut,
                location,
                $"JFLAP's {kindOfSymbols} are single letters, so {Wording.List(changes, "and")}"
            );
        }

        return characters;
    }

    private bool CanKeep(string name) => name.Length == 1 && canKeep(name[0]);

    /// <summary>Returns the name's initial as a capital, or else the first free character, or else null.</summary>
    private char? FindFreeCharacter(string name, HashSet<char> used)
    {
        char initial = char.ToUpperInvariant(name[0]);
        if (spareCharacters.Contains(initial) && !used.Contains(initial))
        {
            return initial;
        }

        foreach (char character in spareCharacters)
        {
            if (!used.Contains(character))
            {
                return character;
            }
        }

        return null;
    }
}
