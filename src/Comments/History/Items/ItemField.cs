using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Comments.History;

/// <summary>The three groups of <see cref="ItemState"/>. The names are stored.</summary>
internal enum FieldKind
{
    Text,
    Detail,
    ForModerators,
}

internal sealed record ItemField(string Name, FieldKind Kind, string Value)
{
    // It is stored and never put into a page, so non-ASCII text needs no escaping.
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        Converters = { new JsonStringEnumConverter<FieldKind>() },
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    public static List<ItemField> In(ItemState state)
    {
        List<ItemField> fields =
        [
            .. state.Text.Select(field => new ItemField(field.Key, FieldKind.Text, field.Value ?? "")),
            .. state.Details.Select(field => new ItemField(field.Key, FieldKind.Detail, field.Value ?? "")),
            .. state.ForModerators.Select(field => new ItemField(field.Key, FieldKind.ForModerators, field.Value ?? "")),
        ];
        return fields.CountBy(field => field.Name).FirstOrDefault(name => name.Value > 1).Key is { } twice
            ? throw new InvalidOperationException($"An ItemState has two fields named \"{twice}\". Give each its own name.")
            : fields;
    }

    public static string ToJson(List<ItemField> fields) => JsonSerializer.Serialize(fields, Json);

    public static List<ItemField> Parse(string? json)
    {
        try
        {
            return json is null ? [] : [.. JsonSerializer.Deserialize<ItemField?[]>(json, Json)?.OfType<ItemField>() ?? []];
        }
        catch (JsonException)
        {
            // What somebody wrote straight into the database must fail the log's check, not crash a page.
            return [];
        }
    }
}

/// <summary>A field that two versions both have, with different values.</summary>
internal sealed record FieldChange(string Name, FieldKind Kind, string Before, string After)
{
    public static List<FieldChange> Between(string? beforeJson, string? afterJson) =>
        beforeJson == afterJson ? [] : Between(ItemField.Parse(beforeJson), ItemField.Parse(afterJson));

    public static List<FieldChange> Between(List<ItemField> earlier, List<ItemField> later) =>
    [
        .. from after in later
           join before in earlier on after.Name equals before.Name
           where before.Value != after.Value
           select new FieldChange(after.Name, after.Kind, before.Value, after.Value),
    ];
}
