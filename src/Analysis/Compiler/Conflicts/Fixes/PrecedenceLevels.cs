using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Conflicts.Fixes;

/// <summary>A precedence level that the grammar has, or that a fix adds.</summary>
internal sealed class Level(Associativity associativity)
{
    public Associativity Associativity { get; set; } = associativity;

    /// <summary>The customary rank of its operators, if they have one.</summary>
    public OperatorRank? Rank { get; set; }

    /// <summary>What the author has put on it. A new level has nothing.</summary>
    public List<SymbolInfo> Declared { get; } = [];

    /// <summary>The spellings of what the fix puts on it.</summary>
    public List<string> Added { get; } = [];
}

/// <summary>A grammar's precedence levels, loosest first. The author's keep their order, and new ones go between.</summary>
internal sealed class PrecedenceLevels
{
    private readonly ParserDefinition _definition;
    private readonly List<Level> _levels = [];
    private readonly Dictionary<Precedence, Level> _declared = [];

    public PrecedenceLevels(ParserDefinition definition)
    {
        _definition = definition;
        IEnumerable<IGrouping<Precedence, SymbolInfo>> levels = definition
            .Symbols.Concat(
                definition.Alternatives.Select(alternative => alternative.PrecedenceOf).OfType<SymbolInfo>()
            )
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

    public Level? Of(Precedence? precedence) => precedence is { } declared ? _declared[declared] : null;

    /// <summary>The level for operators of a rank. Each operator that has no custom gets one of its own.</summary>
    public Level For(OperatorRank rank)
    {
        if (rank != OperatorRank.Unknown && _levels.Find(level => level.Rank == rank) is { } same)
        {
            return same;
        }

        var added = new Level(OperatorCustoms.AssociativityOf(rank)) { Rank = rank };
        _levels.Insert(PlaceOf(rank), added);
        return added;
    }

    /// <summary>A new level just above or just below another.</summary>
    public Level Beside(Level other, bool above)
    {
        var added = new Level(Associativity.Right);
        _levels.Insert(_levels.IndexOf(other) + (above ? 1 : 0), added);
        return added;
    }

    /// <summary>Null if a level that the edits need cannot be found in the text.</summary>
    public List<TextEdit>? ToEdits()
    {
        var text = new DirectiveText(_definition);
        List<TextEdit> edits = [];
        List<string> waiting = [];
        Directive? previous = null;
        foreach (Level level in _levels)
        {
            string keyword = new Precedence(0, level.Associativity).Directive;
            string added = string.Concat(level.Added.Select(member => $" {member}"));
            if (level.Declared is [])
            {
                waiting.AddRange(added == "" ? [] : [keyword + added]);
                continue;
            }

            if (text.FindLevel(level.Declared) is not { } directive)
            {
                return null;
            }

            edits.AddRange(waiting.Select(line => TextEdit.Insert(directive.LineStart, $"{line}\n")));
            waiting.Clear();
            if (level.Associativity != level.Declared[0].Precedence!.Value.Associativity)
            {
                edits.Add(TextEdit.Replace(directive.Keyword, keyword));
            }

            edits.Add(TextEdit.Insert(directive.Arguments[^1].Span.End, added));
            previous = directive;
        }

        edits.AddRange(
            waiting.Select(line => previous is null ? text.Add(line) : TextEdit.Insert(previous.LineEnd, $"\n{line}"))
        );
        return edits;
    }

    private int PlaceOf(OperatorRank rank)
    {
        if (rank == OperatorRank.Statement)
        {
            return 0;
        }

        int looser = _levels.FindLastIndex(level => level.Rank <= rank);
        int tighter = _levels.FindIndex(looser + 1, level => level.Rank > rank);
        if (looser >= 0 && rank < OperatorRank.Prefix)
        {
            return looser + 1;
        }

        return tighter < 0 ? _levels.Count : tighter;
    }
}
