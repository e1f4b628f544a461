using System.Text.Json.Nodes;
using Comments.Core;
using Grc.Web.Members;
using Grc.Web.Tests.Discussion;
using Grc.Web.Tests.Evidence;

namespace Grc.Web.Tests.Firms;

public sealed class GuestTests(SharedApp app) : IClassFixture<SharedApp>, IDisposable
{
    public void Dispose() => app.Clock.Reset();

    [Fact]
    public async Task A_guest_sees_shared_records_their_unrestricted_requirements_and_the_path_to_those()
    {
        var team = await app.NewTeamAsync();
        var all = await team.AddLibraryAsync("A", "A.1", "A.1.a", "A.2", "B", "B.1", "C", "C.1");
        await team.AddLibraryAsync("Z");
        var shared = await team.AddRecordAsync("AUD-1", linked: [all["A.1"].Id, all["B.1"].Id, all["C.1"].Id]);
        await team.AddRecordAsync("POL-2", linked: [all["A.1"].Id, all["A.2"].Id]);
        await team.RestrictRequirementAsync(all["B"].Id, team.Analyst);
        await team.RestrictRequirementAsync(all["C.1"].Id);
        await team.RestrictRecordAsync(shared);
        var guest = await team.AddGuestAsync("north", shared);

        Assert.Equal(["AUD-1"], (await guest.PageAsync($"{team.Root}/records")).Texts(".reference"));
        Assert.Equal(["Test baseline 2"], (await guest.PageAsync($"{team.Root}/libraries")).Texts("tbody tr"));
        Assert.Equal(["A", "A.1"], (await guest.PageAsync($"{team.Root}/libraries/{all["A"].LibraryId}")).Texts(".tree b"));
        var details = await guest.PageAsync($"{team.Root}/requirements/{all["A.1"].Id}");
        Assert.Equal(["AUD-1"], details.Texts("#records .reference"));
        Assert.Empty(details.QuerySelectorAll("#audience, #outside, [href$=members], main .button"));
    }

    [Fact]
    public async Task A_guest_can_mention_and_assign_only_contacts_and_those_who_appear_in_their_threads()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (team, guest) = (talk.Team, await talk.Team.AddGuestAsync("north", talk.Id));
        await team.AddGuestAsync("south", talk.Id);
        await team.SaveAsync(new FirmContact { FirmKey = "north", MemberId = team.Admin.MemberId });
        await talk.PostAsync(team.Colleague, "Internal, so it makes nobody known");
        Assert.Equal(["admin", "north"], await ShareableAsync(guest, talk));

        var response = await talk.TryPostAsync(guest, "@admin @analyst @south @nobody");
        var id = Talk.IdIn(response);
        Assert.StartsWith(
            "Not notified: @analyst, @south, @nobody.", (await guest.PageAsync(response.Location())).Text(".cm-notice"));
        foreach (var handle in new[] { "analyst", "south", "nobody" })
        {
            Assert.Contains(
                $"“{handle}” cannot be assigned",
                await (await talk.TryAsync(guest, id, "assign", ("assignee", handle))).TextAsync(HttpStatusCode.BadRequest));
        }

        await talk.ReplyAsync(team.Admin, id, "@analyst has it");
        Assert.Equal(["admin", "analyst", "north"], await ShareableAsync(guest, talk));
        await talk.DoAsync(guest, id, "assign", ("assignee", "analyst"));
    }

    [Fact]
    public async Task The_staff_reach_a_guest_only_in_a_thread_that_is_shared_with_their_firm()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (me, guest) = (talk.Team.Analyst, await talk.Team.AddGuestAsync("north", talk.Id));
        await talk.Team.AddGuestAsync("south", talk.Id);
        await talk.Team.AddGuestAsync("west");

        Assert.Equal(["admin", "analyst", "colleague"], await ShareableAsync(me, talk));
        Assert.Equal(["admin", "analyst", "colleague", "north"], await ShareableAsync(me, talk, "north"));
        Assert.Equal(
            ["Internal: no firm will read this", "Shared: North Audit will read this", "Shared: South Audit will read this"],
            (await me.PageAsync(talk.Url())).Texts("[name=share] option"));
        await (await talk.TryPostAsync(me, "Kept", ("share", "west"))).AssertKeepsAsync(
            HttpStatusCode.BadRequest, "cannot be shared", "Kept");
        await (await talk.TryPostAsync(me, "Kept", ("assignee", "north"))).AssertKeepsAsync(
            HttpStatusCode.BadRequest, "cannot be assigned", "Kept");

        await talk.ReplyAsync(me, await talk.PostAsync(me, "Not for @north"), "Nor is this", ("share", "north"));
        await talk.PostAsync(me, "For @north", ("share", "north"));
        Assert.Equal(["For @Guest North"], (await guest.PageAsync($"{talk.Team.Root}/inbox")).Texts(".cm-excerpt"));
        Assert.Equal(["For @Guest North"], (await guest.PageAsync(talk.Url())).Texts(".cm-card .cm-body"));
    }

    [Fact]
    public async Task Cards_and_forms_say_who_will_read_also_after_a_refusal_and_a_resend_cannot_change_that()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var me = talk.Team.Analyst;
        var asked = await talk.PostAsync(await talk.Team.AddGuestAsync("north", talk.Id));
        var aside = Talk.IdIn(await talk.TryAsync(me, await talk.ReplyAsync(me, asked), "internal", ("body", "Between us")));

        Assert.Equal(
            [$"Internal About shared thread #{asked}", $"Shared with North Audit Discussed internally in #{aside}"],
            (await me.PageAsync(talk.Url())).QuerySelectorAll(".cm-thread-info").Select(line => line.Text(":scope > *")));
        Assert.Equal("Internal: no firm will read this", (await me.PageAsync($"{talk.Comments}/{aside}/replies")).Text(
            ".cm-readers"));
        var url = $"{talk.Comments}/{asked}/replies";
        var refused = await (await me.SubmitAsync(await me.PageAsync(url), url, " ")).HtmlAsync();
        Assert.Equal("Shared: North Audit will read this", refused.Text(".cm-readers"));
        Assert.Equal("north", (await (await talk.TryPostAsync(me, " ", ("share", "north"))).HtmlAsync()).Field("share"));

        await talk.PostAsync(me, "Once", ("key", "k"), ("share", "north"));
        await (await talk.TryPostAsync(me, "Once", ("key", "k"))).AssertKeepsAsync(HttpStatusCode.Conflict, "readers", "Once");
    }

    [Fact]
    public async Task Access_ends_when_the_date_begins_in_the_workspaces_zone_and_comes_back_with_a_later_one()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (team, guest) = (talk.Team, await talk.Team.AddGuestAsync("north", talk.Id));
        var id = await talk.PostAsync(team.Admin, "Yours", ("share", "north"), ("assignee", "north"));
        // 11:00 UTC is still the same day everywhere from Honolulu to Sydney, and already the next on Kiritimati.
        app.Clock.Advance(DateTime.UtcNow.Date.AddHours(11) - DateTime.UtcNow);
        var tomorrow = DateOnly.FromDateTime(app.Clock.Now()).AddDays(1);
        Task EndOnAsync(DateOnly day) =>
            team.Admin.PostAsync($"{team.Root}/firms/north/edit", ("name", "North Audit"), ("endsOn", day.ToIso()));
        await team.Admin.SignInAsync();
        await guest.SignInAsync();

        await EndOnAsync(tomorrow);
        Assert.Equal([id], await talk.ThreadsAsync(guest));
        await team.Admin.PostAsync($"{team.Root}/settings", ("timeZone", "Pacific/Kiritimati"));

        Assert.Equal(HttpStatusCode.Forbidden, (await guest.GetAsync(talk.Url())).StatusCode);
        Assert.Equal(HttpStatusCode.Forbidden, (await talk.TryAsync(guest, id, "replies", ("body", "Late"))).StatusCode);
        Assert.Contains("access to Test team has ended", (await guest.PageAsync("/")).Text("main"));
        var page = await team.Admin.PageAsync(talk.Url("stranded=true"));
        Assert.Equal(
            ("Shared with North Audit (access ended)", null), (page.Text(".cm-thread-info .cm-outside"), page.Field("share")));

        await EndOnAsync(tomorrow.AddDays(1));
        Assert.Equal([id], await talk.ThreadsAsync(guest));
        Assert.Null((await team.VerifyAsync()).Problem);
    }

    [Fact]
    public async Task An_admin_looks_as_a_firm_sees_it_changes_nothing_and_makes_the_same_bundle()
    {
        var (record, a1, _) = await Talk.OnLinkedRecordAsync(app);
        var (team, admin, guest) = (record.Team, record.Team.Admin, await record.Team.AddGuestAsync("north", record.Id));
        var id = await a1.PostAsync(guest, "A request");
        await admin.UploadAsync($"{a1.Comments}/{id}/replies", [("proof.txt", [65])]);
        await record.AttachAsync(admin, ("internal.txt", [66]));
        await team.AddRecordAsync("POL-2");
        var bundle = $"{record.Comments}/export?format=zip&status=all";

        var theirs = Downloads.Unzip(await guest.Client.GetByteArrayAsync(bundle));
        var madeForThem = Downloads.Unzip(await admin.Client.GetByteArrayAsync($"{bundle}&firm=north"));
        // The report names who made it.
        string[] signed = ["report.html", "SHA256SUMS"];
        Assert.Equal(theirs.ExceptBy(signed, file => file.Key), madeForThem.ExceptBy(signed, file => file.Key));
        Assert.Equal("A", Assert.Single(theirs, file => file.Key.StartsWith("files/", StringComparison.Ordinal)).Value);
        Assert.DoesNotContain("internal.txt", madeForThem["report.html"]);

        await admin.PostAsync($"{team.Root}/firms/north/look");
        Assert.Equal(["POL-1"], (await admin.PageAsync($"{team.Root}/records")).Texts(".reference"));
        var page = await admin.PageAsync($"{record.Comments}?status=all");
        Assert.Equal([id], Talk.Ids(page, ".cm-thread"));
        Assert.Empty(page.QuerySelectorAll(".cm-editor, [data-action=close], [data-action=mute]"));
        foreach (var path in new[] { $"comments/{id}/replies", $"comments/{id}/mute", $"records/{record.Id}/archive", "firms/new" })
        {
            Assert.Equal(HttpStatusCode.Forbidden, (await admin.PostAsync($"{team.Root}/{path}", ("body", "No"))).StatusCode);
        }

        await admin.PostAsync($"{team.Root}/stop-looking");
        Assert.Equal(2, Talk.Ids(await admin.PageAsync(record.Comments), ".cm-thread").Count);
    }

    [Fact]
    public async Task A_guest_is_told_what_changed_since_a_closing_but_not_by_whom_and_loses_threads_with_their_record()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (team, guest) = (talk.Team, await talk.Team.AddGuestAsync("north", talk.Id));
        await talk.RestrictAsync([team.Analyst]);
        var id = await talk.PostAsync(guest);
        await talk.DoAsync(guest, id, "close");
        await talk.EditRecordAsync(team.Analyst, "Entry policy", "About Access policy.");

        Assert.Equal(["Entry"], (await guest.PageAsync($"{talk.Comments}/{id}/changes")).Texts("ins"));
        Assert.DoesNotContain(team.Analyst.Name, (await guest.PageAsync(talk.Url(tab: "activity"))).Text("main"));

        await team.Admin.PostAsync($"{team.Root}/firms/north/records", ("unshare", talk.Id));
        Assert.Equal(HttpStatusCode.NotFound, (await guest.GetAsync($"{talk.Comments}/{id}")).StatusCode);
        Assert.Empty(await guest.CsvAsync($"{talk.Comments}/export?status=all"));
    }

    [Fact]
    public async Task Mail_about_an_item_that_a_guest_follows_tells_only_of_their_firms_threads()
    {
        await using var smtp = new LoopbackSmtp();
        await using var mailing = new GrcApp();
        smtp.Serve(mailing);
        smtp.Start();
        var talk = await Talk.OnNewRecordAsync(mailing);
        var guest = await talk.Team.AddGuestAsync("north", talk.Id);
        await guest.PostAsync($"{talk.Comments}/follow?{talk.Scope}");

        await talk.PostAsync(await talk.Team.AddGuestAsync("south", talk.Id));
        await talk.PostAsync(talk.Team.Admin, "Internal");
        var shared = await talk.PostAsync(talk.Team.Admin, "Shared", ("share", "north"));

        Assert.EndsWith($"(#{shared})", (await smtp.WaitForAsync(guest.Email)).Subject);
    }

    private static async Task<IEnumerable<string>> ShareableAsync(Person who, Talk talk, string share = "") =>
        JsonNode.Parse(await who.Client.GetStringAsync($"{talk.Comments}/people?{talk.Scope}&share={share}"))!
            .AsArray().Select(person => $"{person!["handle"]}").Order();

    [Fact]
    public async Task A_thread_whose_firm_no_longer_sees_its_record_says_so_and_so_does_a_reply_in_it()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (team, admin) = (talk.Team, talk.Team.Admin);
        var asked = await talk.PostAsync(await team.AddGuestAsync("north", talk.Id));
        await talk.ReplyAsync(admin, asked);
        Assert.Empty((await admin.PageAsync(talk.Url())).Texts(".cm > .cm-notice"));

        await admin.PostAsync($"{team.Root}/firms/north/records", ("unshare", talk.Id));
        await talk.ReplyAsync(admin, asked);
        var page = await admin.PageAsync(talk.Url());

        Assert.Equal("North Audit cannot read this now: it no longer sees this item.", page.Text(".cm > .cm-notice"));
        Assert.Equal("Shared with North Audit (no longer sees this item)", page.Text(".cm-thread-info"));
    }

    [Fact]
    public async Task A_form_from_before_a_firm_was_ended_does_not_let_it_back_in()
    {
        var team = await app.NewTeamAsync();
        var (guest, url) = (await team.AddGuestAsync("north"), $"{team.Root}/firms/north/edit");
        var stale = await team.Admin.PageAsync(url);
        await team.Admin.PostAsync(url, ("name", "North"), ("endsOn", "2020-01-01"));

        var slip = await team.Admin
            .PostAsync(url, ("name", ""), ("endsOn", stale.Field("endsOn")), ("baseline", stale.Field("baseline")))
            .RefusedAsync(HttpStatusCode.BadRequest);
        var response = await team.Admin.PostAsync(
            url, ("name", "North"), ("endsOn", slip.Field("endsOn")), ("baseline", slip.Field("baseline")));

        Assert.Equal(("2020-01-01", $"{team.Root}/firms/north"), (slip.Field("endsOn"), response.Location()));
        Assert.Equal(HttpStatusCode.Forbidden, (await guest.GetAsync($"{team.Root}/records")).StatusCode);
    }

    [Fact]
    public async Task A_guest_can_give_a_thread_back_to_whoever_had_it()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var guest = await talk.Team.AddGuestAsync("north", talk.Id);
        var id = await talk.PostAsync(guest);
        await talk.DoAsync(talk.Team.Admin, id, "assign", ("assignee", "analyst"));

        await talk.DoAsync(guest, id, "assign", ("assignee", "admin"));
        await talk.DoAsync(guest, id, "assign", ("assignee", "analyst"));

        Assert.Equal($"{talk.Team.Analyst.MemberId}", (await talk.StoredAsync())[0].AssigneeId);
    }
}
