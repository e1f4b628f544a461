using System.Text.RegularExpressions;
using Grc.Web.Tests.Evidence;

namespace Grc.Web.Tests.Support;

/// <summary>The ways by which something hidden could show.</summary>
internal static partial class SideDoors
{
    public static string[] Of(Talk record, long library, string? since) =>
    [
        $"{record.Team.Root}/records", $"{record.Team.Root}/libraries", $"{record.Team.Root}/libraries/{library}",
        record.Url(tab: "details"),
        record.Url("related=true&status=all"), record.Url("related=true&q=secret"),
        record.Url("related=true", "activity"),
        $"{record.Comments}?status=all", $"{record.Comments}?q=secret&type=requirement",
        $"{record.Comments}?mentioned=true",
        $"{record.Comments}/export?status=all",
        $"{record.Comments}/export?{record.Scope}&related=true&status=all&format=print",
        $"{record.Comments}/updates?since={since}",
        $"{record.Comments}/updates?{record.Scope}&related=true&since={since}",
        $"{record.Comments}/files", $"{record.Comments}/files?{record.Scope}", $"{record.Comments}?q=secret.txt",
        $"{record.Team.Root}/inbox", $"{record.Team.Root}/inbox/updates", $"{record.Comments}/related?{record.Scope}",
        record.Url("q=secret"), $"{record.Comments}?unread=true", $"{record.Comments}?q=title+secret&author=admin",
        $"{record.Comments}/filter-people", $"{record.Comments}/filter-people?{record.Scope}&related=true",
        $"{record.Comments}?sharing=internal", $"{record.Comments}/updates?q=secret&since={since}",
    ];

    public static string[] OnTheApi(Talk record) =>
    [
        $"{record.Team.Api()}/threads?status=all",
        $"{record.Team.Api()}/threads?{record.Scope}&related=true&q=secret",
        $"{record.Team.Api()}/threads?unread=true&sort=due",
        $"{record.Team.Api()}/events",
        $"{record.Team.Api()}/events?after=now",
    ];

    /// <summary>As a browser that runs script, for which opening a page marks nothing as seen.</summary>
    public static Task<string[]> SeenAsync(this Person who, string[] urls) => Task.WhenAll(urls.Select(async url =>
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, url) { Headers = { { "Cookie", "comments=script" } } };
        var content = (await who.Client.SendAsync(request)).EnsureSuccessStatusCode().Content;
        var text = content.Headers.ContentType?.MediaType == "application/zip"
            ? string.Concat(Downloads.Unzip(await content.ReadAsByteArrayAsync()))
            : await content.ReadAsStringAsync();
        return Random().Replace(text, "");
    }));

    // Tokens, sealed cursors and idempotency keys, which differ on every page.
    [GeneratedRegex(@"CfDJ8[\w-]+|\b[0-9a-f]{32}\b")]
    private static partial Regex Random();
}
