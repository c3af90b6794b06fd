using Parsergen.Analysis.Compiler.Conflicts.Fixes.Editing;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Conflicts.Fixes.Operators;

/// <summary>
/// A grammar's precedence levels, from the loosest to the tightest. The author's levels keep their order, and new
/// levels are inserted among them.
/// </summary>
internal sealed class PrecedenceLevels
{
    private readonly ParserDefinition _definition;
    private readonly List<Level> _levels = [];
    private readonly Dictionary<Precedence, Level> _declared = [];

    public PrecedenceLevels(ParserDefinition definition)
    {
        _definition = definition;
        IEnumerable<IGrouping<Precedence, SymbolInfo>> levels = NamesIn(definition)
            .Where(member => member.Precedence is not null)
            .GroupBy(member => member.Precedence!.Value)
            .OrderBy(members => members.Key.Level);
        foreach (IGrouping<Precedence, SymbolInfo> members in levels)
        {
            var level = new Level(members.Key.Associativity);
            level.Declared.AddRange(members);
            _levels.Add(level);
            _declared[members.Key] = level;
        }
    }

    /// <summary>
    /// Everything that can have a precedence: the symbols, and the other names that <c>%prec</c> gives.
    /// </summary>
    public static IEnumerable<SymbolInfo> NamesIn(ParserDefinition definition) =>
        definition.Symbols.Concat(
            definition.Alternatives.Select(alternative => alternative.PrecedenceOf).OfType<SymbolInfo>()
        );

    public Level? Of(Precedence? precedence) => precedence is { } declared ? _declared[declared] : null;

    /// <summary>
    /// The level for the operators of a rank, which is added if need be. An unknown rank always gets a new level.
    /// </summary>
    public Level For(OperatorRank rank)
    {
        if (rank != OperatorRank.Unknown && _levels.Find(level => level.Rank == rank) is { } same)
        {
            return same;
        }

        var added = new Level(OperatorCustoms.AssociativityOf(rank)) { Rank = rank };
        _levels.Insert(IndexForNewLevel(rank), added);
        return added;
    }

    /// <summary>Adds a level that binds just more tightly, or just less tightly, than another.</summary>
    public Level Beside(Level other, bool above)
    {
        var added = new Level(Associativity.Right);
        _levels.Insert(_levels.IndexOf(other) + (above ? 1 : 0), added);
        return added;
    }

    /// <summary>Returns null if one of the author's levels cannot be found in the text.</summary>
    public List<TextEdit>? ToEdits()
    {
        var text = new DirectiveText(_definition);
        List<TextEdit> edits = [];

        // The lines of new levels are collected, and then inserted before the author's next level.
        List<string> newLines = [];
        Directive? previous = null;
        foreach (Level level in _levels)
        {
            string keyword = new Precedence(0, level.Associativity).Directive;
            string added = string.Concat(level.Added.Select(member => $" {member}"));
            if (level.Declared is [])
            {
                if (added != "")
                {
                    newLines.Add(keyword + added);
                }

                continue;
            }

            if (text.FindLevel(level.Declared) is not { } directive)
            {
                return null;
            }

            edits.AddRange(newLines.Select(line => TextEdit.Insert(directive.LineStart, $"{line}\n")));
            newLines.Clear();
            if (level.Associativity != level.Declared[0].Precedence!.Value.Associativity)
            {
                edits.Add(TextEdit.Replace(directive.Keyword, keyword));
            }

            edits.Add(TextEdit.Insert(directive.Arguments[^1].Span.End, added));
            previous = directive;
        }

        edits.AddRange(
            newLines.Select(line => previous is null ? text.Add(line) : TextEdit.Insert(previous.LineEnd, $"\n{line}"))
        );
        return edits;
    }

    /// <summary>
    /// Some of the author's levels have no rank, so there may be a choice. A new infix level goes directly after the
    /// last looser one, and a level of prefix rank or above goes directly before the next tighter one.
    /// </summary>
    private int IndexForNewLevel(OperatorRank rank)
    {
        if (rank == OperatorRank.Statement)
        {
            return 0;
        }

        int lastLooser = _levels.FindLastIndex(level => level.Rank <= rank);
        int nextTighter = _levels.FindIndex(lastLooser + 1, level => level.Rank > rank);
        if (lastLooser >= 0 && rank < OperatorRank.Prefix)
        {
            return lastLooser + 1;
        }

        return nextTighter < 0 ? _levels.Count : nextTighter;
    }
}
