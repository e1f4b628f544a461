using System.Text.Json;
using System.Text.Json.Nodes;

namespace Grc.Web.Tests.Api;

public class OpenApiTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Fact]
    public async Task Todays_document_keeps_every_promise_of_the_released_one()
    {
        var released = await File.ReadAllTextAsync(Path.Combine(Docs.Repository, "tests/Release/1.1.0/openapi.json"));

        Assert.Empty(Breaks(Resolved(JsonNode.Parse(released)!), Resolved(await DocumentAsync()), ""));
    }

    [Theory]
    [InlineData("\"/events\"", "\"/happenings\"")]
    [InlineData("\"isOverdue\"", "\"late\"")]
    [InlineData("\"int64\"", "\"int32\"")]
    [InlineData("\"created-oldest\",", "")]
    [InlineData("\"name\":\"q\"", "\"name\":\"search\"")]
    [InlineData("\"required\":false", "\"required\":true")]
    [InlineData("\"required\":[\"body\"]", "\"required\":[\"body\",\"due\"]")]
    [InlineData("\"label\":{", "\"label\":{\"nullable\":true,")]
    [InlineData("\"parameters\":[{", "\"parameters\":[{\"name\":\"new\",\"required\":true},{")]
    public async Task A_breaking_change_is_found(string before, string after)
    {
        var document = await DocumentAsync();

        Assert.NotEmpty(
            Breaks(Resolved(document), Resolved(JsonNode.Parse(document.ToJsonString().Replace(before, after))!), ""));
    }

    [Fact]
    public async Task Nullable_stands_only_beside_a_type_and_nothing_beside_a_reference()
    {
        static IEnumerable<JsonObject> Objects(JsonNode? node) => node switch
        {
            JsonObject members => members.SelectMany(one => Objects(one.Value)).Append(members),
            JsonArray items => items.SelectMany(Objects),
            _ => [],
        };

        var all = Objects(await DocumentAsync()).ToList();

        Assert.All(all.Where(one => one.ContainsKey("nullable")), one => Assert.True(one.ContainsKey("type"), one.GetPath()));
        Assert.All(all.Where(one => one.ContainsKey("$ref")), one => Assert.Single(one));
    }

    [Fact]
    public async Task Real_answers_with_and_without_nulls_are_what_the_document_says()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (team, paths) = (talk.Team, Resolved(await DocumentAsync())["paths"]!);
        var full = Talk.IdIn(await talk.TryAttachAsync(team.Admin, [("a.txt", [1])], ("assignee", "admin"), ("due", "2030-01-31")));
        var (bare, script) = (await talk.PostAsync(team.Admin), await team.ScriptAsync(team.Admin));

        async Task CheckAsync(string path, long id = 0, object? sent = null, int status = 200)
        {
            var url = team.Api() + path.Replace("{id}", $"{id}");
            var answer = await (sent is null ? script.GetAsync(url) : script.SendAsync(url, sent, $"{Guid.NewGuid()}")).JsonAsync(status);
            var response = paths[path.Split('?')[0]]![sent is null ? "get" : "post"]!["responses"]![status < 400 ? $"{status}" : "4XX"]!;
            Check(answer, response["content"]!.AsObject().Single().Value!["schema"]!);
        }

        await CheckAsync("/comments/{id}/replies", full, new { body = "An answer" }, 201);
        await CheckAsync("/threads/{id}/close", full, new { });
        await CheckAsync("/comments/{id}/edit", full, new { body = "Edited", version = 1 });
        await CheckAsync("/comments/{id}/edit", full, new { body = "Overtaken", version = 1 }, 409);
        await CheckAsync("/threads/{id}", bare);
        await CheckAsync("/comments/{id}", id: 0, status: 404);
        await CheckAsync("/threads?status=all");
        await CheckAsync("/events");
        await CheckAsync("/items?reference=POL-1");
    }

    /// <summary>By OpenAPI 3.0.3, a null needs "nullable" and "type" in one schema.</summary>
    private static void Check(JsonNode? value, JsonNode schema)
    {
        var type = value?.GetValueKind() switch
        {
            null => (bool?)schema["nullable"] == true ? $"{schema["type"]}" : "null",
            JsonValueKind.Number => "integer",
            JsonValueKind.True or JsonValueKind.False => "boolean",
            var kind => $"{kind}".ToLowerInvariant(),
        };
        Assert.True((string?)schema["type"] == type, $"{schema.GetPath()} does not allow {type}.");
        Assert.All(value as JsonArray ?? [], one => Check(one, schema["items"]!));
        if (value is JsonObject sent)
        {
            Assert.Equal(schema["properties"]!.AsObject().Select(one => one.Key), sent.Select(one => one.Key));
            Assert.All(sent, one => Check(one.Value, schema["properties"]![one.Key]!));
        }
    }

    /// <summary>The document with each schema written out where it is used. A caller sees no schema's name.</summary>
    private static JsonNode Resolved(JsonNode document)
    {
        JsonNode? Resolve(JsonNode? node) => node switch
        {
            JsonObject members => new JsonObject(members.SelectMany(one => one.Key switch
            {
                "$ref" => MembersOf(document["components"]!["schemas"]![$"{one.Value}".Split('/')[^1]]),
                "allOf" => MembersOf(one.Value![0]),
                "schemas" => [],
                _ => [KeyValuePair.Create(one.Key, Resolve(one.Value))],
            })),
            JsonArray items => new JsonArray([.. items.Select(Resolve)]),
            _ => node?.DeepClone(),
        };

        IEnumerable<KeyValuePair<string, JsonNode?>> MembersOf(JsonNode? schema) =>
            Resolve(schema)!.AsObject().Select(one => KeyValuePair.Create(one.Key, one.Value?.DeepClone()));

        return Resolve(document)!;
    }

    /// <summary>Anything may be added, unless a caller must then send it, or must then expect a null.</summary>
    private static IEnumerable<string> Breaks(JsonNode? old, JsonNode? now, string path) => (old, now) switch
    {
        _ when path.Split(' ')[^1] is "description" or "summary" or "servers" => [],
        (JsonObject before, JsonObject after) => before.SelectMany(one => Breaks(one.Value, after[one.Key], $"{path} {one.Key}"))
            .Concat(after.Where(one => one.Key is "nullable" or "required" && !before.ContainsKey(one.Key)).Select(
                one => $"{path} {one.Key}")),
        (JsonArray before, JsonArray after) => Unmatched(before, after)
            .Concat(Unmatched(after, before).Where(added => IsRequestsList(path) || added.Contains("\"required\":true")))
            .Select(one => $"{path} {one}"),
        _ => JsonNode.DeepEquals(old, now) ? [] : [path],
    };

    private static bool IsRequestsList(string path) =>
        path.EndsWith(" required", StringComparison.Ordinal) && path.Contains(" requestBody ");

    private static IEnumerable<string> Unmatched(JsonArray some, JsonArray others) =>
        some.Where(one => others.All(other => Breaks(one, other, "").Any())).Select(one => one!.ToJsonString());

    private Task<JsonNode> DocumentAsync() => app.SignedOut().GetAsync("/t/any/api/v1/openapi.json").JsonAsync();
}
