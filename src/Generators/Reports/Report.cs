using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Generators.Diagrams;

namespace Parsergen.Generators.Reports;

/// <summary>
/// The result of a command. A subclass gives it as JSON for programs, as <see cref="Block"/>s for people, and perhaps
/// as a picture. Every output format is made from one of these three.
/// </summary>
public abstract class Report
{
    /// <summary>Whether the report can be written in a format. Only some results have a picture.</summary>
    public bool CanBe(Format format) =>
        format switch
        {
            Format.Dot => Picture()?.AsGraph() is not null,
            Format.Svg => Picture() is not null,
            _ => true,
        };

    public void Write(TextWriter output, Format format, Limits limits)
    {
        switch (format)
        {
            case Format.Json:
                output.Write(ToJson() + "\n");
                break;
            case Format.Markdown:
                output.Write(MarkupDocument.ToMarkdown(Block.WithoutPictures(Blocks())));
                break;
            case Format.Latex:
                output.Write(MarkupDocument.ToLatex(Blocks(), limits));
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

    /// <summary>Writes the report as one JSON value.</summary>
    internal abstract void WriteJson(Utf8JsonWriter json);

    /// <summary>What the DOT and SVG formats show; null if the report has no picture.</summary>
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
