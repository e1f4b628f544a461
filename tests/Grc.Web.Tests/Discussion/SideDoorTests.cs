using Grc.Web.Tests.Support;

namespace Grc.Web.Tests.Discussion;

public class SideDoorTests(SharedApp app) : IClassFixture<SharedApp>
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
        var urls = SideDoors.Of(record, library, since);
        app.Clock.Stop();
        await outsider.PostAsync($"{record.Comments}/follow?{record.Scope}");

        var scripts = new[] { outsider, team.Analyst }.ToDictionary(who => who, who => team.ScriptAsync(who));
        async Task<string[]> SeenByAsync(Person who) =>
            [.. await (await scripts[who]).SeenAsync(SideDoors.OnTheApi(record)), .. await who.SeenAsync(urls)];
        var (before, insiderBefore) = (await SeenByAsync(outsider), await SeenByAsync(team.Analyst));

        var thread = await a1.PostAsync(admin, "A real secret for @colleague and @analyst", ("assignee", "analyst"));
        await admin.UploadAsync($"{a1.Comments}/{thread}/replies", [("secret.txt", [1])], ("body", "Another secret"));
        await a1.DoAsync(admin, await a1.PostAsync(admin, "A closed secret"), "close");

        Assert.All(before.Zip(await SeenByAsync(outsider)), pair => Assert.Equal(pair.First, pair.Second));
        Assert.All(insiderBefore.Zip(await SeenByAsync(team.Analyst)), pair => Assert.NotEqual(pair.First, pair.Second));
        Assert.Empty(await record.ThreadsAsync(outsider, $"related=true&thread={thread}"));
        Assert.DoesNotContain(before, page => page.Contains("Title of A", StringComparison.Ordinal));
        app.Clock.Reset();
    }
}
