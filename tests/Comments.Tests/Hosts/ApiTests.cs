using System.Net.Http.Json;
using System.Text.Json;
using System.Text.Json.Nodes;
using Comments.Tests.Desk;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using static Comments.Tests.Desk.DeskApp;

namespace Comments.Tests.Hosts;

public class ApiTests
{
    [Fact]
    public async Task Until_a_host_opts_in_the_addresses_are_its_own()
    {
        await using var app = await new DeskApp
        {
            Map = web =>
            {
                web.MapControllers();
                web.MapGet("api/v1/threads", () => "The host's");
            },
        }.StartAsync();

        Assert.Equal("The host's", await app.ClientOf(Boss).GetStringAsync("/api/v1/threads"));
        Assert.Equal(HttpStatusCode.NotFound, (await app.ClientOf(Boss).GetAsync("/api/v1/openapi.json")).StatusCode);
        Assert.Equal(HttpStatusCode.NotFound, (await app.ClientOf(Boss).GetAsync("/comments/webhooks")).StatusCode);
    }

    [Fact]
    public async Task It_serves_string_keys_under_a_prefix_whatever_the_hosts_json_settings_and_only_to_a_token()
    {
        await using var app = await new DeskApp
        {
            RoutePrefix = "w/{workspace}",
            ChangeServices = services => services.Configure<CommentOptions>(options => options.Api.IsOn = true)
                .AddControllers().AddJsonOptions(
                    json => json.JsonSerializerOptions.PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseUpper),
        }.StartAsync();
        await app.AddAsync(new Article { Id = "how/to ü" });
        var (browser, script, api) = (app.ClientOf(Ann), app.ClientOf(Ann), "/w/north/api/v1");
        script.DefaultRequestHeaders.Add("X-Token", "Build server");
        async Task<JsonNode> FirstAsync(string path) => (await script.GetFromJsonAsync<JsonNode>($"{api}/{path}"))!["items"]![0]!;

        var key = $"{(await FirstAsync("items?reference=how/to ü"))["commentableId"]}";
        var fields = new { commentableType = "article", commentableId = key, body = "Hello" };

        Assert.Equal(HttpStatusCode.Unauthorized, (await browser.PostAsJsonAsync($"{api}/threads", fields)).StatusCode);
        Assert.Equal(HttpStatusCode.Created, (await script.PostAsJsonAsync($"{api}/threads", fields)).StatusCode);
        Assert.Equal("how/to ü", $"{(await FirstAsync("threads"))["commentableId"]}");
        Assert.Equal("how/to ü", $"{(await FirstAsync("events"))["data"]!["commentableId"]}");
        Assert.NotEqual(HttpStatusCode.OK, (await script.GetAsync("/w/north/comments")).StatusCode);
        Assert.Equal(app.Address + api, $"{(await script.GetFromJsonAsync<JsonNode>($"{api}/openapi.json"))!["servers"]![0]!["url"]}");
        Assert.Equal(["Hello"], await app.VerifiedTextsAsync());
    }
}
