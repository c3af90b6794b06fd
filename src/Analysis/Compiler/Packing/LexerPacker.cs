using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Lexing;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Runtime.CompilerServices;
using Parsergen.Runtime.Tables;

namespace Parsergen.Analysis.Compiler.Packing;

/// <summary>Packs a lexer's DFA, with what each lexer rule does when it matches.</summary>
internal static class LexerPacker
{
    public static LexerTable Pack(ParserDefinition definition, LexerAutomaton lexer)
    {
        // The rows and the tags of the DFA already have the form of DfaCode.
        var moves = new RowDisplacement();
        for (int state = 0; state < lexer.Dfa.StateCount; state++)
        {
            moves.AddRow([.. lexer.Dfa.Row(state)]);
        }

        ImmutableArray<LexerRule> rules = lexer.Definition.Rules;
        bool hasClosers = rules.Any(rule => rule.Until is not null);
        bool hasModes = lexer.Definition.Modes.Length > 1;
        return new LexerTable(
            lexer.Alphabet.RangeStarts.AsSpan(),
            lexer.Alphabet.RangeLetters.AsSpan(),
            moves.Pack(),
            lexer.Dfa.Starts.AsSpan(),
            lexer.Dfa.Tags.AsSpan(),
            [.. rules.Select(OutputCodeOf)],
            [.. rules.Select(ModeCodeOf)],
            [.. rules.Select(rule => NameOf(rule, definition))]
        )
        {
            Closers = hasClosers ? [.. rules.Select(CloserOf)] : [],
            TriviaNames = [.. rules.Select(rule => OutputCodeOf(rule) == LexerOutputCode.Skip ? rule.Name : null)],
            Words = WordsOf(definition),
            ModeNames = hasModes ? lexer.Definition.Modes : [],
        };
    }

    private static int OutputCodeOf(LexerRule rule)
    {
        if (rule.Terminal is { } terminal)
        {
            return terminal.Index;
        }

        return rule.IsPartial ? LexerOutputCode.More : LexerOutputCode.Skip;
    }

    private static int ModeCodeOf(LexerRule rule) => rule.Pushes ?? (rule.Pops ? ModeCode.Pop : ModeCode.Stay);

    /// <summary>The name of a lexer rule in messages; null for a literal.</summary>
    private static string? NameOf(LexerRule rule, ParserDefinition definition)
    {
        if (rule.IsLiteral)
        {
            return null;
        }

        string? alias = rule.Terminal is { } terminal ? definition[terminal].Alias : null;
        return alias ?? rule.Name;
    }

    private static Closer? CloserOf(LexerRule rule) =>
        rule.Until is { } closing ? new Closer(closing.Before, closing.After, closing.Lead, closing.Trail) : null;

    /// <summary>The words that stand for tokens if no hook supplies them; null if there are none.</summary>
    private static TokenWords? WordsOf(ParserDefinition definition)
    {
        List<string> words = [];
        List<int> terminals = [];
        HashSet<string> seen = [];
        foreach (Word word in CandidateWords(definition))
        {
            // If two tokens have the same word, the first keeps it.
            if (word.Text is [not ' ', ..] && seen.Add(word.Text))
            {
                words.Add(word.Text);
                terminals.Add(word.Terminal);
            }
        }

        return words is [] ? null : new TokenWords([.. words], [.. terminals]);
    }

    /// <summary>
    /// A token with no pattern may be written as its name, or as its alias unless that is a literal's text. In a Yacc
    /// grammar, a literal may also be written with its quotes.
    /// </summary>
    private static IEnumerable<Word> CandidateWords(ParserDefinition definition)
    {
        Symbol[] hookTokens = [.. definition.HookTokens];
        foreach (Symbol token in hookTokens)
        {
            yield return new Word(definition[token].Name, token.Index);
        }

        foreach (Symbol token in hookTokens)
        {
            string? alias = definition[token].Alias?.Trim('\'');
            if (alias is not null && !definition.Symbols.Any(symbol => symbol.Literal == alias))
            {
                yield return new Word(alias, token.Index);
            }
        }

        if (definition.Dialect != Dialect.Yacc)
        {
            yield break;
        }

        for (int symbol = 0; symbol < definition.Symbols.Length; symbol++)
        {
            if (definition.Symbols[symbol].Literal is not null)
            {
                yield return new Word(definition.Symbols[symbol].Spelling, symbol);
            }
        }
    }

    private sealed record Word(string Text, int Terminal);
}
