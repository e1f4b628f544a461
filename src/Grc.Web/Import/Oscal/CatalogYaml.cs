using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Grc.Web.Import.Oscal;

/// <summary>Rewrites YAML as JSON, which is the same model. Every value stays text, so that 1.10 is not 1.1.</summary>
internal sealed class CatalogYaml(Parser yaml, ArrayBufferWriter<byte> written, Utf8JsonWriter json)
{
    private readonly Dictionary<AnchorName, Range> _anchors = [];
    private long _repeatedBytes;

    public static Node Parse(string text)
    {
        var (yaml, written) = (new Parser(new StringReader(text)), new ArrayBufferWriter<byte>());
        using var json = new Utf8JsonWriter(written, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
        try
        {
            yaml.Consume<StreamStart>();
            yaml.Consume<DocumentStart>();
            new CatalogYaml(yaml, written, json).Copy(inList: false);
            yaml.Consume<DocumentEnd>();
            if (!yaml.Accept<StreamEnd>(out _))
            {
                throw Refusal(yaml.Current, "a second document starts here. Import one catalog at a time.");
            }
        }
        catch (Exception error) when (error is YamlException or InvalidOperationException or ArgumentException)
        {
            var place = (error as YamlException)?.Start ?? yaml.Current?.End ?? Mark.Empty;
            throw new ImportException(
                $"Line {place.Line}, column {place.Column}: this is not valid YAML. {error.Message}");
        }

        json.Flush();
        return CatalogJson.Parse(written.WrittenSpan, isTheFile: false);
    }

    private static ImportException Refusal(ParsingEvent? at, string problem) => new($"Line {at?.Start.Line}: {problem}");

    private void Copy(bool inList)
    {
        if (yaml.TryConsume<AnchorAlias>(out var alias))
        {
            Repeat(alias);
            return;
        }

        var (node, start) = (yaml.Consume<NodeEvent>(), Position);
        switch (node)
        {
            case not Scalar when json.CurrentDepth >= CatalogJson.MaxDepth - 1:
                throw CatalogJson.TooDeep(node.Start.Line);
            case Scalar { Style: ScalarStyle.Plain, Value: "" or "~" or "null" }:
                json.WriteRawValue(inList ? throw Refusal(node, "a list has an empty item. Remove it.") : "null"u8);
                break;
            case Scalar scalar:
                json.WriteStringValue(scalar.Value);
                break;
            case SequenceStart:
                for (json.WriteStartArray(); !yaml.TryConsume<SequenceEnd>(out _);)
                {
                    Copy(inList: true);
                }

                json.WriteEndArray();
                break;
            default:
                for (json.WriteStartObject(); !yaml.TryConsume<MappingEnd>(out _); Copy(inList: false))
                {
                    json.WritePropertyName(yaml.Consume<Scalar>() is var key && key.Value != "<<"
                        ? key.Value
                        : throw Refusal(key, "OSCAL has no merge keys (<<). Write the values out."));
                }

                json.WriteEndObject();
                break;
        }

        if (!node.Anchor.IsEmpty)
        {
            _anchors[node.Anchor] = start..Position;
        }
    }

    private int Position => (int)json.BytesCommitted + json.BytesPending;

    /// <summary>
    /// Aliases of aliases grow tenfold a line, so together they may stand for no more than a file can hold.
    /// </summary>
    private void Repeat(AnchorAlias alias)
    {
        json.Flush();
        var value = _anchors.TryGetValue(alias.Value, out var range)
            ? written.WrittenSpan[range].TrimStart((byte)',').ToArray()
            : throw Refusal(alias, "this alias stands for nothing above it.");
        _repeatedBytes += value.Length;
        json.WriteRawValue(
            _repeatedBytes <= ImportLimits.FileBytes
                ? value
                : throw Refusal(alias, "the aliases stand for more than 50 MB, which is the limit."),
            skipInputValidation: true);
    }
}
