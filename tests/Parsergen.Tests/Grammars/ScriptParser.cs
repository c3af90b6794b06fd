using Parsergen.Runtime;

namespace Parsergen.Tests.Grammars;

public sealed partial class ScriptParser
{
#pragma warning disable CA1822 // The hook is declared as an instance method.
    partial void ReadToken(TokenScanner<ScriptTokenKind> scanner)
    {
        if (!scanner.TryPeek(out ScriptTokenKind kind, out TextSpan span))
        {
            return;
        }

        if (kind == ScriptTokenKind.Slash && scanner.Expects(ScriptTokenKind.Pattern))
        {
            int end = span.End;
            while (scanner[end] is not ('/' or -1))
            {
                end++;
            }

            scanner.Emit(
                ScriptTokenKind.Pattern,
                new TextSpan(span.Start, end - span.Start + (scanner[end] < 0 ? 0 : 1))
            );
        }
        else if (
            kind == ScriptTokenKind.Name
            && scanner.TryPeek(out ScriptTokenKind next, out _, skip: 1)
            && next == ScriptTokenKind.Colon
        )
        {
            scanner.Emit(ScriptTokenKind.Label, span);
        }
    }
}
