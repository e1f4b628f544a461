using Comments.Mail;

namespace Grc.Web.Tests.Discussion;

public sealed class MailTests : IAsyncLifetime, IDisposable
{
    private readonly LoopbackSmtp _smtp = new();
    private readonly GrcApp _app = new();

    public Task InitializeAsync()
    {
        _smtp.Serve(_app);
        return Task.CompletedTask;
    }

    public Task DisposeAsync() => _smtp.StopAsync();

    public void Dispose() => _app.Dispose();

    [Fact]
    public async Task A_message_has_a_link_from_the_public_address_and_no_comment_text_and_follows_each_persons_choice()
    {
        _smtp.Start();
        var talk = await Talk.OnNewRecordAsync(_app);
        var (team, silent) = (talk.Team, await talk.Team.AddMemberAsync("silent", "Si Lent"));
        await team.Colleague.PostAsync($"{team.Root}/inbox/mail", ("level", "mentions"));
        await silent.PostAsync($"{team.Root}/inbox/mail", ("level", "nothing"));
        await team.Analyst.TokenAsync();
        team.Analyst.Client.DefaultRequestHeaders.Add("X-Forwarded-Host", "forged.test");

        var id = await talk.PostAsync(team.Analyst, "Confidential words for @admin @colleague @silent");
        await talk.ReplyAsync(team.Analyst, id);
        await WaitForAsync(talk, outbox => outbox.Count == 0);

        var message = Assert.Single(_smtp.To(team.Colleague.Email));
        Assert.Equal($"[Test team] POL-1 Access policy (#{id})", message.Subject);
        Assert.StartsWith("Ana Lyst mentioned you on POL-1 Access policy.", message.TextBody);
        Assert.Contains($"{LoopbackSmtp.PublicUrl}{talk.Comments}/{id}", message.TextBody);
        Assert.DoesNotContain("Confidential", message.ToString());
        Assert.Equal((2, 3), (_smtp.To(team.Admin.Email).Count, _smtp.Received.Count));
    }

    [Fact]
    public async Task The_operator_can_include_the_text_and_a_title_cannot_add_a_header()
    {
        _app.Settings["Comments:Mail:IncludeCommentText"] = "true";
        _smtp.Start();
        var team = await _app.NewTeamAsync();
        var talk = new Talk(team, "record", await team.AddRecordAsync(title: "Café\r\nBcc: spy@example.test"));

        await talk.PostAsync(team.Analyst, "Über <b>alles</b>\n@colleague");

        var message = await _smtp.WaitForAsync(team.Colleague.Email);
        Assert.Contains("> Über <b>alles</b>\n> @colleague", message.TextBody!.ReplaceLineEndings("\n"));
        Assert.Contains("Café Bcc: spy@example.test", message.Subject);
        Assert.Equal((0, null), (message.Bcc.Count, message.HtmlBody));
    }

    [Fact]
    public async Task Mail_waits_out_a_dead_server_with_growing_pauses_and_then_goes_only_to_those_who_still_have_access()
    {
        var talk = await Talk.OnNewRecordAsync(_app);
        var (team, gone) = (talk.Team, await talk.Team.AddMemberAsync("gone", "Al Gone"));
        _app.Clock.Stop();
        await talk.PostAsync(team.Analyst, "@admin @colleague @gone");
        foreach (var (attempt, pause) in new[] { (1, 5), (2, 10) })
        {
            var due = _app.Clock.GetUtcNow().UtcDateTime.AddSeconds(pause);
            await WaitForAsync(
                talk,
                outbox => outbox.Count(row =>
                    row.Attempts == attempt && (due - row.DueAt).Duration().TotalSeconds < 0.1) == 3);
            if (attempt == 2)
            {
                await team.RestrictRecordAsync(talk.Id, gone);
                await team.DeactivateAsync(gone);
                _smtp.Start();
            }

            _app.Clock.Advance(TimeSpan.FromSeconds(pause));
        }

        await WaitForAsync(talk, outbox => outbox.Count == 0);

        Assert.Equal(team.Admin.Email, Assert.Single(_smtp.Received).To.ToString());
    }

    [Fact]
    public async Task A_stalled_server_holds_up_no_post_and_two_instances_send_each_message_once()
    {
        var stall = new TaskCompletionSource();
        _smtp.Hold = stall.Task;
        _smtp.Start();
        var talk = await Talk.OnNewRecordAsync(_app);
        await using var second = _app.NewInstance();
        await second.SignedOut().PageAsync("/account/login");

        for (var i = 0; i < 12; i++)
        {
            await talk.PostAsync(talk.Team.Analyst, $"Number {i} for @colleague");
        }

        // Each instance is now stuck on one message, holding a list of the same others.
        await WaitForAsync(talk, outbox => outbox.Count(row => row.Attempts > 0) >= 2);
        await talk.PostAsync(talk.Team.Analyst, "Still quick, @colleague");
        Assert.Empty(_smtp.Received);
        stall.SetResult();
        await WaitForAsync(talk, outbox => outbox.Count == 0);

        Assert.Equal(13, _smtp.Received.Count);
        Assert.Distinct(_smtp.Received.Select(message => message.TextBody));
    }

    [Fact]
    public async Task Each_thread_is_one_conversation_and_each_action_one_message()
    {
        _smtp.Start();
        var talk = await Talk.OnNewRecordAsync(_app);
        var (writer, reader) = (talk.Team.Analyst, talk.Team.Colleague);
        var id = await talk.PostAsync(writer, "@colleague");
        await talk.PostAsync(writer, "Another, @colleague");

        await talk.TryAsync(writer, id, "replies", ("body", "Done"), ("close", true));

        await WaitForAsync(talk, outbox => outbox.Count == 0);
        var conversations = _smtp.To(reader.Email).GroupBy(message => (message.Subject, Assert.Single(message.References)));
        Assert.Equal([2, 1], conversations.Select(messages => messages.Count()));
        Assert.Distinct(conversations.Select(messages => messages.Key.Item2)
            .Concat(_smtp.Received.Select(one => one.MessageId)));
        Assert.StartsWith("Ana Lyst replied on POL-1 Access policy, and closed the thread.", _smtp.Received[^1].TextBody);
    }

    [Fact]
    public async Task One_post_without_a_cookie_unsubscribes_and_opening_the_link_does_not()
    {
        _smtp.Start();
        var talk = await Talk.OnNewRecordAsync(_app);
        var (team, provider) = (talk.Team, _app.NewClient());
        await talk.PostAsync(team.Analyst, "@colleague");
        var message = await _smtp.WaitForAsync(team.Colleague.Email);
        var link = message.Headers["List-Unsubscribe"]!.Trim('<', '>').Replace(LoopbackSmtp.PublicUrl, "");
        using var click = new FormUrlEncodedContent([new("List-Unsubscribe", "One-Click")]);
        Assert.Equal("List-Unsubscribe=One-Click", message.Headers["List-Unsubscribe-Post"]);

        Assert.Contains("Stop this mail?", await provider.GetStringAsync(link));
        Assert.Equal(HttpStatusCode.NotFound, (await provider.PostAsync(link[..^3], click)).StatusCode);
        Assert.Empty(await team.InDbAsync(db => db.Set<MailPreference>().ToListAsync()));
        Assert.Equal(HttpStatusCode.OK, (await provider.PostAsync(link, click)).StatusCode);

        await talk.PostAsync(team.Analyst, "@colleague @admin");
        await WaitForAsync(talk, outbox => outbox.Count == 0);
        Assert.Equal((1, 1), (_smtp.To(team.Colleague.Email).Count, _smtp.To(team.Admin.Email).Count));
    }

    [Fact]
    public async Task A_digest_comes_once_from_two_instances_with_what_is_still_unread_and_may_still_be_seen()
    {
        _app.Settings["Comments:Mail:DigestHour"] = $"{(DateTime.UtcNow.Hour + 12) % 24}";
        _smtp.Start();
        var (record, a1, b) = await Talk.OnLinkedRecordAsync(_app);
        var (team, reader) = (record.Team, record.Team.Colleague);
        await reader.PostAsync($"{team.Root}/inbox/mail", ("level", "daily"));
        await a1.ReplyAsync(team.Admin, await a1.PostAsync(team.Admin, "@colleague"));
        await b.PostAsync(team.Admin, "@colleague");
        await reader.GetAsync($"{record.Comments}/{await record.PostAsync(team.Admin, "@colleague")}");
        await team.RestrictRequirementAsync(b.Id);
        await WaitForAsync(record, outbox => outbox.Count(row => row.DueAt > DateTime.UtcNow.AddHours(10)) == 4);
        await using var second = _app.NewInstance();
        await second.SignedOut().PageAsync("/account/login");
        Assert.Empty(_smtp.Received);

        _app.Clock.Advance(TimeSpan.FromHours(13));
        second.Clock.Advance(TimeSpan.FromHours(13));

        await WaitForAsync(record, outbox => outbox.Count == 0);
        var digest = Assert.Single(_smtp.Received);
        Assert.Equal("[Test team] News in 1 thread", digest.Subject);
        Assert.StartsWith("Ada Admin mentioned you on A.1 Title of A.1, with 1 more in that thread.", digest.TextBody);
    }

    [Fact]
    public async Task Leaving_the_digest_does_not_send_what_it_held_one_by_one()
    {
        _app.Settings["Comments:Mail:DigestHour"] = $"{(DateTime.UtcNow.Hour + 12) % 24}";
        var talk = await Talk.OnNewRecordAsync(_app);
        await talk.Team.Colleague.PostAsync($"{talk.Team.Root}/inbox/mail", ("level", "daily"));
        await talk.PostAsync(talk.Team.Admin, "@colleague");
        await WaitForAsync(talk, outbox => outbox.Exists(row => row.DueAt > DateTime.UtcNow.AddHours(10)));

        await talk.Team.Colleague.PostAsync($"{talk.Team.Root}/inbox/mail", ("level", "everything"));

        Assert.False(await talk.Team.InDbAsync(db => db.Set<OutboxMessage>().AnyAsync()));
    }

    private static async Task WaitForAsync(Talk talk, Func<List<OutboxMessage>, bool> condition)
    {
        for (var tries = 0; !condition(await talk.Team.InDbAsync(db => db.Set<OutboxMessage>().ToListAsync())); tries++)
        {
            Assert.True(tries < 1200, "The outbox never reached the expected state.");
            await Task.Delay(50);
        }
    }
}
