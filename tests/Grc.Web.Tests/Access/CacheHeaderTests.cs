using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.StaticAssets;
using Microsoft.Extensions.DependencyInjection;

namespace Grc.Web.Tests.Access;

public partial class CacheHeaderTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Fact]
    public async Task No_answer_of_any_endpoint_may_be_stored()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (team, comment) = (talk.Team, await talk.AttachAsync(talk.Team.Admin, ("shot.png", Uploads.Png)));
        var script = await team.ScriptAsync(team.Admin);
        var routes =
            from endpoint in app.Services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>()
            where endpoint.Metadata.GetMetadata<StaticAssetDescriptor>() is null
                && endpoint.Metadata.GetMetadata<HttpMethodMetadata>()?.HttpMethods.Contains("GET") != false
            select endpoint.RoutePattern.RawText!.Trim('/');

        List<string> pictures = [];
        foreach (var route in routes)
        {
            var url = "/" + Parameter().Replace(route, match => match.Groups[1].Value switch
            {
                "tenant" => team.Slug,
                "id" => $"{(route.Contains("/records/") ? talk.Id : comment)}",
                _ => "1",
            });
            foreach (var who in new[] { route.Contains("/api/") ? script : team.Admin, app.SignedOut() })
            {
                using var response = await who.GetAsync(url);
                Assert.True(response.Headers.CacheControl?.NoStore, $"{url} answered {response.StatusCode} without no-store.");
                pictures.AddRange(response.Content.Headers.ContentType?.MediaType == "image/png" ? [url] : []);
            }
        }

        Assert.Equal(2, pictures.Count);
    }

    [Fact]
    public async Task Scripts_and_styles_may_be_stored()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var assets = (await talk.Team.Admin.PageAsync(talk.Url())).QuerySelectorAll("script[src], link[rel=stylesheet]");

        Assert.NotEmpty(assets);
        foreach (var asset in assets)
        {
            var response = await talk.Team.Admin.GetAsync(asset.GetAttribute("src") ?? asset.GetAttribute("href")!);
            Assert.Equal((HttpStatusCode.OK, false), (response.StatusCode, response.Headers.CacheControl!.NoStore));
        }
    }

    [GeneratedRegex(@"\{\**(\w+)[^}]*\}")]
    private static partial Regex Parameter();
}
