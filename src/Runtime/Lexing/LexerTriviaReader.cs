using System.Runtime.CompilerServices;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.Lexing;

/// <summary>Reads skipped text again with a grammar's lexer, because a tree does not store it.</summary>
/// <param name="loadDfa">Gives the lexer. A parse that asks for no trivia does not load its table.</param>
internal sealed class LexerTriviaReader(Func<LexerDfa> loadDfa) : TriviaReader
{
    private LexerDfa Dfa => field ??= loadDfa();

    private ConditionalWeakTable<SourceText, ModeMap> ModeMaps =>
        LazyInitializer.EnsureInitialized(ref field, static () => []);

    private ModeStack InitialModes => field ??= new ModeStack(Dfa);

    public override List<Trivia> Split(SourceText source, TextSpan gap)
    {
        if (!Dfa.HasModes)
        {
            return TriviaSplitter.Split(source, gap, InitialModes);
        }

        ModeMap map = ModeMaps.GetOrAdd(source, static (_, modes) => new ModeMap(modes), InitialModes);
        return TriviaSplitter.Split(source, gap, map.At(source, gap.Start));
    }

    public override string NameOf(int kind) => Dfa.TriviaNames[Dfa.TriviaKinds.IndexOf(kind)]!;

    /// <summary>Notes that a source, which is an item of a stream, does not start in the default mode.</summary>
    public void SetStartModes(SourceText source, ModeStack modes) => ModeMaps.Add(source, new ModeMap(modes));

    /// <summary>The lexer's modes after each token of one source. The source is read on first use.</summary>
    private sealed class ModeMap(ModeStack startModes)
    {
        private Changes? _changes;

        public ModeStack At(SourceText source, int offset)
        {
            Changes changes = _changes ??= Read(source);

            // If no change is at the offset, the search gives the complement of the index of the next change.
            int index = changes.Offsets.BinarySearch(offset);
            return changes.Modes[index >= 0 ? index : ~index - 1];
        }

        private Changes Read(SourceText source)
        {
            var lexer = new RecoveringLexer(startModes.Mode.Dfa);
            var changes = new Changes([0], [startModes]);
            ScanResult scan = lexer.Scan(InputText.Of(source), source.ContentStart, startModes);
            while (scan.Token.Terminal != SymbolCode.EndOfInput)
            {
                int end = scan.Token.Span.End;
                if (end == changes.Offsets[^1])
                {
                    changes.Modes[^1] = scan.Modes;
                }
                else if (scan.Modes != changes.Modes[^1])
                {
                    changes.Offsets.Add(end);
                    changes.Modes.Add(scan.Modes);
                }

                scan = lexer.Scan(InputText.Of(source), end, scan.Modes);
            }

            return changes;
        }

        private sealed record Changes(List<int> Offsets, List<ModeStack> Modes);
    }
}
