using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.GrammarDsl.Code;

/// <summary>Finds the ends of C#'s verbatim, raw and interpolated strings.</summary>
/// <param name="file">The grammar.</param>
/// <param name="code">Reads the code inside an interpolation.</param>
internal sealed class CSharpStrings(SourceFile file, CodeScanner code)
{
    private const int FewestRawQuotes = 3;

    private readonly string _text = file.Text;

    private enum Form
    {
        Regular,
        Verbatim,
        Raw,
    }

    /// <summary>The offset past the string at an offset. Null if none of these three kinds starts there.</summary>
    public int? EndOfString(int start, int nesting)
    {
        // A run of dollars or of quotes is looked at once, from its first character.
        bool continuesRun = start > 0 && _text[start] == '$' && _text[start - 1] == '$';
        if (_text[start] is not ('$' or '@' or '"') || continuesRun)
        {
            return null;
        }

        if (Holds(start, "$@\"") || Holds(start, "@$\""))
        {
            return EndOfInterpolated(start + 3, Form.Verbatim, Deeper(nesting, start));
        }

        if (Holds(start, "@\""))
        {
            return EndOfVerbatim(start + 2);
        }

        int dollars = RunOf('$', start);
        int quotes = RunOf('"', start + dollars);
        if (quotes >= FewestRawQuotes)
        {
            int body = start + dollars + quotes;
            // The compiler reports a raw string that is never closed.
            return EndOfRaw(body, dollars, quotes, Deeper(nesting, start)) ?? (dollars == 0 ? body : _text.Length);
        }

        if (dollars > 0 && quotes > 0)
        {
            return EndOfInterpolated(start + dollars + 1, Form.Regular, Deeper(nesting, start));
        }

        return null;
    }

    private int Deeper(int nesting, int at) => Limits.Deeper(nesting, file.At(at, at + 1));

    private bool Holds(int at, string expected) => _text.AsSpan(at).StartsWith(expected);

    private int RunOf(char letter, int at)
    {
        int length = _text.AsSpan(at).IndexOfAnyExcept(letter);
        return length < 0 ? _text.Length - at : length;
    }

    /// <summary>Whether two characters stand for one here, and so end nothing.</summary>
    private bool IsEscape(int at, Form form) =>
        form switch
        {
            Form.Regular => _text[at] == '\\' && at + 1 < _text.Length && _text[at + 1] is not ('\r' or '\n'),
            Form.Verbatim => Holds(at, "\"\""),
            _ => false,
        };

    private bool EndsText(int at, Form form) => _text[at] == '"' || (form == Form.Regular && _text[at] is '\r' or '\n');

    private int? EndOfVerbatim(int at)
    {
        while (at < _text.Length)
        {
            if (IsEscape(at, Form.Verbatim))
            {
                at += 2;
            }
            else if (_text[at] == '"')
            {
                return at + 1;
            }
            else
            {
                at++;
            }
        }

        return null;
    }

    private int EndOfInterpolated(int at, Form form, int nesting)
    {
        while (at < _text.Length)
        {
            if (IsEscape(at, form) || Holds(at, "{{"))
            {
                at += 2;
            }
            else if (EndsText(at, form))
            {
                return at + 1;
            }
            else
            {
                at = _text[at] == '{' ? EndOfInterpolation(at + 1, form, nesting) : at + 1;
            }
        }

        return at;
    }

    // As many braces as there are dollars open an interpolation, and fewer are text.
    private int? EndOfRaw(int at, int dollars, int quotes, int nesting)
    {
        while (at < _text.Length)
        {
            char letter = _text[at];
            int run = RunOf(letter, at);
            at += run;
            if (letter == '"' && run >= quotes)
            {
                return at;
            }

            if (letter == '{' && dollars > 0 && run >= dollars)
            {
                at = EndOfInterpolation(at, Form.Raw, nesting);
            }
        }

        return null;
    }

    /// <summary>The offset past the first closing brace of an interpolation.</summary>
    private int EndOfInterpolation(int at, Form form, int nesting)
    {
        int braces = 0;
        int brackets = 0;
        bool hasMetColon = false;
        while (at < _text.Length)
        {
            char letter = _text[at];
            if (letter == '}' && braces == 0)
            {
                return at + 1;
            }

            if (letter == ':' && braces == 0 && brackets == 0 && !hasMetColon)
            {
                hasMetColon = true;
                if (EndOfFormat(at, form) is int end)
                {
                    return end;
                }
            }

            switch (letter)
            {
                case '{':
                    braces++;
                    break;
                case '}':
                    braces--;
                    break;
                case '(' or '[':
                    brackets++;
                    break;
                case ')' or ']':
                    brackets--;
                    break;
                default:
                    break;
            }

            at = code.PieceAt(at, nesting).End;
        }

        return at;
    }

    /// <summary>
    /// The offset past the brace that ends a format clause, which is text and not code. Null if the string ends first,
    /// as it does after the colon of a conditional expression that lacks its brackets. The compiler explains that.
    /// </summary>
    private int? EndOfFormat(int at, Form form)
    {
        while (at < _text.Length)
        {
            if (IsEscape(at, form))
            {
                at += 2;
            }
            else if (EndsText(at, form))
            {
                return null;
            }
            else if (_text[at] == '}')
            {
                return at + 1;
            }
            else
            {
                at++;
            }
        }

        return null;
    }
}
