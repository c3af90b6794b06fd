using Parsergen.Analysis.Compiler.Running;

namespace Parsergen.Analysis.Toolkit.Steps;

/// <summary>Writes sets and words as textbooks do.</summary>
public static class StepText
{
    /// <summary>Writes <c>{ a, b }</c>, or ∅. A member that is a comma or a brace is put in quotes.</summary>
    public static string FormatSet(IEnumerable<string> members)
    {
        string list = string.Join(", ", members.Select(member => member is "," or "{" or "}" ? $"'{member}'" : member));
        return list.Length == 0 ? "∅" : $"{{ {list} }}";
    }

    /// <summary>Writes a word, or ε. Its letters are separated by spaces, unless each is one character.</summary>
    public static string FormatWord(IReadOnlyCollection<string> letters)
    {
        if (letters.Count == 0)
        {
            return "ε";
        }

        string separator = letters.All(WordSplitter.IsCharacter) ? "" : " ";
        return string.Join(separator, letters);
    }
}
