using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Reflection;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Comments.Core;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Routing;

namespace Comments.Api;

/// <summary>
/// Describes the endpoints in OpenAPI 3.0. The framework's generator needs Microsoft.OpenApi 2, with which a host that
/// uses Swashbuckle 9 no longer starts. It would also follow the host's JSON settings.
/// </summary>
internal sealed partial class OpenApiDocument(QueryParameters queryParameters)
{
    private readonly OpenApiSchemas _schemas = new();

    public JsonObject Of(IEnumerable<MethodInfo> endpoints, string server)
    {
        JsonObject paths = [];
        var routed = endpoints.Select(method => (method, route: method.GetCustomAttribute<HttpMethodAttribute>()!));
        foreach (var (method, route) in routed.OrderBy(one => (one.route.Template, one.method.Name)))
        {
            var path = Constraint().Replace(route.Template![ApiEndpoints.Root.Length..], "");
            (paths[path] ??= new JsonObject())[route.HttpMethods.Single().ToLowerInvariant()] = Operation(method);
        }

        return new()
        {
            ["openapi"] = "3.0.3",
            ["info"] = new JsonObject { ["title"] = "Comments", ["version"] = "1" },
            ["servers"] = new JsonArray(new JsonObject { ["url"] = server }),
            ["security"] = new JsonArray(new JsonObject { ["token"] = new JsonArray() }),
            ["paths"] = paths,
            ["components"] = new JsonObject
            {
                ["securitySchemes"] = new JsonObject { ["token"] = new JsonObject { ["type"] = "http", ["scheme"] = "bearer" } },
                ["schemas"] = _schemas.Named,
            },
        };
    }

    private static JsonObject Content(string mediaType, JsonNode schema) =>
        new() { [mediaType] = new JsonObject { ["schema"] = schema } };

    private static JsonObject Response(string description, string mediaType, JsonNode schema) =>
        new() { ["description"] = description, ["content"] = Content(mediaType, schema) };

    private static JsonObject Parameter(string name, string location, bool isRequired, string? description, JsonNode schema) => new()
    {
        ["name"] = name,
        ["in"] = location,
        ["required"] = isRequired,
        ["description"] = description ?? "",
        ["schema"] = schema,
    };

    [GeneratedRegex(@":\w+")]
    private static partial Regex Constraint();

    private JsonObject Operation(MethodInfo method)
    {
        var result = method.ReturnType.GenericTypeArguments[0];
        JsonObject operation = new()
        {
            ["operationId"] = ApiJson.NameOf(method.Name),
            ["summary"] = method.GetCustomAttribute<DescriptionAttribute>()!.Description,
            ["parameters"] = new JsonArray([.. Parameters(method)]),
            ["responses"] = new JsonObject
            {
                [result == typeof(Created) ? "201" : "200"] = result == typeof(FileResult)
                    ? Response("The file.", Attachment.AnyType, _schemas.Of(typeof(Stream)))
                    : Response("Done.", "application/json", _schemas.Of(
                        result == typeof(Created) ? typeof(ApiComment) : result.GenericTypeArguments[0])),
                ["4XX"] = Response(
                    "Refused, and nothing changed. A 429 has Retry-After.", Problem.MediaType, _schemas.Of(typeof(Problem))),
                ["5XX"] = Response("Not confirmed. A 503 has Retry-After.", Problem.MediaType, _schemas.Of(typeof(Problem))),
            },
        };
        if (Array.Find(method.GetParameters(), parameter => parameter.IsDefined(typeof(FromJsonOrFormAttribute))) is { } body)
        {
            var content = Content("application/json", _schemas.Of(body.ParameterType));
            if (method.GetCustomAttribute<TransferAttribute>()?.Kind == TransferKind.Upload)
            {
                var form = _schemas.Members(body.ParameterType);
                form["properties"]!["files"] = _schemas.Of(typeof(List<Stream>));
                content["multipart/form-data"] = new JsonObject { ["schema"] = form };
            }

            operation["requestBody"] = new JsonObject { ["required"] = true, ["content"] = content };
        }

        return operation;
    }

    private IEnumerable<JsonObject> Parameters(MethodInfo method)
    {
        foreach (var parameter in method.GetParameters())
        {
            var header = parameter.GetCustomAttribute<FromHeaderAttribute>()?.Name;
            var location = header is not null ? "header"
                : parameter.IsDefined(typeof(FromRouteAttribute)) ? "path"
                : parameter.IsDefined(typeof(FromQueryAttribute)) ? "query" : null;
            if (location is not null)
            {
                yield return Parameter(
                    header ?? parameter.Name!,
                    location,
                    location == "path" || parameter.IsDefined(typeof(RequiredAttribute)),
                    parameter.GetCustomAttribute<DescriptionAttribute>()?.Description,
                    _schemas.Of(parameter.ParameterType));
            }
        }

        foreach (var (name, description, values) in queryParameters.ListParametersOf(method))
        {
            var schema = _schemas.Of(values is ["true", _] ? typeof(bool) : typeof(string));
            if (values is [not "true", ..])
            {
                schema["enum"] = new JsonArray([.. values.Select(value => JsonValue.Create(value))]);
            }

            yield return Parameter(name, "query", isRequired: false, description, schema);
        }
    }
}
