using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Generators.Diagrams;

namespace Parsergen.Generators.Reports;

public enum Format
{
    Text,
    Json,
    Markdown,
    Latex,
    Dot,
    Svg,
}

/// <summary>The answer of a command, in any format: as data for programs, and as blocks for people.</summary>
public abstract class Report
{
    /// <summary>Whether it has that form. Only some results can be drawn.</summary>
    public bool CanBe(Format format) =>
        format < Format.Dot || (Picture() is { } figure && (format == Format.Svg || figure.AsGraph() is not null));

    public void Write(TextWriter output, Format format, Limits limits)
    {
        switch (format)
        {
            case Format.Json:
                output.Write(ToJson() + "\n");
                break;
            case Format.Markdown or Format.Latex:
                output.Write(
                    MarkupDocument.Render(
                        format == Format.Latex ? Blocks() : Block.WithoutPictures(Blocks()),
                        format,
                        limits
                    )
                );
                break;
            case Format.Dot:
                output.Write(Picture()!.AsGraph()!.ToDot());
                break;
            case Format.Svg when Picture() is { } figure:
                output.Write(figure.Draw(limits).ToSvg(figure.Title, standsAlone: true));
                break;
            default:
                TextDocument.Write(output, Block.WithoutPictures(Blocks()));
                break;
        }
    }

    internal abstract IEnumerable<Block> Blocks();

    internal abstract void WriteJson(Utf8JsonWriter json);

    /// <summary>What DOT and SVG show of it.</summary>
    internal virtual Figure? Picture() => null;

    private string ToJson()
    {
        var buffer = new ArrayBufferWriter<byte>();
        var options = new JsonWriterOptions
        {
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
            MaxDepth = int.MaxValue,
        };
        using (var json = new Utf8JsonWriter(buffer, options))
        {
            WriteJson(json);
        }

        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }
}
