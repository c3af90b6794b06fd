namespace Parsergen.Analysis.Toolkit.Expressions;

/// <summary>A piece of an expression that could be letters, but looks like the sign of some course.</summary>
/// <param name="Start">Its offset in the text of the expression.</param>
/// <param name="Text">Its text.</param>
/// <param name="Meaning">The sign that it looks like.</param>
/// <param name="IsClear">Whether it is read as that sign. If not, it is read as letters, and raises a doubt.</param>
public sealed record SignUse(int Start, string Text, SignMeaning Meaning, bool IsClear)
{
    /// <summary>
    /// The same letters, written so that they look like no sign. For example, <c>U</c> gives <c>'U'</c>, and <c>eps</c>
    /// gives <c>e.ps</c>, in which the dot is a concatenation.
    /// </summary>
    public string AsLetters =>
        Text switch
        {
            "\\" => @"\\",
            ['\\', .. string letters] => letters,
            [char letter] when char.IsAsciiLetter(letter) => $"'{letter}'",
            [_] => $"\\{Text}",
            _ => Text.Insert(1, "."),
        };
}
