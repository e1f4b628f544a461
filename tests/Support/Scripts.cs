using System.Net.Http.Json;
using System.Text.Json.Nodes;

namespace Grc.Web.Testing;

/// <summary>Programs that use the API with somebody's token.</summary>
internal static class Scripts
{
    public static string Api(this Team team) => $"{team.Root}/api/v1";

    /// <summary>Makes a token on the account page, and returns a client that has that and no cookie.</summary>
    public static async Task<Person> ScriptAsync(this Team team, Person owner, bool readOnly = false)
    {
        var made = await owner.PostAsync(
            "/account/tokens", ("workspace", team.Slug), ("name", "Scanner"), ("readOnly", readOnly));
        return team.WithToken((await owner.PageAsync(made.Location())).GetElementById("token")!.TextContent);
    }

    public static Person WithToken(this Team team, string token)
    {
        var script = team.App.SignedOut();
        script.Client.DefaultRequestHeaders.Authorization = new("Bearer", token);
        return script;
    }

    public static Task<HttpResponseMessage> SendAsync(this Person script, string url, object? fields = null, string? key = null)
    {
        var request = new HttpRequestMessage(HttpMethod.Post, url)
        {
            Content = fields is null ? null : JsonContent.Create(
            fields)
        };
        if (key is not null)
        {
            request.Headers.Add("Idempotency-Key", key);
        }

        return script.Client.SendAsync(request);
    }

    /// <summary>The JSON of an answer that must have this status.</summary>
    public static async Task<JsonNode> JsonAsync(this Task<HttpResponseMessage> sending, int status = 200)
    {
        var response = await sending;
        var text = await response.Content.ReadAsStringAsync();
        Assert.True((int)response.StatusCode == status, $"{response.StatusCode}: {text}");
        Assert.Equal(
            status < 400 ? "application/json" : "application/problem+json", response.Content.Headers.ContentType?.MediaType);
        return JsonNode.Parse(text)!;
    }

    public static List<string> Each(this JsonNode page, string name, string list = "items") =>
        [.. page[list]!.AsArray().Select(item => $"{item![name]}")];
}
