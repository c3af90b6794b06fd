using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Regex;
using Parsergen.Analysis.Toolkit.Expressions;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.Analysis.Toolkit.Pushdown;

namespace Parsergen.Analysis.Toolkit.Languages;

/// <summary>
/// A formal language, in whichever form the user has given it: a grammar, a finite automaton, an expression or a
/// pushdown automaton. Each other folder of the toolkit works on one of those forms. This folder works on any of them:
/// it converts a language to the form that a construction needs, and then calls that construction.
/// </summary>
/// <param name="File">The file that the language comes from.</param>
public abstract record Language(SourceFile File)
{
    /// <summary>The alphabet, in ordinal order: the letters that occur, or those that the user has given.</summary>
    public abstract ImmutableArray<string> Letters { get; }

    /// <summary>The name of the form, with its article, such as "a grammar".</summary>
    public abstract string Kind { get; }

    /// <summary>A language that is given by a grammar of any type.</summary>
    public sealed record OfGrammar : Language
    {
        public OfGrammar(PhraseGrammar grammar)
            : base(grammar.File) => Grammar = grammar;

        public OfGrammar(ParserDefinition definition)
            : base(definition.File) => Source = definition;

        /// <summary>The definition of a grammar in a parser's notation. Null for any other grammar.</summary>
        public ParserDefinition? Source { get; }

        /// <summary>The grammar. If there is a <see cref="Source"/>, this is its BNF, made on first use.</summary>
        public PhraseGrammar Grammar
        {
            get => field ??= PhraseGrammar.Of(Source!);
            private init;
        }

        public bool IsContextFree => Source is not null || Grammar.IsContextFree;

        public override ImmutableArray<string> Letters =>
            Automaton.InOrder(Grammar.InputTerminals.Select(terminal => terminal.Text));

        public override string Kind => "a grammar";
    }

    /// <summary>A language that is given by a finite automaton.</summary>
    public sealed record OfAutomaton(SourceFile File, Automaton Automaton) : Language(File)
    {
        public override ImmutableArray<string> Letters => Automaton.Letters;

        public override string Kind => "a finite automaton";
    }

    /// <summary>A language that is given by the expression of a course, or by a pattern of grep.</summary>
    /// <param name="File">The file that the expression comes from.</param>
    /// <param name="Written">The expression as it was written. In it, Σ is the set of all characters.</param>
    /// <param name="Alphabet">The letters over which Σ and the other sets range.</param>
    /// <param name="IsPattern">Whether it is a pattern of grep. See <see cref="LinePatterns"/>.</param>
    public sealed record OfExpression(
        SourceFile File,
        RegularExpression Written,
        ImmutableArray<string> Alphabet,
        bool IsPattern = false
    ) : Language(File)
    {
        /// <summary>Creates an expression whose alphabet is the letters that occur in it.</summary>
        public OfExpression(SourceFile file, RegularExpression written)
            : this(file, written, Automaton.InOrder(written.Letters())) { }

        /// <summary>Whether the user has given the alphabet.</summary>
        public bool IsFixed { get; init; }

        public override ImmutableArray<string> Letters => Alphabet;

        public override string Kind => "an expression";
    }

    /// <summary>A language that is given by a pushdown automaton.</summary>
    public sealed record OfPushdown(SourceFile File, PushdownAutomaton Automaton) : Language(File)
    {
        public override ImmutableArray<string> Letters => [.. Automaton.Letters];

        public override string Kind => "a pushdown automaton";
    }
}
