using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Reflection;
using System.Text.Json.Nodes;

namespace Comments.Api;

/// <summary>The schemas of the API's records, each under its name.</summary>
internal sealed class OpenApiSchemas
{
    private static readonly Dictionary<Type, (string Type, string? Format)> Plain = new()
    {
        [typeof(string)] = ("string", null),
        [typeof(bool)] = ("boolean", null),
        [typeof(int)] = ("integer", "int32"),
        [typeof(long)] = ("integer", "int64"),
        [typeof(DateOnly)] = ("string", "date"),
        [typeof(DateTime)] = ("string", "date-time"),
        [typeof(Stream)] = ("string", "binary"),
    };

    private readonly NullabilityInfoContext _nullability = new();

    public JsonObject Named { get; } = [];

    public JsonObject Of(Type type)
    {
        if (Plain.TryGetValue(Nullable.GetUnderlyingType(type) ?? type, out var plain))
        {
            return plain.Format is null
                ? new() { ["type"] = plain.Type }
                : new() { ["type"] = plain.Type, ["format"] = plain.Format };
        }

        if (type.GenericTypeArguments is [var element])
        {
            return new() { ["type"] = "array", ["items"] = Of(element) };
        }

        Named[type.Name] = Members(type);
        return new() { ["$ref"] = $"#/components/schemas/{type.Name}" };
    }

    public JsonObject Members(Type type)
    {
        var (properties, required) = (new JsonObject(), new JsonArray());
        foreach (var property in type.GetProperties())
        {
            var isRequired = property.IsDefined(typeof(RequiredAttribute))
                || _nullability.Create(property).ReadState == NullabilityState.NotNull;

            // In OpenAPI 3.0, "nullable" works only beside "type", and cannot widen a reference. So the record is spelled out.
            var schema = !isRequired && IsRecord(property.PropertyType) ? Members(property.PropertyType) : Of(property.PropertyType);
            if (isRequired)
            {
                required.Add(ApiJson.NameOf(property.Name));
            }
            else
            {
                schema["nullable"] = true;
            }

            if (property.GetCustomAttribute<DescriptionAttribute>() is { } described)
            {
                schema["description"] = described.Description;
            }

            properties[ApiJson.NameOf(property.Name)] = schema;
        }

        JsonObject members = new() { ["type"] = "object", ["properties"] = properties };
        if (required.Count > 0)
        {
            members["required"] = required;
        }

        return members;
    }

    private static bool IsRecord(Type type) => !type.IsGenericType && !Plain.ContainsKey(type);
}
