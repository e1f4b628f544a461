using Comments.Core;
using Comments.Tests.Desk;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using static Comments.Tests.Desk.DeskApp;

namespace Comments.Tests.Hosts;

/// <summary>A host's own events, on a model with Guid keys that is linked to one with string keys.</summary>
public class HostLogTests
{
    [Fact]
    public async Task An_event_commits_or_rolls_back_with_the_hosts_own_change()
    {
        await using var app = await StartAsync();
        var ticket = await app.AddAsync(new Ticket { AssetId = 1 });
        await WithLogAsync(app, (_, log) => log.TakeStartingStateAsync());

        foreach (var (asset, commits) in new[] { (2, false), (3, true) })
        {
            await WithLogAsync(app, async (db, log) =>
            {
                await using var transaction = await db.Database.BeginTransactionAsync();
                await log.BeginChangeAsync("ticket", new[] { ticket.Id });
                (await db.Tickets.SingleAsync()).AssetId = asset;
                db.Add(new Article { Id = $"Guide {asset}", TicketId = ticket.Id });
                await log.AppendAsync(Moved(ticket));
                await (commits ? transaction.CommitAsync() : transaction.RollbackAsync());
            });
        }

        Assert.Empty(await app.VerifiedTextsAsync());
        var lines = await ActivityAsync(app, Ann, ticket);
        Assert.Equal(2, lines.Count);
        Assert.Matches(@"(?s)moved this ticket.*Asset\s+13.*Linked:\s+article Guide 3", lines[0]);
        Assert.DoesNotContain("Why", lines[0]);
        Assert.Contains("Why: two lines", (await ActivityAsync(app, Boss, ticket))[0]);
    }

    [Fact]
    public async Task Without_a_transaction_it_saves_the_pending_change_and_a_deletion_can_be_logged()
    {
        await using var app = await StartAsync();
        var ticket = await app.AddAsync(new Ticket());
        await WithLogAsync(app, (_, log) => log.TakeStartingStateAsync());

        await WithLogAsync(app, async (db, log) =>
        {
            (await db.Tickets.SingleAsync()).AssetId = 5;
            await log.AppendAsync(Moved(ticket));
        });
        Assert.Empty(await app.VerifiedTextsAsync());
        await app.DoAsync((db, _) => db.Tickets.ExecuteDeleteAsync());
        Assert.Contains($"ticket {ticket.Id}, “Ticket 5”, was removed", (await app.InAsync((_, talk) =>
            talk.VerifyLogAsync())).Problem);
        await WithLogAsync(app, (_, log) => log.AppendAsync(
            new("ticket_deleted", "deleted a ticket") { Type = "ticket", AlsoChanged = new[] { ticket.Id } }));

        using var boss = app.ClientOf(Boss);
        Assert.Contains("deleted a ticket", (await boss.PageAsync("/comments/log")).Texts(".cm-lines li")[0]);
        Assert.Empty(await app.VerifiedTextsAsync());
    }

    [Fact]
    public async Task A_model_that_keeps_no_versions_can_have_events_and_exports_are_not_logged_unasked()
    {
        await using var app = await new DeskApp().StartAsync();
        var ticket = await app.AddAsync(new Ticket());
        using var boss = app.ClientOf(Boss);

        await WithLogAsync(app, async (_, log) =>
        {
            await log.AppendAsync(Moved(ticket));
            await log.AppendAsync(
                new("ticket_escalated", "escalated {item}") { Type = "ticket", Id = ticket.Id, IsForModerators = true });
            await log.AppendAsync(new("backup_made", "made a <backup>"));
        });
        await boss.GetStringAsync("/comments/export");

        Assert.Single(await ActivityAsync(app, Ann, ticket));
        Assert.Equal(2, (await ActivityAsync(app, Boss, ticket)).Count);
        Assert.Matches(@"An operator\s+made a <backup>", (await boss.PageAsync("/comments/log")).Texts(".cm-lines li")[0]);
        var result = await app.InAsync((_, talk) => talk.VerifyLogAsync());
        Assert.Equal((null, 3), (result.Problem, result.Entries));
    }

    [Theory]
    [InlineData("comment_closed", "why", "cannot name an event")]
    [InlineData("Ticket Moved", "why", "cannot name an event")]
    [InlineData("a_name_of_twenty_five_chr", "why", "cannot name an event")]
    [InlineData("ticket_moved", "versions", "cannot name a fact")]
    [InlineData("ticket_moved", "a: b\nlinks", "cannot name a fact")]
    public async Task An_event_cannot_pass_for_one_of_the_modules(string name, string fact, string message)
    {
        await using var app = await StartAsync();

        var failure = await Assert.ThrowsAsync<ArgumentException>(
            () => WithLogAsync(app, (_, log) => log.AppendAsync(new(name, "did") { Facts = { [fact] = "x" } })));

        Assert.Contains(message, failure.Message);
    }

    [Fact]
    public async Task Beginning_a_change_in_the_wrong_place_names_the_remedy()
    {
        await using var app = await StartAsync();

        await WithLogAsync(app, async (db, log) =>
        {
            Assert.Contains(
                "BeginTransactionAsync",
                (await Assert.ThrowsAsync<InvalidOperationException>(() => log.BeginChangeAsync())).Message);
            await using var transaction = await db.Database.BeginTransactionAsync();
            db.Add(new Ticket());
            Assert.Contains(
                "before making them",
                (await Assert.ThrowsAsync<InvalidOperationException>(() => log.BeginChangeAsync())).Message);
        });
    }

    [Fact]
    public async Task An_imported_comment_with_more_entries_than_one_can_vouch_for_is_redacted()
    {
        await using var app = await new DeskApp().StartAsync();
        var ticket = await app.AddAsync(new Ticket());
        var id = await app.InAsync(async (db, talk) =>
        {
            await using var transaction = await db.Database.BeginTransactionAsync();
            var ids = await talk.ImportAsync(
                Boss, "ticket", ticket.Id, [new("1", "ann", DateTimeOffset.UnixEpoch, "hunter2")]);
            var (head, thread) = (await db.Set<LogHead>().SingleAsync(), await db.Set<Comment>().SingleAsync());
            for (var i = 0; i < 1000; i++)
            {
                var (status, now) = (i % 2 == 0 ? ThreadStatus.Closed : ThreadStatus.Open, TimeProvider.System.Now());
                thread.SetStatus(status, Boss, now);
                db.Add(head.Append(status.ChangeTo(), thread, Boss, now));
            }

            await db.SaveChangesAsync();
            await transaction.CommitAsync();
            return ids["1"];
        });

        await app.DoAsync((_, talk) => talk.RedactAsync(id, "A password", Boss.Id));

        Assert.Equal([""], await app.VerifiedTextsAsync());
        Assert.NotNull((await app.InAsync((_, talk) => talk.GetThreadAsync(Ann, id))).Comments[0].RedactedAt);
        Assert.Equal(
            2, await app.InAsync((db, _) => db.Set<LogEntry>().CountAsync(entry => entry.Event == "comment_redacted")));
    }

    private static HostEvent Moved(Ticket ticket) =>
        new("ticket_moved", "moved {item}")
        {
            ActorId = Ann.Id,
            Type = "ticket",
            Id = ticket.Id,
            Facts =
            { ["why"] = "two\nlines" }
        };

    private static async Task<List<string>> ActivityAsync(DeskApp app, CommentUser who, Ticket ticket)
    {
        using var client = app.ClientOf(who);
        return (await client.PageAsync($"/items/ticket/{ticket.Id}?activity")).Texts(".cm-lines li");
    }

    private static async Task WithLogAsync(DeskApp app, Func<DeskDb, HostLog, Task> work)
    {
        await using var scope = app.Services.CreateAsyncScope();
        var services = scope.ServiceProvider;
        services.GetRequiredService<Caller>().Tenant = Ann.TenantId;
        await work(services.GetRequiredService<DeskDb>(), services.GetRequiredService<HostLog>());
    }

    private static Task<DeskApp> StartAsync() => new DeskApp
    {
        ChangeServices = services => services.RemoveAll<ICommentable<Guid>>().AddCommentable<VersionedTickets>(),
    }.StartAsync();

    public sealed class VersionedTickets(DeskDb db) : KeyedComments<Guid>("ticket"), IVersionedItems<Guid>
    {
        public override RelatedItems<Guid> Related => new TicketComments(db).Related;

        public IQueryable<Guid> AllIds => db.Tickets.Select(ticket => ticket.Id);

        public override IQueryable<Guid> VisibleIds(CommentUser user) => AllIds;

        public async Task<IReadOnlyDictionary<Guid, ItemState>> ReadAsync(
            IReadOnlyCollection<Guid> ids, CancellationToken cancellationToken) =>
            await db.Tickets.AsNoTracking().Where(ticket => ids.Contains(ticket.Id)).ToDictionaryAsync(
                ticket => ticket.Id,
                ticket => new ItemState($"Ticket {ticket.AssetId}") { Text = { ["Asset"] = $"{ticket.AssetId}" } },
                cancellationToken);
    }
}
