using System.Text;
using System.Text.Json;
using Grc.Web.Import.Reading;

namespace Grc.Web.Import.Oscal;

/// <summary>Parses a catalog, and says what the file is when it is not one.</summary>
internal static class CatalogJson
{
    /// <summary>Room for 32 levels of groups with nested parts. It also bounds every recursion over the model.</summary>
    public const int MaxDepth = 128;

    public const int MaxObjects = 40 * ImportLimits.Requirements;

    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        MaxDepth = MaxDepth + 2,
        AllowTrailingCommas = true,
        AllowDuplicateProperties = false,
        ReadCommentHandling = JsonCommentHandling.Skip,
    };

    private static readonly string[] OtherModels =
    [
        "component-definition", "system-security-plan", "assessment-plan", "assessment-results",
        "plan-of-action-and-milestones", "mapping-collection",
    ];

    public static ImportException TooDeep(long line) =>
        new($"Line {line}: the file is nested too deep. The limit is 32 levels of requirements.");

    public static ImportException TooManyParts() =>
        new("The file is too large: it has far more parts than 50,000 requirements, the limit, would need.");

    /// <param name="json">The file, or what it was turned into.</param>
    /// <param name="isTheFile">Whether the lines are those that the person sees.</param>
    public static Node Parse(ReadOnlySpan<byte> json, bool isTheFile = true)
    {
        var keys = Scan(json);
        if (!keys.Contains("catalog"))
        {
            throw WrongKind(keys);
        }

        try
        {
            return JsonSerializer.Deserialize<CatalogDocument>(json, Options)?.Catalog
                ?? throw new ImportException("The catalog is empty.");
        }
        catch (JsonException error)
        {
            throw new ImportException($"{(isTheFile ? Position(error) : "In the file")}: "
                + $"{error.Path?.TrimStart('$', '.')} is repeated, or is not what an OSCAL catalog has there.");
        }
    }

    /// <summary>
    /// Checks syntax and size before any object is built, and returns the keys of the outermost object.
    /// </summary>
    private static HashSet<string> Scan(ReadOnlySpan<byte> json)
    {
        var reader = new Utf8JsonReader(json, new JsonReaderOptions
        {
            MaxDepth = Options.MaxDepth,
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
        });
        var (keys, objects, previous) = (new HashSet<string>(StringComparer.OrdinalIgnoreCase), 0, JsonTokenType.None);
        try
        {
            for (; reader.Read(); previous = reader.TokenType)
            {
                if (reader.CurrentDepth >= MaxDepth)
                {
                    throw TooDeep(Line(json, reader));
                }

                switch (reader.TokenType)
                {
                    case JsonTokenType.PropertyName when reader.CurrentDepth == 1 && keys.Count < 100:
                        keys.Add(Encoding.UTF8.GetString(reader.ValueSpan));
                        break;
                    case JsonTokenType.StartObject when ++objects > MaxObjects:
                        throw TooManyParts();
                    case JsonTokenType.Null when previous != JsonTokenType.PropertyName && keys.Contains("catalog"):
                        throw new ImportException(
                            $"Line {Line(json, reader)}: a list holds null, which an OSCAL catalog cannot.");
                }
            }
        }
        catch (JsonException error)
        {
            var ended = json.TrimEnd(" \t\r\n"u8) is not [.., (byte)'}' or (byte)']'];
            throw new ImportException(
                $"{Position(error)}: this is not valid JSON.{(ended ? " The file may have been cut short." : "")}");
        }

        return keys;
    }

    public static ImportException WrongKind(HashSet<string> keys) => new(
        keys.Contains("profile")
            ? "This is an OSCAL profile, which only selects controls from a catalog. Import its resolved catalog instead."
            : OtherModels.FirstOrDefault(keys.Contains) is { } model
                ? $"This is an OSCAL {model.Replace('-', ' ')}, not a catalog. Import the catalog that it refers to."
                : "This file is not an OSCAL catalog: it has no \"catalog\" at the top"
                    + (keys.Count == 0 ? "." : $", only {string.Join(", ", keys.Take(3).Select(PlainText.Quote))}.")
                    + $" {ImportLimits.Accepted}");

    private static string Position(JsonException error) =>
        $"Line {error.LineNumber + 1}, column {error.BytePositionInLine + 1}";

    private static int Line(ReadOnlySpan<byte> json, Utf8JsonReader reader) =>
        json[..(int)reader.TokenStartIndex].Count((byte)'\n') + 1;
}
