using Comments.Core;
using Comments.Inbox;
using Comments.Reminders;
using Grc.Web.Tenancy;
using Microsoft.Extensions.DependencyInjection;

namespace Grc.Web.Tests.Discussion;

public sealed class AssigningTests(SharedApp app) : IClassFixture<SharedApp>, IDisposable
{
    public void Dispose() => app.Clock.Reset();

    [Fact]
    public async Task An_assignee_hands_a_thread_on_while_replying_which_tells_each_once_and_does_not_let_them_close()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (admin, analyst, colleague) = (talk.Team.Admin, talk.Team.Analyst, talk.Team.Colleague);
        var id = await talk.PostAsync(admin, "A request", ("assignee", "@Analyst "), ("due", "2030-01-31"));
        Assert.Equal(["Ada Admin assigned you a thread on POL-1 Access policy"], await InboxAsync(talk, analyst));
        Assert.Equal(HttpStatusCode.Forbidden, (await talk.TryAsync(analyst, id, "close")).StatusCode);

        await talk.ReplyAsync(analyst, id, "Over to you", ("assignee", "colleague"));

        Assert.Equal(["Ana Lyst assigned you a thread on POL-1 Access policy"], await InboxAsync(talk, colleague));
        Assert.Equal(["Ana Lyst replied on POL-1 Access policy"], await InboxAsync(talk, admin));
        await (await talk.TryAsync(analyst, id, "replies", ("body", "Back"), ("due", "")))
            .AssertKeepsAsync(HttpStatusCode.Forbidden, "Only the person", "Back");
        Assert.Equal("Assigned to Col League Due 31 Jan 2030", (await admin.PageAsync(talk.Url())).Text(".cm-thread-info > *"));

        await talk.DoAsync(admin, id, "assign", ("assignee", ""));
        await talk.DoAsync(admin, id, "assign", ("assignee", ""), ("due", "2030-01-31"));
        Assert.Equal(["Ada Admin took you off a thread on POL-1 Access policy 2 new"], await InboxAsync(talk, colleague));
        Assert.Equal(
            [
                "Ada Admin left a thread unassigned Due 31 Jan 2030",
                "Ana Lyst assigned a thread to Col League Due 31 Jan 2030",
                "Ada Admin assigned a thread to Ana Lyst Due 31 Jan 2030",
            ],
            (await admin.PageAsync(talk.Url(tab: "activity"))).Texts("[data-event=comment_assigned] div > :first-child"));
    }

    [Theory]
    [InlineData("assignee", "nobody", "cannot be assigned")]
    [InlineData("assignee", "colleague", "cannot be assigned")]
    [InlineData("assignee", "gone", "cannot be assigned")]
    [InlineData("assignee", "a\0\uFFFEb", "cannot be assigned")]
    [InlineData("due", "2030-02-30", "cannot be a due date")]
    [InlineData("due", "01/02/2030", "cannot be a due date")]
    [InlineData("due", "0030-01-31", "cannot be a due date")]
    public async Task A_post_with_an_assignee_or_date_that_cannot_be_is_handed_back_whole(string name, string value, string why)
    {
        var talk = await Talk.OnNewRecordAsync(app);
        await talk.Team.RestrictRecordAsync(talk.Id, talk.Team.Analyst);
        await talk.Team.DeactivateAsync(await talk.Team.AddMemberAsync("gone", "Gone Away", Role.Admin));

        var response = await talk.TryPostAsync(talk.Team.Analyst, "Kept", (name, value));

        Assert.Equal(
            BodyText.Clean(value), (await response.AssertKeepsAsync(HttpStatusCode.BadRequest, why, "Kept")).Field(name));
        Assert.Empty(await talk.StoredAsync());
    }

    [Fact]
    public async Task Neither_a_stale_form_nor_a_late_copy_of_a_post_undoes_somebody_elses_change()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (admin, analyst) = (talk.Team.Admin, talk.Team.Analyst);
        (string, object?)[] first = [("key", "k"), ("assignee", "analyst")];
        var id = await talk.PostAsync(analyst, "Mine", first);
        var url = $"{talk.Comments}/{id}/replies";
        var stale = await analyst.PageAsync(url);
        await talk.DoAsync(admin, id, "assign", ("assignee", "colleague"), ("due", "2030-01-31"));

        (await analyst.SubmitAsync(stale, url, "A reply")).Location();
        Assert.Equal(id, await talk.PostAsync(analyst, "Mine", first));

        var thread = (await talk.StoredAsync())[0];
        Assert.Equal(($"{talk.Team.Colleague.MemberId}", new DateOnly(2030, 1, 31)), (thread.AssigneeId, thread.DueOn));
    }

    [Theory]
    [InlineData("Pacific/Honolulu", -10)]
    [InlineData("Pacific/Kiritimati", 14)]
    public async Task One_reminder_comes_the_day_before_and_one_when_late_in_the_workspaces_zone_on_any_number_of_instances(
        string zone, int hoursAhead)
    {
        await using var one = new GrcApp();
        var talk = await Talk.OnNewRecordAsync(one);
        await using var other = one.NewInstance();
        var (team, due) = (talk.Team, DateOnly.FromDateTime(DateTime.UtcNow).AddDays(5));
        await team.Admin.PostAsync($"{team.Root}/settings", ("timeZone", zone));
        await talk.PostAsync(team.Admin, "Assigned", ("assignee", "analyst"), ("due", due.ToIso()));
        await talk.PostAsync(team.Colleague, "Nobody’s", ("due", due.ToIso()));
        await talk.DoAsync(team.Admin, await talk.PostAsync(team.Admin, "Done", ("due", due.ToIso())), "close");

        async Task<IEnumerable<string>> GivenAsync(int days, int minutes)
        {
            var moment = due.AddDays(days).ToDateTime(default, DateTimeKind.Utc).AddHours(-hoursAhead).AddMinutes(minutes);
            GrcApp[] instances = [one, other, one, other];
            Array.ForEach(instances, instance => instance.Clock.Advance(moment - instance.Clock.Now()));
            await Task.WhenAll(instances.Select(
                instance => instance.Services.GetRequiredService<JobRunner>().RunOnceAsync(typeof(ReminderJob), default)));
            return (await team.InDbAsync(db => db.Set<Notification>().Where(n => n.ActorId == "").ToListAsync()))
                .Select(n => $"{n.Kind} {n.UserId}").Order();
        }

        IEnumerable<string> Each(string kind) =>
            new[] { team.Analyst, team.Colleague }.Select(who => $"{kind} {who.MemberId}").Order();

        Assert.Empty(await GivenAsync(-1, -5));
        Assert.Equal(Each("DueSoon"), await GivenAsync(-1, 5));
        Assert.Equal(Each("DueSoon"), await GivenAsync(1, -5));
        await team.Analyst.SignInAsync();
        Assert.Empty(await talk.ThreadsAsync(team.Analyst, "overdue=true"));
        Assert.Equal([.. Each("DueSoon"), .. Each("Overdue")], await GivenAsync(1, 5));
        Assert.Equal(["Reminder: A thread is overdue on POL-1 Access policy 3 new"], await InboxAsync(talk, team.Analyst));
        Assert.Equal(2, (await talk.ThreadsAsync(team.Analyst, "overdue=true")).Count);
        Assert.Empty(await InboxAsync(talk, team.Analyst));
        Assert.Equal(4, (await GivenAsync(30, 0)).Count());
    }

    [Fact]
    public async Task An_assignment_is_one_message_also_for_somebody_who_wants_mentions_only()
    {
        await using var smtp = new LoopbackSmtp();
        await using var mailing = new GrcApp();
        smtp.Serve(mailing);
        smtp.Start();
        var talk = await Talk.OnNewRecordAsync(mailing);
        var (admin, analyst) = (talk.Team.Admin, talk.Team.Analyst);
        await analyst.PostAsync($"{talk.Team.Root}/inbox/mail", ("level", "mentions"));
        await analyst.PostAsync($"{talk.Comments}/follow?{talk.Scope}");

        await talk.PostAsync(admin, "For @analyst", ("assignee", "analyst"));
        await talk.PostAsync(admin, "Yours", ("assignee", "analyst"), ("due", "2030-01-31"));

        Assert.Matches(
            @"^Ada Admin assigned you a thread on POL-1 Access policy\.\s+It is assigned to you, and due on 31 Jan 2030\.",
            (await smtp.WaitForAsync(analyst.Email, 2)).TextBody);
    }

    [Fact]
    public async Task Admins_find_the_open_threads_whose_assignee_has_left_or_lost_access()
    {
        var (record, a1, _) = await Talk.OnLinkedRecordAsync(app);
        var (team, admin) = (record.Team, record.Team.Admin);
        var left = await record.PostAsync(admin, "Left", ("assignee", "colleague"));
        var keptOut = await a1.PostAsync(admin, "Kept out", ("assignee", "analyst"));
        await record.PostAsync(admin, "Fine", ("assignee", "analyst"));
        await record.DoAsync(admin, await record.PostAsync(admin, "Closed", ("assignee", "colleague")), "close");
        await team.DeactivateAsync(team.Colleague);
        await team.RestrictRequirementAsync(a1.Id);

        Assert.Equal("""{"count":2}""", await admin.Client.GetStringAsync($"{record.Comments}/stranded"));
        Assert.Equal(
            [keptOut, left], Talk.Ids(await admin.PageAsync($"{record.Comments}?stranded=true&status=all"), ".cm-thread"));
        await record.DoAsync(admin, left, "assign", ("assignee", "colleague"), ("due", "2030-01-31"));
    }

    [Fact]
    public async Task Each_figure_of_a_records_progress_leads_to_a_list_of_that_many_threads()
    {
        var team = await app.NewTeamAsync();
        var all = await team.AddLibraryAsync("B", "B.1", "B.2", "A", "A.1", "C");
        var single = await team.AddLibraryAsync("R", "R.1", "R.1.a");
        var record = new Talk(
            team, "record", await team.AddRecordAsync(linked: [.. all.Values.Concat(single.Values).Select(one => one.Id)]));
        Talk On(string id) => new(team, "requirement", (all.GetValueOrDefault(id) ?? single[id]).Id);
        await On("A.1").PostAsync(team.Admin, "Late", ("assignee", "analyst"), ("due", "2020-01-01"));
        await On("B.1").PostAsync(team.Admin, "Late", ("due", "2020-01-01"));
        await On("B.2").PostAsync(team.Admin, "In time", ("assignee", "analyst"), ("due", "2100-01-01"));
        await record.DoAsync(
            team.Admin, await On("B").PostAsync(team.Admin, "Done", ("assignee", "admin"), ("due", "2020-01-01")), "close");
        await On("R.1.a").PostAsync(team.Admin);
        await On("C").PostAsync(team.Admin, "Hidden", ("assignee", "colleague"));
        await record.PostAsync(team.Admin);
        await team.RestrictRequirementAsync(all["C"].Id);

        var page = await team.Analyst.PageAsync(record.Url(tab: "details"));

        Assert.Equal(
            [
                "This record 1 0 0", "B Title of B 2 1 1", "A Title of A 1 1 0", "R.1 Title of R.1 1 0 0",
                "Ada Admin 0 0 1", "Ana Lyst 2 1 0", "Not assigned 3 1 0",
            ],
            page.QuerySelectorAll(".cm-progress tbody tr").Select(row => row.Text("th, td:not(.cm-plot)")));
        Assert.Equal(["1 closed", "5 open", "2 of them overdue"], page.Texts(".cm-legend a"));
        foreach (var link in page.QuerySelectorAll(".cm-progress td a, .cm-legend a"))
        {
            var listed = Talk.Ids(await team.Analyst.PageAsync(link.GetAttribute("href")!), ".cm-thread");
            Assert.Equal(link.TextContent.Split(' ')[0], $"{listed.Count}");
        }
    }

    [Fact]
    public async Task Whoever_replaces_an_assignment_that_they_had_not_seen_is_told_so()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (admin, analyst) = (talk.Team.Admin, talk.Team.Analyst);
        var id = await talk.PostAsync(analyst);
        await talk.DoAsync(admin, id, "assign", ("assignee", "colleague"), ("due", "2030-01-31"));

        await talk.DoAsync(analyst, id, "assign", ("assignee", "admin"), ("assigneeWas", ""), ("due", ""), ("dueWas", ""));
        var page = await analyst.PageAsync(talk.Url());

        Assert.Equal(
            "Somebody had set the assignee to Col League meanwhile. Yours replaced that.", page.Text(".cm > .cm-notice"));
        Assert.Equal(
            ["", "me", "none", "@admin", "@analyst"],
            page.QuerySelectorAll("#cm-assignee option").Select(option => option.GetAttribute("value")));
    }

    [Fact]
    public async Task Progress_is_grouped_as_if_a_hidden_branch_did_not_exist()
    {
        var team = await app.NewTeamAsync();
        var all = await team.AddLibraryAsync("A", "A.1", "B");
        var record = new Talk(team, "record", await team.AddRecordAsync(linked: [all["A.1"].Id]));
        await new Talk(team, "requirement", all["A.1"].Id).PostAsync(team.Admin);
        await team.RestrictRequirementAsync(all["B"].Id);

        Assert.Contains("A Title of A", (await team.Admin.PageAsync(record.Url(tab: "details"))).Texts(".cm-progress th"));
        Assert.Contains("A.1 Title of A.1", (await team.Analyst.PageAsync(record.Url(tab: "details"))).Texts(".cm-progress th"));
    }

    [Fact]
    public async Task A_copy_of_a_reply_that_closed_its_thread_is_not_told_that_somebody_changed_it()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (admin, id) = (talk.Team.Admin, await talk.PostAsync(talk.Team.Analyst));

        await talk.ReplyAsync(admin, id, "Done", ("key", "once"), ("close", true));
        await talk.ReplyAsync(admin, id, "Done", ("key", "once"), ("close", true));

        Assert.Empty((await admin.PageAsync(talk.Url())).Texts(".cm > .cm-notice"));
    }

    [Fact]
    public async Task A_copy_of_a_reply_that_closed_its_thread_does_not_assign_it()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (admin, id) = (talk.Team.Admin, await talk.PostAsync(talk.Team.Analyst));
        var reply = await talk.ReplyAsync(admin, id, "Done", ("key", "once"), ("close", true));

        Assert.Equal(reply, await talk.ReplyAsync(admin, id, "Done", ("key", "once"), ("close", true), ("assignee", "colleague")));

        Assert.Null((await talk.StoredAsync())[0].AssigneeId);
        Assert.Empty(await talk.ToldAsync(talk.Team.Colleague));
        Assert.Contains("keeps its assignee", (await admin.PageAsync(talk.Url())).Text(".cm > .cm-notice"));
    }

    [Fact]
    public async Task An_inbox_line_leads_to_the_unread_reply_and_not_to_a_new_due_date()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (team, id) = (talk.Team, await talk.PostAsync(talk.Team.Analyst));
        var reply = await talk.ReplyAsync(team.Admin, id);
        await talk.DoAsync(team.Admin, id, "assign", ("due", "2100-01-01"));

        var inbox = await team.Analyst.PageAsync($"{team.Root}/inbox");

        Assert.Equal($"{talk.Comments}/{reply}", inbox.QuerySelector(".cm-unread a")!.GetAttribute("href"));
    }

    private static async Task<List<string>> InboxAsync(Talk talk, Person who) =>
        (await who.PageAsync($"{talk.Team.Root}/inbox?unread=true")).Texts(".cm-lines div > :first-child");
}
