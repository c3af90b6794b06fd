using System.Text.RegularExpressions;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Conflicts.Fixes;

/// <summary>Finds rules in a grammar's text, and writes rules in its notation.</summary>
internal sealed partial class RuleText(ParserDefinition definition)
{
    private readonly ILookup<Symbol, Alternative> _rules = definition.AlternativesByRule();

    public ParserDefinition Definition => definition;

    /// <summary>Whether the notation has groups, options and repetitions.</summary>
    public bool HasGroups => definition.Dialect == Dialect.Pg;

    private string Text => definition.File.Text;

    /// <summary>What may lie between the last symbol of a rule and its end.</summary>
    [GeneratedRegex(@"\G(?>\s|/\*(?s:.*?)\*/|//.*|%empty)*(?<next>;|\{|\[|%prec|%dprec|%merge|=|<)?")]
    private static partial Regex Ending { get; }

    [GeneratedRegex(@"\G[ \t]*;(?=[ \t]*(\r|\n|#|$))")]
    private static partial Regex CourseEnding { get; }

    /// <summary>Bison's name for a symbol's value, which lies outside the place of its alternative.</summary>
    [GeneratedRegex(@"\G\s*\[[^\]]*\]")]
    private static partial Regex NamedReference { get; }

    public IEnumerable<Alternative> AlternativesOf(Symbol rule) => _rules[rule];

    /// <summary>Whether a rule is nothing but its symbols, so that rewriting it loses no action, type or name.</summary>
    public bool IsPlain(Symbol rule) =>
        _rules[rule].Any()
        && !definition.Types.ContainsKey(rule)
        && _rules[rule].All(one => one.NodeName is null && one.PrecedenceOf is null && !HasAction(one));

    /// <summary>Whether an alternative has code, which would not suit other symbols.</summary>
    public bool HasAction(Alternative alternative)
    {
        if (definition.Dialect != Dialect.Yacc)
        {
            return alternative.Action is not null;
        }

        // A definition has no trace of a Yacc file's final actions, and a rule of its own for each of the others.
        return Ending.Match(Text, alternative.Location.Span.End).Groups["next"].Value is not ("" or ";")
            || definition[alternative.Rule].Name.StartsWith('$')
            || alternative
                .Body.References()
                .Any(use => definition[use.Symbol].Name.StartsWith("$@", StringComparison.Ordinal));
    }

    public string Spell(Element item) =>
        definition.Spell(new Element.Sequence(item.Location, [item]), labels: HasGroups);

    /// <summary>Symbols in a row. A compact grammar has no spaces, and a space could make it read as a spaced one.</summary>
    public string Sequence(IEnumerable<string> items)
    {
        string text = string.Join(definition.Input == InputStyle.Letters ? "" : " ", items);
        string empty = definition.Dialect == Dialect.Yacc ? "%empty" : "ε";
        return text == "" ? empty : text;
    }

    public string Rule(string name, IEnumerable<string> alternatives)
    {
        const int LongestLine = 100;
        string head = definition.Dialect == Dialect.Yacc ? $"{name}: " : $"{name} -> ";
        string[] all = [.. alternatives];
        bool fitsOneLine = head.Length + all.Sum(alternative => alternative.Length + 3) <= LongestLine;
        string bar = fitsOneLine ? " | " : $"\n{new string(' ', head.Length - 2)}| ";
        return $"{head}{string.Join(bar, all)}{(definition.Dialect == Dialect.Course ? "" : " ;")}";
    }

    /// <summary>Adds a text after the last symbol of an alternative.</summary>
    public TextEdit Annotate(Alternative alternative, string annotation)
    {
        int end = alternative.Location.Span.End;
        return TextEdit.Insert(end + NamedReference.Match(Text, end).Length, $" {annotation}");
    }

    /// <summary>Puts a text in place of a rule. Null if the rule cannot be found in the text.</summary>
    public List<TextEdit>? Replace(Symbol rule, string text)
    {
        List<TextEdit> edits = [];
        foreach (Alternative first in _rules[rule].Where(alternative => !IsOf(rule, alternative.Index - 1)))
        {
            int last = first.Index;
            while (IsOf(rule, last + 1))
            {
                last++;
            }

            if (HeadBefore(first) is not { } start)
            {
                return null;
            }

            edits.Add(new TextEdit(start, EndAfter(definition.Alternatives[last].Location), edits is [] ? text : ""));
        }

        return edits;
    }

    public List<TextEdit>? Remove(IEnumerable<Symbol> rules)
    {
        List<TextEdit> edits = [];
        foreach (Symbol rule in rules)
        {
            if (Replace(rule, "") is not { } removal)
            {
                return null;
            }

            edits.AddRange(removal);
        }

        return edits;
    }

    private bool IsOf(Symbol rule, int alternative) =>
        alternative >= 0
        && alternative < definition.Alternatives.Length
        && definition.Alternatives[alternative].Rule == rule;

    private int? HeadBefore(Alternative first)
    {
        int from = first.Index == 0 ? 0 : definition.Alternatives[first.Index - 1].Location.Span.End;
        int to = first.Location.Span.Start;
        int at = to < from ? -1 : Text.AsSpan(from, to - from).LastIndexOf(definition[first.Rule].Spelling);
        return at < 0 ? null : from + at;
    }

    private int EndAfter(Location last)
    {
        Match ending = (definition.Dialect == Dialect.Course ? CourseEnding : Ending).Match(Text, last.Span.End);
        int empty = ending.Value.IndexOf("%empty", StringComparison.Ordinal);
        if (ending.Value.EndsWith(';'))
        {
            return last.Span.End + ending.Length;
        }

        return empty < 0 ? last.Span.End : last.Span.End + empty + "%empty".Length;
    }
}
