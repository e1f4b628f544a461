using Comments.Webhooks;

namespace Grc.Web.Tests.Webhooks;

public sealed class WebhookTests : IAsyncLifetime, IAsyncDisposable
{
    private readonly GrcApp _app = new() { Settings = { ["Comments:Api:AllowedNetworks"] = "127.0.0.1" } };
    private readonly LoopbackReceiver _receiver = new();

    public Task InitializeAsync() => Task.CompletedTask;

    Task IAsyncLifetime.DisposeAsync() => DisposeAsync().AsTask();

    public async ValueTask DisposeAsync()
    {
        await _app.DisposeAsync();
        await _receiver.DisposeAsync();
    }

    [Fact]
    public async Task Picked_events_arrive_signed_and_in_order_once_across_two_instances_with_no_text_and_no_notes()
    {
        var talk = await Talk.OnNewRecordAsync(_app);
        var (team, others) = (talk.Team, await Talk.OnNewRecordAsync(_app));
        await talk.PostAsync(team.Admin, "Before the webhook");
        var (_, secret) = await AddAsync(talk, _receiver.Url);
        await using var second = _app.NewInstance();
        await second.SignedOut().GetAsync("/healthz");

        List<string> expected = [];
        for (var round = 0; round < 12; round++)
        {
            await new Talk(team, "member", team.Analyst.MemberId).PostAsync(team.Admin, "A note");
            await others.PostAsync(others.Team.Admin);
            var id = await talk.PostAsync(team.Admin, "Confidential words");
            await talk.EditAsync(team.Admin, id, "Not picked");
            await talk.DoAsync(team.Admin, id, "close");
            expected.AddRange([$"comment_created {id}", $"comment_closed {id}"]);
            await Task.Delay(150);
        }

        foreach (var summary in expected)
        {
            var delivery = await _receiver.NextAsync();
            Assert.Equal((summary, $"{delivery.Json["id"]}"), (delivery.Summary, $"{delivery.Headers["webhook-id"]}"));
            Assert.Equal($"http://localhost{talk.Comments}/{summary.Split(' ')[1]}", $"{delivery.Json["data"]!["url"]}");
            Assert.True(delivery.IsSignedWith(secret));
            Assert.False((delivery with { Body = $"{delivery.Body} " }).IsSignedWith(secret));
            Assert.DoesNotMatch("Confidential|Access policy|Ada", delivery.Body);
        }
    }

    [Fact]
    public async Task A_failing_event_is_retried_for_three_days_while_the_rest_wait_and_resuming_loses_none()
    {
        var talk = await Talk.OnNewRecordAsync(_app);
        var (admin, (url, _)) = (talk.Team.Admin, await AddAsync(talk, _receiver.Url));
        _receiver.Status = 500;
        var (first, second) = (await talk.PostAsync(admin), await talk.PostAsync(admin));
        List<Delivery> tries = [];
        foreach (var hours in new[] { 0, 1, 70, 1 })
        {
            _app.Clock.Advance(TimeSpan.FromHours(hours));
            tries.Add(await _receiver.NextAsync());
            var stored = await UntilAsync(talk, hook => hook.Failures == tries.Count);
            Assert.Equal(tries.Count == 4, stored.DueAt is null);
        }

        admin.ForgetToken();
        await admin.SignInAsync();
        var page = await admin.PageAsync(url);
        _receiver.Status = 200;
        await admin.PostAsync($"{url}/resume");

        Assert.Single(tries.Select(one => $"{one.Headers["webhook-id"]}").Distinct());
        Assert.Contains("Waiting: 2 events. It is paused", page.Text("#cm-act"));
        Assert.Equal(Enumerable.Repeat("Answered 500.", 4), page.Texts(".cm-lines .cm-excerpt"));
        Assert.Equal($"comment_created {first}", (await _receiver.NextAsync()).Summary);
        Assert.Equal($"comment_created {second}", (await _receiver.NextAsync()).Summary);
    }

    [Fact]
    public async Task A_receiver_that_never_answers_holds_up_no_post_and_no_other_receiver()
    {
        var talk = await Talk.OnNewRecordAsync(_app);
        var answer = new TaskCompletionSource();
        await using var dead = new LoopbackReceiver { Held = answer.Task };
        var (url, _) = await AddAsync(talk, dead.Url);
        await AddAsync(talk, _receiver.Url);
        await talk.PostAsync(talk.Team.Admin);
        await dead.NextAsync();

        var second = await talk.PostAsync(talk.Team.Admin);
        await _receiver.NextAsync();

        Assert.Equal($"comment_created {second}", (await _receiver.NextAsync()).Summary);
        Assert.Empty((await talk.Team.Admin.PageAsync(url)).Texts(".cm-lines li"));
        answer.SetResult();
        Assert.Equal($"comment_created {second}", (await dead.NextAsync()).Summary);
    }

    [Fact]
    public async Task A_replay_during_a_delivery_takes_effect_once_that_ends_without_waiting_for_the_lease()
    {
        var talk = await Talk.OnNewRecordAsync(_app);
        var answer = new TaskCompletionSource();
        await using var slow = new LoopbackReceiver { Held = answer.Task };
        var old = await talk.PostAsync(talk.Team.Admin, "Before the webhook");
        var (url, _) = await AddAsync(talk, slow.Url);
        _app.Clock.Stop();
        await talk.PostAsync(talk.Team.Admin);
        await slow.NextAsync();

        await talk.Team.Admin.PostAsync($"{url}/replay", ("entry", 1));
        answer.SetResult();

        Assert.Equal($"comment_created {old}", (await slow.NextAsync()).Summary);
    }

    [Fact]
    public async Task An_admin_tests_rotates_replays_and_removes_and_the_log_says_so_without_the_address()
    {
        var talk = await Talk.OnNewRecordAsync(_app);
        var admin = talk.Team.Admin;
        await talk.Team.StartLogAsync();
        var old = await talk.PostAsync(admin, "Before the webhook");
        var (url, first) = await AddAsync(talk, $"{_receiver.Url}/private-path");
        async Task<Delivery> TestAsync()
        {
            Assert.Contains("The test was delivered", (await admin.PageAsync(
                (await admin.PostAsync($"{url}/test")).Location())).Text("main"));
            return await _receiver.NextAsync();
        }

        await admin.PostAsync($"{url}/rotate");
        var second = (await admin.PageAsync(url)).Text("#cm-secret");
        var during = await TestAsync();
        await admin.PostAsync($"{url}/replay", ("since", "2020-01-01T00:00"));
        var replayed = await _receiver.NextAsync();
        await talk.Team.InDbAsync(db => db.Set<Webhook>().ExecuteUpdateAsync(
            set => set.SetProperty(hook => hook.RotatedAt, DateTime.UtcNow.AddDays(-1))));
        var afterwards = await TestAsync();

        Assert.Equal((true, true, "test"), (during.IsSignedWith(first), during.IsSignedWith(second), during.Summary));
        Assert.Equal((false, true), (afterwards.IsSignedWith(first), afterwards.IsSignedWith(second)));
        Assert.Equal($"comment_created {old}", replayed.Summary);
        Assert.Empty((await admin.PageAsync(url)).Texts("#cm-secret"));
        await admin.PostAsync($"{url}/remove");
        Assert.Equal(HttpStatusCode.NotFound, (await admin.GetAsync(url)).StatusCode);
        var logged = (await talk.LogAsync()).FindAll(entry => entry.Event == "log_webhook");
        Assert.Equal(4, logged.Count);
        Assert.DoesNotContain(logged, entry => entry.Facts!.Contains("private-path"));
        Assert.Null((await talk.Team.VerifyAsync()).Problem);
    }

    [Fact]
    public async Task A_replay_drops_nothing_that_waits_and_skipping_twice_drops_one_event()
    {
        var talk = await Talk.OnNewRecordAsync(_app);
        var (admin, (url, _)) = (talk.Team.Admin, await AddAsync(talk, _receiver.Url));
        _receiver.Status = 410;
        var (first, second) = (await talk.PostAsync(admin), await talk.PostAsync(admin));
        await UntilAsync(talk, hook => hook.DueAt is null);

        await admin.PostAsync($"{url}/replay", ("entry", (await talk.LogAsync())[^1].Sequence));
        await UntilAsync(talk, hook => hook.DueAt is null);
        // It waited at the first thread, which is entry 2, and may have passed over its own creation.
        Assert.Matches("replay from entry [12]\n", (await talk.LogAsync())[^1].Facts);
        var entry = (await admin.PageAsync(url)).QuerySelector("[formaction$=skip]")!.GetAttribute("value");
        await admin.PostAsync($"{url}/skip", ("entry", entry));
        await admin.PostAsync($"{url}/skip", ("entry", entry));

        foreach (var id in new[] { first, first, second })
        {
            Assert.Equal($"comment_created {id}", (await _receiver.NextAsync()).Summary);
        }
    }

    [Theory]
    [InlineData(307, "Redirects are not followed", false)]
    [InlineData(410, "Answered 410", true)]
    public async Task A_redirect_is_a_failure_and_gone_pauses(int status, string words, bool isPaused)
    {
        var talk = await Talk.OnNewRecordAsync(_app);
        var (url, _) = await AddAsync(talk, _receiver.Url);
        _receiver.Status = status;
        _app.Clock.Stop();

        await talk.PostAsync(talk.Team.Admin);
        var stored = await UntilAsync(talk, hook => hook.Failures == 1);

        Assert.Equal((isPaused, 1), (stored.DueAt is null, _receiver.Unread));
        Assert.Contains(words, (await talk.Team.Admin.PageAsync(url)).Text(".cm-lines"));
    }

    [Fact]
    public async Task Unless_it_is_allowed_a_name_that_leads_to_loopback_is_refused_when_connecting()
    {
        _app.Settings.Remove("Comments:Api:AllowedNetworks");
        var talk = await Talk.OnNewRecordAsync(_app);
        var (url, _) = await AddAsync(talk, _receiver.Url.Replace("127.0.0.1", "localhost"));

        await talk.Team.Admin.PostAsync($"{url}/test");

        Assert.Contains(WebhookSender.Refused, (await talk.Team.Admin.PageAsync(url)).Text(".cm-lines"));
        Assert.Equal(0, _receiver.Unread);
    }

    [Fact]
    public async Task An_address_that_cannot_be_is_handed_back_with_the_reason()
    {
        _app.Settings.Remove("Comments:Api:AllowedNetworks");
        var talk = await Talk.OnNewRecordAsync(_app);
        var named = _receiver.Url.Replace("127.0.0.1", "localhost");
        (string Url, string Event, string Why)[] cases =
        [
            (_receiver.Url, "comment_created", "not a public one"),
            (_receiver.Url.Replace("127.0.0.1", "2130706433"), "comment_created", "not a public one"),
            (_receiver.Url.Replace("127.0.0.1", "[::ffff:127.0.0.1]"), "comment_created", "not a public one"),
            (named.Replace("http", "ftp"), "comment_created", "Enter an address"),
            ("/hook", "comment_created", "Enter an address"),
            (named.Replace("//", "//me:secret@"), "comment_created", "name and password"),
            (named, "log_export", "at least one event"),
        ];
        foreach (var (url, what, why) in cases)
        {
            var page = await talk.Team.Admin.PostAsync($"{talk.Comments}/webhooks", ("url", url), ("events", what))
                .RefusedAsync(HttpStatusCode.BadRequest);

            Assert.Contains(why, page.Text(".cm-error"));
            Assert.Equal(url, page.Field("url"));
        }
    }

    private static async Task<(string Url, string Secret)> AddAsync(Talk talk, string address)
    {
        var url = (await talk.Team.Admin.PostAsync(
            $"{talk.Comments}/webhooks", ("url", address), ("events", "comment_created"), ("events", "comment_closed")))
                .Location();
        return (url, (await talk.Team.Admin.PageAsync(url)).Text("#cm-secret"));
    }

    private static async Task<Webhook> UntilAsync(Talk talk, Func<Webhook, bool> holds)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        for (; ; await Task.Delay(50, patience.Token))
        {
            if (await talk.Team.InDbAsync(db => db.Set<Webhook>().SingleAsync()) is var hook && holds(hook))
            {
                return hook;
            }
        }
    }
}
