using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Runtime;
using Parsergen.Runtime.Interpreting;
using Parsergen.Runtime.Lexing;
using Parsergen.Runtime.Repairing;
using Parsergen.Runtime.Repairing.Streams;
using Parsergen.Runtime.Tables;
using Parsergen.Runtime.Tracing;

namespace Parsergen.Tests.Runtime;

/// <summary>A token source can choose its tokens by what the parser expects.</summary>
public class TokenSourceTests
{
    /// <summary>In a type, <c>&gt;&gt;</c> is two closing brackets. Between numbers, it is one operator.</summary>
    private const string Generics = """
        File -> Item+ ;
        Item -> Type ';' | '1' '>>' '1' ';' ;
        Type -> 'T' ('<' Type '>')? ;
        """;

    public static TheoryData<ParsingMethod> Methods => [ParsingMethod.Ll1, ParsingMethod.Lalr1];

    [Theory]
    [MemberData(nameof(Methods))]
    public void The_interpreter_gives_its_context(ParsingMethod method)
    {
        const string Text = "T<T<T>>;1>>1;";
        var tokens = new ContextualSource(method, Text);

        new Interpreter(tokens.Driver, tokens.Source, tokens).Run(entry: 0).ShouldBeNull();

        tokens.Texts.ShouldBe("T < T < T > > ; 1 >> 1 ;");
        Load.Parse(Generics, Text, method).ShouldContain("found '>>'");
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_trace_does_not_read_ahead_of_the_parser(ParsingMethod method)
    {
        var tokens = new ContextualSource(method, "T<T<T>>;");
        var recorder = new TraceRecorder(tokens.Driver, tokens.Source, tokens, tokens.Driver.Symbols.NameOf);
        var interpreter = new Interpreter(tokens.Driver, tokens.Source, tokens) { OnStep = recorder.Record };

        ParseTrace trace = recorder.Finish(interpreter.Run(entry: 0));

        trace.Error.ShouldBeNull();
        trace.Steps[0].Input.ShouldBe("'T' '<' 'T' '<' 'T' '>' '>' ';' $");
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Repair_gives_its_context_before_and_after_an_error(ParsingMethod method)
    {
        var tokens = new ContextualSource(method, "T<T<T>>;1>>;T<T<T>>;1>>1;");
        var stream = TokenStream.Of(dfa: null, tokens.Source, tokens);
        var parser = new RepairingParser(tokens.Driver, tokens.Source, stream, entry: 0);

        RepairResult result = parser.Run(maxErrors: 10, buildsTree: true);

        result.Errors.ShouldHaveSingleItem().Message.ShouldBe("expected '1', found ';'; insert '1'");
        tokens.Texts.ShouldBe("T < T < T > > ; 1 >> ; T < T < T > > ; 1 >> 1 ;");
    }

    /// <summary>
    /// Reads the longest literal that the parser expects. If there is none, it reads the longest of all.
    /// </summary>
    private sealed class ContextualSource(ParsingMethod method, string text) : TokenSource
    {
        private readonly List<Lexeme> _tokens = [];
        private int _offset;

        public Driver Driver { get; } = Load.Model(Generics, method).Pack().Driver;

        public SourceText Source { get; } = new(text.AsMemory());

        public string Texts => string.Join(' ', _tokens.Select(token => Source.GetText(token.Span)));

        public override Lexeme TokenAt(int index, ParserContext context)
        {
            while (index >= _tokens.Count && _offset < text.Length)
            {
                ReadToken(context);
            }

            return index < _tokens.Count ? _tokens[index] : new Lexeme(SymbolCode.EndOfInput, new TextSpan(_offset, 0));
        }

        private void ReadToken(ParserContext context)
        {
            Literal best = Literal
                .AllOf(Driver.Symbols)
                .Where(literal => text.AsSpan(_offset).StartsWith(literal.Text))
                .MaxBy(literal => (context.Expects(literal.Terminal), literal.Text.Length))!;
            _tokens.Add(new Lexeme(best.Terminal, new TextSpan(_offset, best.Text.Length)));
            _offset += best.Text.Length;
        }
    }
}
