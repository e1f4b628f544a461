
namespace Grc.Web.Tests.Discussion;

public class LiveUpdateTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Fact]
    public async Task A_poll_counts_other_peoples_changes_within_the_list_since_it_was_drawn()
    {
        var (record, requirement, _) = await Talk.OnLinkedRecordAsync(app);
        var (me, other) = (record.Team.Analyst, record.Team.Admin);
        await record.PostAsync(other, "Before");
        string[] polls = [await PollUrlAsync(record, me, record.Url("status=all")), await PollUrlAsync(
            record, me, record.Url("status=all&related=true"))];

        var id = await record.PostAsync(other);
        await record.ReplyAsync(me, id, "My own");
        await record.DoAsync(other, id, "close");
        await requirement.PostAsync(other);

        var counts = await Task.WhenAll(polls.Select(url => me.GetAsync(url).JsonAsync()));
        Assert.Equal([2, 3], counts.Select(answer => (int)answer["news"]!["count"]!));
        Assert.Equal(
            HttpStatusCode.BadRequest,
            (await me.GetAsync($"{record.Comments}/updates?{record.Scope}&since=0")).StatusCode);
    }

    [Theory]
    [InlineData("q=firewall", false, 1)]
    [InlineData("q=nothing", false, 0)]
    [InlineData("status=closed", false, 1)]
    [InlineData("assignee=me", false, 0)]
    [InlineData("", false, 2)]
    [InlineData("", true, 3)]
    [InlineData("size=all", false, 3)]
    public async Task A_poll_keeps_to_the_filters_and_to_threads_that_have_left_the_page(string query, bool showsTheClosed, int expected)
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (me, other) = (talk.Team.Analyst, talk.Team.Admin);
        var (firewall, backups, closed) = (await talk.PostAsync(me, "Firewall"), await talk.PostAsync(me, "Backups"), await talk.PostAsync(me));
        var poll = await PollUrlAsync(talk, me, $"{talk.Comments}?{query}");

        await talk.ReplyAsync(other, backups);
        await talk.ReplyAsync(other, firewall);
        await talk.DoAsync(other, closed, "close");

        var answer = await me.GetAsync($"{poll}&shown={(showsTheClosed ? closed : 0)}").JsonAsync();
        Assert.Equal(expected, (int)answer["news"]!["count"]!);
    }

    [Fact]
    public async Task Polling_does_not_keep_a_sign_in_alive_but_reading_does()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (idle, reading) = (talk.Team.Analyst, talk.Team.Colleague);
        var poll = await PollUrlAsync(talk, idle, talk.Url());

        app.Clock.Advance(TimeSpan.FromHours(11));
        Assert.Equal(HttpStatusCode.OK, (await idle.GetAsync(poll)).StatusCode);
        await reading.PageAsync(talk.Url());
        app.Clock.Advance(TimeSpan.FromHours(2));

        Assert.StartsWith("http://localhost/account/login", (await idle.GetAsync(talk.Url())).Location());
        await reading.PageAsync(talk.Url());
        app.Clock.Reset();
    }

    private static async Task<string> PollUrlAsync(Talk talk, Person who, string pageUrl)
    {
        var list = (await who.PageAsync(pageUrl)).QuerySelector(".cm-list")!;
        return $"{talk.Comments}/updates?{list.GetAttribute("data-view")}&since={list.GetAttribute("data-since")}";
    }

    [Fact]
    public async Task A_receipt_repeats_an_answer_only_to_its_own_asker_while_the_log_stands_still_and_for_a_minute()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (team, receipt) = (talk.Team, "damaged");
        var since = (await team.Analyst.PageAsync(talk.Url())).QuerySelector(".cm-list")!.GetAttribute("data-since");
        async Task<string> AskAsync(Person who)
        {
            var answer = await who.GetAsync($"{talk.Comments}/updates?{talk.Scope}&since={since}&receipt={receipt}").JsonAsync();
            Assert.NotEqual(receipt, receipt = $"{answer["receipt"]}");
            return $"{answer["news"]!["count"]} {answer["inbox"]!["unread"]}";
        }

        Assert.Equal("0 0", await AskAsync(team.Analyst));
        await talk.PostAsync(team.Admin, "For @analyst");
        Assert.Equal("1 1", await AskAsync(team.Analyst));
        Assert.Equal("1 0", await AskAsync(team.Colleague));
        Assert.Equal("1 1", await AskAsync(team.Analyst));
        await team.Analyst.PostAsync($"{team.Root}/inbox/read");
        Assert.Equal("1 1", await AskAsync(team.Analyst));
        app.Clock.Advance(TimeSpan.FromMinutes(1));
        Assert.Equal("1 0", await AskAsync(team.Analyst));
        app.Clock.Reset();

        await talk.RestrictAsync([]);
        var refused = await team.Analyst.GetAsync($"{talk.Comments}/updates?{talk.Scope}&since={since}&receipt={receipt}");
        Assert.Equal(HttpStatusCode.NotFound, refused.StatusCode);
    }
}
