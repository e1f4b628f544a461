using Grc.Web.Tests.Support;

namespace Grc.Web.Tests.Firms;

public class GuestSideDoorTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Fact]
    public async Task Internal_threads_and_another_firms_change_not_one_character_of_what_a_guest_is_sent()
    {
        var (record, a1, b) = await Talk.OnLinkedRecordAsync(app);
        var (team, admin) = (record.Team, record.Team.Admin);
        var guest = await team.AddGuestAsync("north", record.Id);
        await team.StartLogAsync();
        var asked = await a1.PostAsync(guest, "An open secret", ("due", "2020-01-01"));
        await a1.ReplyAsync(admin, asked, "An answer");
        await guest.PostAsync($"{record.Comments}/follow?{record.Scope}");
        var library = await team.InDbAsync(db => db.Libraries.Select(l => l.Id).SingleAsync());
        var since = (await guest.PageAsync(record.Url())).QuerySelector(".cm-list")!.GetAttribute("data-since");
        string[] urls =
        [
            .. SideDoors.Of(record, library, since),
            a1.Url("status=all"), a1.Url(tab: "details"), a1.Url(tab: "activity"), b.Url(),
            $"{record.Comments}?overdue=true", $"{record.Comments}?assignee=analyst", $"{record.Comments}?assignee=none&sort=due",
            $"{record.Comments}/export?format=zip&status=all",
        ];
        string[] aboutPeople =
        [
            $"{record.Comments}/people?{record.Scope}&share=south", $"{record.Comments}?q=Lyst", record.Url("assignee=south"),
        ];

        var script = await team.ScriptAsync(guest);
        string[] onTheApi = [.. SideDoors.OnTheApi(
            record), $"{team.Api()}/threads/{asked}", $"{team.Api()}/threads?assignee=analyst"];
        var scriptBefore = await script.SeenAsync(onTheApi);
        app.Clock.Stop();
        var before = await guest.SeenAsync([.. urls, .. aboutPeople]);
        var staffBefore = await team.Analyst.SeenAsync(urls);
        var other = await team.AddGuestAsync("south");
        await admin.PostAsync($"{team.Root}/firms/south/records", ("share", record.Id));
        await admin.PostAsync($"{team.Root}/firms/south/edit", ("name", "South"), ("endsOn", "2999-01-01"), ("contacts", team.Analyst.MemberId));
        var aside = Talk.IdIn(await a1.TryAsync(admin, asked, "internal", ("body", "A secret for @north and @analyst")));
        await a1.DoAsync(admin, aside, "assign", ("assignee", "analyst"), ("due", "2020-01-01"));
        await admin.UploadAsync($"{a1.Comments}/{aside}/replies", [("secret.txt", [1])], ("body", "Another secret"));
        await b.PostAsync(other, "Their secret, @north", ("assignee", "analyst"), ("due", "2020-01-01"));
        await record.PostAsync(admin, "A secret with South", ("share", "south"));
        await record.DoAsync(admin, await record.PostAsync(admin, "A closed secret"), "close");
        await a1.PostAsync(admin, "One more secret");

        Assert.All(before.Zip(await guest.SeenAsync([.. urls, .. aboutPeople])), pair => Assert.Equal(pair.First, pair.Second));
        Assert.Equal(scriptBefore, await script.SeenAsync(onTheApi));
        Assert.All(staffBefore.Zip(await team.Analyst.SeenAsync(urls)), pair => Assert.NotEqual(pair.First, pair.Second));
        Assert.DoesNotContain(before, page => page.Contains(team.Analyst.Name, StringComparison.Ordinal));
        Assert.Empty(await a1.ThreadsAsync(guest, $"thread={aside}"));
        app.Clock.Reset();
    }
}
