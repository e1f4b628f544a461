using System.Text;
using System.Text.Json.Nodes;

namespace Grc.Web.Tests.Api;

public class ApiTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Fact]
    public async Task A_script_holds_a_discussion_that_the_pages_show_and_the_log_lays_to_its_token()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (team, api) = (talk.Team, talk.Team.Api());
        await team.StartLogAsync();
        var script = await team.ScriptAsync(team.Analyst);
        var item = (await script.GetAsync($"{api}/items?reference=pol-1").JsonAsync())["items"]![0]!;
        var first = new { commentableType = "record", commentableId = talk.Id, body = "<b>Ça</b> @nobody", assignee = "admin" };

        var response = await script.SendAsync($"{api}/threads", first, key: "\"one\"");
        var posted = await Task.FromResult(response).JsonAsync(201);
        var id = (long)posted["id"]!;
        var again = await script.SendAsync($"{api}/threads", first, key: "one").JsonAsync(201);
        var spent = await script.SendAsync($"{api}/threads", first with { body = "Other" }, key: "one").JsonAsync(409);
        await script.SendAsync($"{api}/comments/{id}/edit", new { body = "Mended", version = 1 }).JsonAsync();
        var stale = await script.SendAsync($"{api}/comments/{id}/edit", new { body = "Late", version = 1 }).JsonAsync(409);
        var assigned = await script.SendAsync($"{api}/threads/{id}/assign", new { assignee = (string?)null, due = "2020-01-31" }).JsonAsync();
        await script.SendAsync($"{api}/comments/{id}/replies", new { body = "Done", close = true }).JsonAsync(201);
        await script.SendAsync($"{api}/comments/{id}/replies", new { body = "Too late" }).JsonAsync(409);
        var reopened = await script.SendAsync($"{api}/threads/{id}/reopen").JsonAsync();

        Assert.Equal(($"{talk.Id}", "POL-1 Access policy"), ($"{item["commentableId"]}", $"{item["label"]}"));
        Assert.Equal(("<b>Ça</b> @nobody", id), ($"{posted["body"]}", (long)again["id"]!));
        Assert.StartsWith("Not notified: @nobody.", $"{posted["notice"]}");
        Assert.Contains("Idempotency-Key", $"{spent["detail"]}");
        Assert.Equal("""{"body":"Mended","version":2}""", stale["current"]!.ToJsonString());
        Assert.Equal("admin 2020-01-31 true", $"{assigned["assignee"]!["handle"]} {assigned["due"]} {assigned["isOverdue"]}");
        Assert.Equal("open 2", $"{reopened["status"]} {reopened["commentCount"]}");
        Assert.Equal("Mended", $"{(await script.GetAsync($"{response.Headers.Location}").JsonAsync())["body"]}");
        Assert.Equal(["Mended", "Done"], (await script.GetAsync($"{api}/threads/{id}").JsonAsync()).Each("body", "comments"));
        Assert.Equal(["Mended", "Done"], (await team.Colleague.PageAsync(talk.Url())).Texts(".cm-card > .cm-body"));
        var lines = (await team.Admin.PageAsync(talk.Url(tab: "activity"))).Texts("[data-event=log_token_used] .cm-facts");
        Assert.Equal(5, lines.Count);
        Assert.All(lines, line => Assert.Matches(@"^Token: Scanner \(#\d+\) First entry: \d+$", line));
        Assert.Null((await team.VerifyAsync()).Problem);
    }

    [Fact]
    public async Task A_resend_finds_its_comment_after_its_firm_and_assignee_have_gone_and_says_what_it_left()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var team = talk.Team;
        await team.AddGuestAsync("north", talk.Id);
        var script = await team.ScriptAsync(team.Admin);
        var sent = new { commentableType = "record", commentableId = talk.Id, body = "Ask", share = "north", assignee = "analyst" };
        var id = (long)(await script.SendAsync($"{team.Api()}/threads", sent, "k").JsonAsync(201))["id"]!;
        app.Clock.Advance(TimeSpan.FromSeconds(-30));
        await talk.DoAsync(team.Admin, id, "assign", ("assignee", "colleague"));
        app.Clock.Reset();

        var overtaken = await script.SendAsync($"{team.Api()}/threads", sent, "k").JsonAsync(201);
        await team.DeactivateAsync(team.Analyst);
        await team.Admin.PostAsync($"{team.Root}/firms/north/records", ("unshare", talk.Id));
        var late = await script.SendAsync($"{team.Api()}/threads", sent, "k").JsonAsync(201);

        Assert.Contains("keeps its assignee", $"{overtaken["notice"]}");
        Assert.Equal((id, $"{team.Colleague.MemberId}"), ((long)late["id"]!, Assert.Single(await talk.StoredAsync()).AssigneeId));
        await script.SendAsync($"{team.Api()}/threads", sent, "other").JsonAsync(400);
    }

    [Fact]
    public async Task A_scripts_reply_leaves_its_owners_mention_unread_and_the_log_lists_what_the_token_did()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var team = talk.Team;
        var (script, id) = (await team.ScriptAsync(team.Analyst), await talk.PostAsync(team.Admin, "For @analyst"));

        await script.SendAsync($"{team.Api()}/comments/{id}/replies", new { body = "By script" }).JsonAsync(201);
        var link = (await team.Admin.PageAsync($"{team.Root}/tokens")).QuerySelector("#tokens a")!.GetAttribute("href")!;

        Assert.Contains("\"unread\":1", await team.Analyst.Client.GetStringAsync($"{team.Root}/inbox/updates"));
        Assert.Equal(
            ["log_token_used", "comment_created"],
            (await team.Admin.PageAsync(link)).QuerySelectorAll(".cm-lines li").Select(line => line.GetAttribute("data-event")));
    }

    [Fact]
    public async Task A_file_goes_up_as_a_form_and_comes_down_at_the_address_given()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (script, bytes) = (await talk.Team.ScriptAsync(talk.Team.Analyst), Uploads.Noise(1_500_000));
        using var form = new MultipartFormDataContent
        {
            { new ByteArrayContent(bytes), "files", "scan.html" },
            { new StringContent("record"), "commentableType" },
            { new StringContent($"{talk.Id}"), "commentableId" },
            { new StringContent("Tonight’s scan"), "body" },
        };

        var posted = await script.Client.PostAsync($"{talk.Team.Api()}/threads", form).JsonAsync(201);
        var download = await script.GetAsync(Assert.Single(posted.Each("url", "files")));

        Assert.Equal(bytes, await download.Content.ReadAsByteArrayAsync());
        Assert.Equal("attachment", download.Content.Headers.ContentDisposition?.DispositionType);
        await script.Client.PostAsync($"{talk.Team.Api()}/comments/{posted["id"]}/edit", form).JsonAsync(400);
    }

    [Theory]
    [InlineData("replies", """{"body": "A", "share": "north"}""", 400, "no field “share”")]
    [InlineData("replies", """{"body": "A", "close": "yes"}""", 400, "true or false")]
    [InlineData("replies", """{"body": "A", "Body": "B"}""", 400, "twice")]
    [InlineData("replies", """{"body": ["A"]}""", 400, "must be a text")]
    [InlineData("replies", """{"body": "\ud800"}""", 400, "surrogate")]
    [InlineData("replies", """{"body": "\u0000 "}""", 400, "empty")]
    [InlineData("replies", """{"body": "A", "due": "soon"}""", 400, "due date")]
    [InlineData("replies", "{'body': 'A'}", 400, "not JSON, from line 1, byte 2")]
    [InlineData("replies", "[]", 400, "one JSON object")]
    [InlineData("replies", "", 400, "Send “body”")]
    [InlineData("replies", """{"body": "A"}""", 415, "Content-Type", "application/x-www-form-urlencoded")]
    [InlineData("replies", "long", 413, "65,535")]
    [InlineData("edit", """{"body": "A"}""", 400, "Send “version”")]
    [InlineData("edit", """{"body": "A", "version": 1.5}""", 400, "whole number")]
    [InlineData("assign", """{"assignee": null}""", 400, "empty text clears")]
    [InlineData("close", """{"comment": "Why"}""", 400, "would be lost")]
    [InlineData("nothing", "{}", 404, "openapi.json")]
    [InlineData("files/1", "{}", 405, "openapi.json")]
    public async Task A_bad_request_changes_nothing_and_its_problem_names_the_cause(
        string verb, string body, int status, string cause, string type = "application/json")
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (script, id) = (await talk.Team.ScriptAsync(talk.Team.Analyst), await talk.PostAsync(talk.Team.Analyst));
        var entries = (await talk.LogAsync()).Count;

        var problem = await script.Client.PostAsync(
            $"{talk.Team.Api()}/{(verb is "assign" or "close" ? "threads" : "comments")}/{id}/{verb}",
            new StringContent(body is "long" ? new(' ', 2_000_000) : body, Encoding.UTF8, type)).JsonAsync(status);

        Assert.Contains(cause, $"{problem["detail"]}");
        Assert.Equal((status, entries), ((int)problem["status"]!, (await talk.LogAsync()).Count));
    }

    [Theory]
    [InlineData("threads?status=opened", "one of: open, closed, all")]
    [InlineData("threads?asignee=me", "no parameter “asignee”")]
    [InlineData("threads?commentableId=1", "together")]
    [InlineData("threads?after=%00", "“after”")]
    [InlineData("threads?after=e30", "“after”")]
    [InlineData("events?after=evt_1_1_0", "“after”")]
    [InlineData("items", "“reference”")]
    [InlineData("items?reference=A&type=control", "member, record, requirement")]
    [InlineData("threads?commentableType=&type=control", "member, record, requirement")]
    [InlineData("events?since=1", "It takes: after.")]
    [InlineData("threads?commentableType=record&commentableId=1&branch=1", "related=true")]
    [InlineData("threads?page=abc", "whole number")]
    public async Task A_parameter_that_a_page_would_pass_over_is_refused(string path, string cause)
    {
        var team = await app.NewTeamAsync();
        var script = await team.ScriptAsync(team.Analyst);

        Assert.Contains(cause, $"{(await script.GetAsync($"{team.Api()}/{path}").JsonAsync(400))["detail"]}");
    }

    [Fact]
    public async Task Following_next_gives_what_the_page_lists_in_every_order_also_while_threads_come_and_go()
    {
        var (record, a1, _) = await Talk.OnLinkedRecordAsync(app);
        var (team, seeded) = (record.Team, await record.SeedThreadsAsync(33));
        for (var day = 10; day < 28; day++)
        {
            await a1.PostAsync(
                team.Admin, $"Request {day % 3}", ("due", $"2020-01-{day / 2:00}"), ("assignee", day % 2 == 0 ? "admin" : ""));
        }

        var script = await team.ScriptAsync(team.Admin);
        async Task<List<long>> AllAsync(string query, Func<Task>? between = null)
        {
            List<long> ids = [];
            for (var after = ""; after is not null; await (between?.Invoke() ?? Task.CompletedTask))
            {
                var page = await script.GetAsync($"{team.Api()}/threads?{record.Scope}&{query}&after={after}").JsonAsync();
                ids.AddRange(page.Each("id").Select(long.Parse));
                after = (string?)page["next"];
            }

            return ids;
        }

        foreach (var query in new[] { "sort=newest", "sort=oldest", "sort=created-newest", "sort=due", "assignee=none&overdue=true", "q=request+2" })
        {
            var onThePage = await record.ThreadsAsync(team.Admin, $"related=true&size=all&{query}");
            Assert.Equal(onThePage, await AllAsync($"related=true&{query}"));
        }

        Assert.Empty(await AllAsync("author=nobody"));
        var closed = 0;
        Assert.Equal(seeded, await AllAsync("sort=created-oldest", () => record.DoAsync(team.Admin, seeded[closed++], "close")));
    }

    [Fact]
    public async Task No_page_passes_a_megabyte_and_no_text_is_cut()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (team, text) = (talk.Team, string.Concat(Enumerable.Repeat("😀<", 32_767)));
        var thread = await talk.PostAsync(team.Admin, text);
        for (var more = 0; more < 2; more++)
        {
            await talk.PostAsync(team.Admin, text);
            await talk.ReplyAsync(team.Admin, thread, text);
        }

        var script = await team.ScriptAsync(team.Admin);
        foreach (var path in new[] { "threads?size=all", $"threads/{thread}?" })
        {
            List<string> texts = [];
            for (var after = ""; after is not null;)
            {
                var bytes = await script.Client.GetByteArrayAsync($"{team.Api()}/{path}&after={after}");
                var page = JsonNode.Parse(bytes)!;
                Assert.InRange(bytes.Length, 1, 1024 * 1024);
                texts.AddRange((page["items"]?.AsArray() ?? new JsonArray(page.DeepClone())).SelectMany(
                    one => one!.Each("body", "comments")));
                after = (string?)page["next"];
            }

            Assert.Equal([text, text, text], texts);
        }
    }

    [Fact]
    public async Task A_follower_gets_each_event_that_it_may_see_once_and_in_order_while_several_people_write()
    {
        var (record, hidden, _) = await Talk.OnLinkedRecordAsync(app);
        var team = record.Team;
        var script = await team.ScriptAsync(team.Colleague, readOnly: true);
        await hidden.PostAsync(team.Admin, "Before it followed");
        var after = $"{(await script.GetAsync($"{team.Api()}/events?after=now").JsonAsync())["next"]}";
        await team.RestrictRequirementAsync(hidden.Id);
        var writing = Task.WhenAll(new[] { team.Admin, team.Analyst }.Select(async who =>
        {
            for (var round = 0; round < 18; round++)
            {
                await record.DoAsync(who, await record.PostAsync(who), "close");
                await hidden.PostAsync(team.Admin);
            }
        }));

        List<string> got = [];
        for (var isDone = false; !isDone; await Task.Delay(20))
        {
            var wasWritten = writing.IsCompleted;
            var page = await script.GetAsync($"{team.Api()}/events?after={after}").JsonAsync();
            got.AddRange(page["items"]!.AsArray().Select(one => $"{one!["type"]} {one["data"]!["commentId"]}"));
            (after, isDone) = ($"{page["next"]}", wasWritten && page.Each("id") is []);
        }

        await writing;
        Assert.Equal(
            (await record.LogAsync()).Where(entry => entry.CommentableType == "record" && entry.CommentId != 0)
                .Select(entry => $"{entry.Event} {entry.CommentId}"),
            got);
        var fromTheStart = await script.GetAsync($"{team.Api()}/events").JsonAsync();
        Assert.Equal((108, 100), (got.Count, fromTheStart.Each("id").Distinct().Count()));
    }

    [Fact]
    public async Task A_reference_finds_what_has_exactly_that_and_a_librarys_number_tells_two_apart()
    {
        var team = await app.NewTeamAsync();
        var (one, other) = (await team.AddLibraryAsync("AC-2(1)", "AC-2", "H"), await team.AddLibraryAsync("AC-2"));
        await team.AddRecordAsync("AC-2_%");
        await team.RestrictRequirementAsync(one["H"].Id);
        var script = await team.ScriptAsync(team.Analyst);
        async Task<List<long>> FindAsync(string reference) =>
            (await script.GetAsync($"{team.Api()}/items?reference={Uri.EscapeDataString(reference)}").JsonAsync())
            .Each("commentableId").ConvertAll(long.Parse);

        Assert.Equal([one["AC-2"].Id, other["AC-2"].Id], await FindAsync(" ac-2"));
        Assert.Equal([other["AC-2"].Id], await FindAsync($"{other["AC-2"].LibraryId}:AC-2"));
        Assert.Single(await FindAsync("ac-2_%"));
        Assert.Empty((await FindAsync("H")).Concat(await FindAsync("AC%")));
    }

    [Fact]
    public async Task Past_the_limit_of_writes_a_script_is_told_when_to_come_back()
    {
        await using var limited = new GrcApp { Settings = { ["Comments:WritesPerMinute"] = "1" } };
        var talk = await Talk.OnNewRecordAsync(limited);
        var (script, id) = (await talk.Team.ScriptAsync(talk.Team.Admin), await talk.PostAsync(talk.Team.Admin));

        var response = await script.SendAsync($"{talk.Team.Api()}/threads/{id}/close");

        Assert.Equal((HttpStatusCode.TooManyRequests, TimeSpan.FromMinutes(
            1)), (response.StatusCode, response.Headers.RetryAfter?.Delta));
    }
}
