using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.GrammarDsl.Code;

/// <summary>
/// Finds the ends of C#'s verbatim, raw and interpolated strings. Each private method that finds an end starts at an
/// offset inside the construct, and returns the offset just after it.
/// </summary>
/// <param name="file">The grammar file.</param>
/// <param name="code">Reads the code inside an interpolation.</param>
internal sealed class CSharpStrings(SourceFile file, CodeScanner code)
{
    private const int MinRawQuotes = 3;
    private const int EscapeLength = 2;

    private readonly string _text = file.Text;

    private enum Form
    {
        /// <summary><c>$"..."</c>, which has backslash escapes and ends with its line.</summary>
        Regular,

        /// <summary><c>@"..."</c>, whose only escape is a doubled quote.</summary>
        Verbatim,

        /// <summary><c>"""..."""</c>, which has no escapes.</summary>
        Raw,
    }

    /// <summary>
    /// Returns the offset just after a string, or null if no verbatim, raw or interpolated string starts here.
    /// </summary>
    /// <param name="start">The offset at which the string may start.</param>
    /// <param name="nesting">The number of interpolated strings around that offset.</param>
    public int? EndOfString(int start, int nesting)
    {
        // A run of dollar signs is measured only from its first character, which avoids quadratic time.
        bool continuesRun = start > 0 && _text[start] == '$' && _text[start - 1] == '$';
        if (_text[start] is not ('$' or '@' or '"') || continuesRun)
        {
            return null;
        }

        if (IsAt(start, "$@\"") || IsAt(start, "@$\""))
        {
            return EndOfInterpolated(start + "$@\"".Length, Form.Verbatim, EnterString(nesting, start));
        }

        if (IsAt(start, "@\""))
        {
            return EndOfVerbatim(start + "@\"".Length);
        }

        int dollarCount = LengthOfRun('$', start);
        int quoteCount = LengthOfRun('"', start + dollarCount);
        if (quoteCount >= MinRawQuotes)
        {
            int bodyStart = start + dollarCount + quoteCount;
            int? end = EndOfRaw(bodyStart, dollarCount, quoteCount, EnterString(nesting, start));

            // The C# compiler reports a raw string that is never closed. If it has no interpolations, reading goes on
            // after its opening quotes. Otherwise it takes the rest of the file.
            int endIfUnclosed = dollarCount == 0 ? bodyStart : _text.Length;
            return end ?? endIfUnclosed;
        }

        if (dollarCount > 0 && quoteCount > 0)
        {
            return EndOfInterpolated(start + dollarCount + 1, Form.Regular, EnterString(nesting, start));
        }

        return null;
    }

    /// <summary>Returns the level of nesting inside a string, after checking it against the limit.</summary>
    private int EnterString(int nesting, int offset) => NestingLimit.EnterGroup(nesting, file.At(offset, offset + 1));

    private bool IsAt(int offset, string expected) => _text.AsSpan(offset).StartsWith(expected);

    private int LengthOfRun(char character, int offset)
    {
        int length = _text.AsSpan(offset).IndexOfAnyExcept(character);
        return length < 0 ? _text.Length - offset : length;
    }

    /// <summary>Returns whether the next two characters are an escape, which cannot end the string.</summary>
    private bool IsEscape(int offset, Form form) =>
        form switch
        {
            Form.Regular => _text[offset] == '\\'
                && offset + 1 < _text.Length
                && _text[offset + 1] is not ('\r' or '\n'),
            Form.Verbatim => IsAt(offset, "\"\""),
            _ => false,
        };

    /// <summary>Returns whether a character ends the string. A regular string also ends with its line.</summary>
    private bool EndsText(int offset, Form form) =>
        _text[offset] == '"' || (form == Form.Regular && _text[offset] is '\r' or '\n');

    /// <summary>Returns null if the string is never closed.</summary>
    private int? EndOfVerbatim(int offset)
    {
        while (offset < _text.Length)
        {
            if (IsEscape(offset, Form.Verbatim))
            {
                offset += EscapeLength;
            }
            else if (_text[offset] == '"')
            {
                return offset + 1;
            }
            else
            {
                offset++;
            }
        }

        return null;
    }

    /// <summary>Finds the end of a regular or verbatim interpolated string, in which <c>{{</c> is an escape.</summary>
    private int EndOfInterpolated(int offset, Form form, int nesting)
    {
        while (offset < _text.Length)
        {
            if (IsEscape(offset, form) || IsAt(offset, "{{"))
            {
                offset += EscapeLength;
            }
            else if (EndsText(offset, form))
            {
                return offset + 1;
            }
            else if (_text[offset] == '{')
            {
                offset = EndOfInterpolation(offset + 1, form, nesting);
            }
            else
            {
                offset++;
            }
        }

        return offset;
    }

    /// <summary>
    /// Returns null if the string is never closed. An interpolation opens with as many braces as the string has dollar
    /// signs, so in <c>$$"""{a} {{b}}"""</c> only b is code.
    /// </summary>
    private int? EndOfRaw(int offset, int dollarCount, int quoteCount, int nesting)
    {
        while (offset < _text.Length)
        {
            char character = _text[offset];
            int runLength = LengthOfRun(character, offset);
            offset += runLength;
            if (character == '"' && runLength >= quoteCount)
            {
                return offset;
            }

            if (character == '{' && dollarCount > 0 && runLength >= dollarCount)
            {
                offset = EndOfInterpolation(offset, Form.Raw, nesting);
            }
        }

        return null;
    }

    /// <summary>Returns the offset just after the first closing brace of an interpolation.</summary>
    private int EndOfInterpolation(int offset, Form form, int nesting)
    {
        int braceDepth = 0;
        int bracketDepth = 0;
        bool hasSeenColon = false;
        while (offset < _text.Length)
        {
            char character = _text[offset];
            if (character == '}' && braceDepth == 0)
            {
                return offset + 1;
            }

            // The first colon outside all brackets starts a format clause, as in {price:0.00}.
            bool isOutsideBrackets = braceDepth == 0 && bracketDepth == 0;
            if (character == ':' && isOutsideBrackets && !hasSeenColon)
            {
                hasSeenColon = true;
                int? formatEnd = EndOfFormat(offset, form);
                if (formatEnd is not null)
                {
                    return formatEnd.Value;
                }
            }

            switch (character)
            {
                case '{':
                    braceDepth++;
                    break;
                case '}':
                    braceDepth--;
                    break;
                case '(' or '[':
                    bracketDepth++;
                    break;
                case ')' or ']':
                    bracketDepth--;
                    break;
                default:
                    break;
            }

            offset = code.PieceAt(offset, nesting).End;
        }

        return offset;
    }

    /// <summary>
    /// Returns the offset just after the brace that ends a format clause, which is text and not code. Returns null if
    /// the string ends first. That happens in <c>$"{a ? "x" : "y"}"</c>, where the conditional expression lacks its
    /// parentheses. The C# compiler explains that error.
    /// </summary>
    private int? EndOfFormat(int offset, Form form)
    {
        while (offset < _text.Length)
        {
            if (IsEscape(offset, form))
            {
                offset += EscapeLength;
            }
            else if (EndsText(offset, form))
            {
                return null;
            }
            else if (_text[offset] == '}')
            {
                return offset + 1;
            }
            else
            {
                offset++;
            }
        }

        return null;
    }
}
