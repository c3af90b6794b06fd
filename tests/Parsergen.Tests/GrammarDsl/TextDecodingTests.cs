using System.Text;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.Tests.GrammarDsl;

public class TextDecodingTests
{
    private const string Text = "S -> 'cœur' | 'élève' ;\n";

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    public void Unicode_is_read_with_or_without_its_mark(string name)
    {
        var encoding = Encoding.GetEncoding(name);

        Decode([.. encoding.Preamble, .. encoding.GetBytes(Text)]).ShouldBe((Text, ""));
        Decode(encoding.GetBytes(Text)).ShouldBe((Text, ""));
    }

    [Fact]
    public void Windows_1252_is_read_with_a_note() =>
        Decode(CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetBytes(Text)).ShouldBe((Text, "Note"));

    [Fact]
    public void A_stray_byte_leaves_the_rest_as_UTF_8()
    {
        Decode([.. "é"u8, 0xE9]).ShouldBe(("éé", "Warning"));
        Decode([.. "# caf"u8, 0xE9, .. "\nS → ε"u8]).ShouldBe(("# café\nS → ε", "Warning"));
    }

    [Fact]
    public void Windows_1252_that_is_partly_UTF_8_by_chance_stays_whole()
    {
        const string French = "«\u00A0café\u00A0»";

        Decode(CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetBytes(French)).ShouldBe((French, "Note"));
    }

    [Fact]
    public void A_file_that_contradicts_its_byte_order_mark_is_refused() =>
        Decode([0xFF, 0xFE, 0x41, 0x00, 0x42]).ShouldBe((null, "Error"));

    private static (string? Text, string Severities) Decode(byte[] bytes)
    {
        var diagnostics = new DiagnosticBag();
        return (
            TextDecoding.Decode("f", bytes, diagnostics)?.Text,
            string.Concat(diagnostics.Drain().Select(diagnostic => diagnostic.Severity))
        );
    }
}
