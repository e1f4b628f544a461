using System.Text.RegularExpressions;

namespace Grc.Web.Tests.Discussion;

public partial class SideDoorTests(GrcApp app) : IClassFixture<GrcApp>
{
    [Fact]
    public async Task Whatever_is_said_under_a_restriction_changes_not_one_character_for_somebody_kept_out()
    {
        var (record, a1, b) = await Talk.OnLinkedRecordAsync(app);
        var (team, outsider, admin) = (record.Team, record.Team.Colleague, record.Team.Admin);
        await b.PostAsync(admin, "An open secret");
        // They follow it before it is restricted, and the restriction is on the requirement above it.
        await outsider.PostAsync($"{a1.Comments}/follow?{a1.Scope}");
        await team.RestrictRequirementAsync(
            await team.InDbAsync(db => db.Requirements.Where(r => r.CustomId == "A").Select(r => r.Id).SingleAsync()),
            team.Analyst);
        var library = await team.InDbAsync(db => db.Libraries.Select(l => l.Id).SingleAsync());
        var since = (await outsider.PageAsync(record.Url())).QuerySelector(".cm-list")!.GetAttribute("data-since");
        string[] urls =
        [
            $"{team.Root}/records", $"{team.Root}/libraries", $"{team.Root}/libraries/{library}",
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
            $"{team.Root}/inbox", $"{team.Root}/inbox/updates", $"{record.Comments}/related?{record.Scope}",
            record.Url("q=secret"), $"{record.Comments}?unread=true", $"{record.Comments}?q=title+secret&author=admin",
        ];
        app.Clock.Stop();
        await outsider.PostAsync($"{record.Comments}/follow?{record.Scope}");

        // As browsers that run script, for which opening a page marks nothing as seen.
        async Task<string[]> SeenByAsync(Person who) => await Task.WhenAll(urls.Select(async url =>
        {
            using var request =
                new HttpRequestMessage(HttpMethod.Get, url) { Headers = { { "Cookie", "comments=script" } } };
            var response = (await who.Client.SendAsync(request)).EnsureSuccessStatusCode();
            return Random().Replace(await response.Content.ReadAsStringAsync(), "");
        }));
        var (before, insiderBefore) = (await SeenByAsync(outsider), await SeenByAsync(team.Analyst));

        var thread = await a1.PostAsync(admin, "A real secret for @colleague and @analyst");
        await admin.UploadAsync($"{a1.Comments}/{thread}/replies", [("secret.txt", [1])], ("body", "Another secret"));
        await a1.DoAsync(admin, await a1.PostAsync(admin, "A closed secret"), "close");

        Assert.All(before.Zip(await SeenByAsync(outsider)), pair => Assert.Equal(pair.First, pair.Second));
        Assert.All(insiderBefore.Zip(await SeenByAsync(team.Analyst)), pair => Assert.NotEqual(pair.First, pair.Second));
        Assert.Empty(await record.ThreadsAsync(outsider, $"related=true&thread={thread}"));
        Assert.DoesNotContain(before, page => page.Contains("Title of A", StringComparison.Ordinal));
        app.Clock.Reset();
    }

    // Tokens, sealed cursors and idempotency keys, which differ on every page.
    [GeneratedRegex(@"CfDJ8[\w-]+|\b[0-9a-f]{32}\b")]
    private static partial Regex Random();
}
