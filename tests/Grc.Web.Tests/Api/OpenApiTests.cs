using System.Text.Json.Nodes;

namespace Grc.Web.Tests.Api;

public class OpenApiTests(GrcApp app) : IClassFixture<GrcApp>
{
    [Fact]
    public async Task Todays_document_keeps_every_promise_of_the_released_one()
    {
        var released = await File.ReadAllTextAsync(Path.Combine(Docs.Repository, "tests/Release/1.1.0/openapi.json"));

        Assert.Empty(Breaks(JsonNode.Parse(released), await DocumentAsync(), ""));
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

        Assert.NotEmpty(Breaks(document, JsonNode.Parse(document.ToJsonString().Replace(before, after)), ""));
    }

    [Fact]
    public async Task Answers_have_just_the_members_that_the_document_gives_them()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (team, schemas) = (talk.Team, (await DocumentAsync())["components"]!["schemas"]!);
        await talk.TryAttachAsync(team.Admin, [("a.txt", [1])], ("assignee", "admin"), ("due", "2030-01-31"));
        var script = await team.ScriptAsync(team.Admin);

        void Check(JsonNode? value, JsonNode schema)
        {
            var named = (schema["allOf"]?[0] ?? schema)["$ref"];
            var members = named is null ? null : schemas[$"{named}".Split('/')[^1]]!["properties"]!.AsObject();
            Assert.True(value is not null || schema["nullable"] is not null, schema.GetPath());
            Assert.All(value as JsonArray ?? [], one => Check(one, schema["items"]!));
            if (value is JsonObject sent)
            {
                Assert.Equal(members!.Select(one => one.Key), sent.Select(one => one.Key));
                Assert.All(sent, one => Check(one.Value, members![one.Key]!));
            }
        }

        foreach (var (path, name) in new[] { ("threads", "ApiThreads"), ("events", "ApiEvents"), ("items?reference=POL-1", "ApiItems") })
        {
            Check(await script.GetAsync($"{team.Api()}/{path}").JsonAsync(), new JsonObject { ["$ref"] = name });
        }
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
        path.EndsWith(" required", StringComparison.Ordinal) && !path.Contains(" Api");

    private static IEnumerable<string> Unmatched(JsonArray some, JsonArray others) =>
        some.Where(one => others.All(other => Breaks(one, other, "").Any())).Select(one => one!.ToJsonString());

    private Task<JsonNode> DocumentAsync() => app.SignedOut().GetAsync("/t/any/api/v1/openapi.json").JsonAsync();
}
