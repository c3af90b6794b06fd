using System.Text;
using Parsergen.Runtime;
using Parsergen.Tests.Grammars;

namespace Parsergen.Tests.Runtime;

public class SourceEditorTests
{
    private static readonly TextSpan A = new(0, 1);
    private static readonly TextSpan B = new(1, 1);
    private static readonly TextSpan Ab = new(0, 2);
    private static readonly TextSpan Bc = new(1, 2);

    private readonly SourceEditor _editor = new(new SourceText("abc".AsMemory()));

    [Fact]
    public void Renaming_keeps_comments_and_layout()
    {
        LuaSyntax.Chunk root = new LuaParser().Parse(Encoding.UTF8.GetBytes("x  = 'é' -- x\r\nprint( x )")).Value;
        var editor = new SourceEditor(root.Source);

        foreach (LuaSyntax.Named name in root.Descendants().OfType<LuaSyntax.Named>().Where(name => name.Text == "x"))
        {
            editor.Replace(name.Span, "größe");
        }

        editor.ToString().ShouldBe("größe  = 'é' -- x\r\nprint( größe )");
    }

    [Fact]
    public void Bytes_that_are_not_valid_are_kept()
    {
        var editor = new SourceEditor(new SourceText(new byte[] { 0x61, 0xE9 }));

        editor.Replace(A, "é");

        editor.ToUtf8().ShouldBe([0xC3, 0xA9, 0xE9]);
    }

    [Fact]
    public void Later_insertions_go_around_earlier_ones()
    {
        Wrap(B, "(", ")");
        Wrap(A, "[", "]");
        Wrap(Ab, "{", "}");

        _editor.ToString().ShouldBe("{[a](b)}c");
    }

    [Fact]
    public void Many_insertions_at_one_place_do_not_copy_each_other()
    {
        const int Count = 20_000;
        long before = GC.GetAllocatedBytesForCurrentThread();

        for (int level = 0; level < Count; level++)
        {
            Wrap(B, "(", ")");
        }

        (GC.GetAllocatedBytesForCurrentThread() - before).ShouldBeLessThan(Count * 2_000L);
        _editor.ToString().ShouldBe($"a{new string('(', Count)}b{new string(')', Count)}c");
    }

    [Fact]
    public void Insertions_after_an_empty_span_add_up_and_belong_to_neither_neighbour()
    {
        var empty = new TextSpan(1, 0);
        _editor.InsertAfter(empty, "1");
        _editor.InsertAfter(empty, "2");

        Wrap(A, "[", "]");
        _editor.Replace(B, "x");

        _editor.ToString().ShouldBe("[a]12xc");
    }

    [Fact]
    public void A_replacement_can_be_made_of_the_edited_text_inside_it()
    {
        Wrap(A, "[", "]");
        _editor.Replace(B, "x");

        _editor.Replace(Ab, _editor.GetText(B) + _editor.GetText(A));
        Wrap(Ab, "<", ">");

        _editor.ToString().ShouldBe("<x[a]>c");
    }

    [Fact]
    public void A_replacement_leaves_the_insertions_of_its_neighbours()
    {
        Wrap(A, "[", "]");
        Wrap(new TextSpan(2, 1), "<", ">");
        _editor.Replace(new TextSpan(1, 0), ",");

        _editor.Replace(B, "");

        _editor.ToString().ShouldBe("[a],<c>");
    }

    [Fact]
    public void An_edit_inside_replaced_text_is_refused_and_changes_nothing()
    {
        _editor.Replace(Ab, "x");

        Should
            .Throw<InvalidOperationException>(() => _editor.Replace(Bc, "y"))
            .Message.ShouldStartWith("(1,2) is inside 'ab'");
        Should.Throw<InvalidOperationException>(() => _editor.InsertAfter(A, "y"));
        _editor.ToString().ShouldBe("xc");
    }

    [Fact]
    public void A_span_must_be_whole_characters_of_the_source()
    {
        Should.Throw<ArgumentOutOfRangeException>(() => _editor.Replace(new TextSpan(2, 2), ""));
        Should.Throw<ArgumentOutOfRangeException>(() =>
            new SourceEditor(new SourceText("é"u8.ToArray())).Replace(A, "")
        );
        Should.Throw<ArgumentOutOfRangeException>(() =>
            new SourceEditor(new SourceText("🚀".AsMemory())).InsertBefore(B, "")
        );
    }

    private void Wrap(TextSpan span, string before, string after)
    {
        _editor.InsertBefore(span, before);
        _editor.InsertAfter(span, after);
    }
}
