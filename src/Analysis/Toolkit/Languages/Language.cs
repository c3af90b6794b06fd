using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Regex;
using Parsergen.Analysis.Toolkit.Expressions;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.Analysis.Toolkit.Pushdown;

namespace Parsergen.Analysis.Toolkit.Languages;

/// <summary>A formal language, in whichever form a user has given it.</summary>
/// <param name="File">Where it comes from.</param>
public abstract record Language(SourceFile File)
{
    /// <summary>The alphabet: the letters that occur, or those that were given.</summary>
    public abstract ImmutableArray<string> Letters { get; }

    /// <summary>As in "this is a grammar".</summary>
    public abstract string Kind { get; }

    /// <summary>A grammar of any type. One from a parser's notation keeps its definition.</summary>
    public sealed record OfGrammar : Language
    {
        public OfGrammar(PhraseGrammar grammar)
            : base(grammar.File) => Grammar = grammar;

        public OfGrammar(ParserDefinition definition)
            : base(definition.File) => Source = definition;

        public ParserDefinition? Source { get; }

        public PhraseGrammar Grammar
        {
            get => field ??= PhraseGrammar.Of(Source!);
            private init;
        }

        public bool IsContextFree => Source is not null || Grammar.IsContextFree;

        public override ImmutableArray<string> Letters =>
            Automaton.InOrder(Grammar.Symbols.Take(Grammar.TerminalCount).Skip(1).Select(terminal => terminal.Text));

        public override string Kind => "a grammar";
    }

    public sealed record OfAutomaton(SourceFile File, Automaton Automaton) : Language(File)
    {
        public override ImmutableArray<string> Letters => Automaton.Letters;

        public override string Kind => "a finite automaton";
    }

    /// <summary>
    /// An expression in course syntax, in which Σ is the set of all characters; or a pattern of grep.
    /// </summary>
    public sealed record OfExpression(
        SourceFile File,
        RegularExpression Written,
        ImmutableArray<string> Alphabet,
        bool IsPattern = false
    ) : Language(File)
    {
        /// <summary>An expression whose alphabet is the letters that occur in it.</summary>
        public OfExpression(SourceFile file, RegularExpression written)
            : this(file, written, Automaton.InOrder(written.Letters())) { }

        /// <summary>Whether the user has given the alphabet.</summary>
        public bool IsFixed { get; init; }

        public override ImmutableArray<string> Letters => Alphabet;

        public override string Kind => "an expression";
    }

    public sealed record OfPushdown(SourceFile File, PushdownAutomaton Automaton) : Language(File)
    {
        public override ImmutableArray<string> Letters => [.. Automaton.Letters];

        public override string Kind => "a pushdown automaton";
    }
}
