using System.Text.RegularExpressions;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Conflicts.Fixes.Editing;

/// <summary>Finds rules in a grammar's text, and writes rules in its notation.</summary>
internal sealed partial class RuleText(ParserDefinition definition)
{
    private readonly ILookup<Symbol, Alternative> _rules = definition.AlternativesByRule();

    public ParserDefinition Definition => definition;

    /// <summary>Whether the notation has groups, options and repetitions.</summary>
    public bool HasGroups => definition.Dialect == Dialect.Pg;

    private string Text => definition.File.Text;

    /// <summary>
    /// The white space and comments after the last symbol of an alternative, and the mark that follows them.
    /// </summary>
    [GeneratedRegex(@"\G(?>\s|/\*(?s:.*?)\*/|//.*|%empty)*(?<next>;|\{|\[|%prec|%dprec|%merge|=|<)?")]
    private static partial Regex Ending { get; }

    [GeneratedRegex(@"\G[ \t]*;(?=[ \t]*(\r|\n|#|$))")]
    private static partial Regex CourseEnding { get; }

    /// <summary>
    /// A Bison named reference, as in <c>exp[left]</c>. After the last symbol, it is outside the alternative's
    /// location.
    /// </summary>
    [GeneratedRegex(@"\G\s*\[[^\]]*\]")]
    private static partial Regex NamedReference { get; }

    public IEnumerable<Alternative> AlternativesOf(Symbol rule) => _rules[rule];

    /// <summary>Whether a rule has only symbols, so that rewriting it loses no action, type or name.</summary>
    public bool IsPlain(Symbol rule) =>
        _rules[rule].Any()
        && !definition.Types.ContainsKey(rule)
        && _rules[rule]
            .All(alternative =>
                alternative.NodeName is null && alternative.PrecedenceOf is null && !HasAction(alternative)
            );

    /// <summary>Whether an alternative has code. The code would be wrong if the symbols were changed.</summary>
    public bool HasAction(Alternative alternative)
    {
        if (definition.Dialect != Dialect.Yacc)
        {
            return alternative.Action is not null;
        }

        // The definition of a Yacc file omits final actions, so the text is searched for one. Each mid-rule action has
        // become a rule with a name like $@1.
        return Ending.Match(Text, alternative.Location.Span.End).Groups["next"].Value is not ("" or ";")
            || definition[alternative.Rule].Name.StartsWith('$')
            || alternative
                .Body.References()
                .Any(reference => definition[reference.Symbol].Name.StartsWith("$@", StringComparison.Ordinal));
    }

    public string Spell(Element item) =>
        definition.Spell(new Element.Sequence(item.Location, [item]), labels: HasGroups);

    /// <summary>
    /// Joins symbols. A grammar that is written as <c>aSb</c> gets no spaces, which could change how it is read.
    /// </summary>
    public string Sequence(IEnumerable<string> items)
    {
        string text = string.Join(definition.Input == InputStyle.Letters ? "" : " ", items);
        string empty = definition.Dialect == Dialect.Yacc ? "%empty" : "ε";
        return text == "" ? empty : text;
    }

    public string Rule(string name, IEnumerable<string> alternatives)
    {
        const int MaxLineLength = 100;
        string head = definition.Dialect == Dialect.Yacc ? $"{name}: " : $"{name} -> ";
        string[] all = [.. alternatives];
        bool fitsOneLine = head.Length + all.Sum(alternative => alternative.Length + " | ".Length) <= MaxLineLength;
        string bar = fitsOneLine ? " | " : $"\n{new string(' ', head.Length - 2)}| ";
        return $"{head}{string.Join(bar, all)}{(definition.Dialect == Dialect.Course ? "" : " ;")}";
    }

    /// <summary>Adds a text after the last symbol of an alternative.</summary>
    public TextEdit Annotate(Alternative alternative, string annotation)
    {
        int end = alternative.Location.Span.End;
        return TextEdit.Insert(end + NamedReference.Match(Text, end).Length, $" {annotation}");
    }

    /// <summary>Replaces a rule with a text. Returns null if the rule cannot be found.</summary>
    public List<TextEdit>? Replace(Symbol rule, string text)
    {
        List<TextEdit> edits = [];

        // A rule may be written in several parts. The first part is replaced, and the others are removed.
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

    /// <summary>The offset of the rule's name before an alternative; null if the name is not there.</summary>
    private int? HeadBefore(Alternative first)
    {
        int start = first.Index == 0 ? 0 : definition.Alternatives[first.Index - 1].Location.Span.End;
        int end = first.Location.Span.Start;
        if (end < start)
        {
            return null;
        }

        int index = Text.AsSpan(start, end - start).LastIndexOf(definition[first.Rule].Spelling);
        return index < 0 ? null : start + index;
    }

    /// <summary>
    /// The offset at which a rule ends, including the semicolon or the <c>%empty</c> after its last alternative.
    /// </summary>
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
