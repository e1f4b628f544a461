using System.Threading.Channels;
using Comments.Tests.Desk;
using Microsoft.Extensions.DependencyInjection;
using static Comments.Tests.Desk.DeskApp;

namespace Comments.Tests.Hosts;

public class EventTests
{
    private readonly Channel<CommentEvent> _told = Channel.CreateUnbounded<CommentEvent>();
    private readonly Outage _outage = new();

    [Fact]
    public async Task A_handler_is_told_of_each_committed_event_in_order_and_in_its_tenant_and_of_nothing_rolled_back()
    {
        await using var app = await new DeskApp { ChangeServices = AddHandler }.StartAsync();
        var ticket = await app.AddAsync(new Ticket());

        var (thread, reply) = await app.InAsync(async (db, talk) =>
        {
            await using (await db.Database.BeginTransactionAsync())
            {
                await talk.PostAsync(Ann, "ticket", ticket.Id, "Rolled back");
            }

            var first = await talk.PostAsync(Ann, "ticket", ticket.Id, "First");
            await talk.EditAsync(Ann, first, "Edited", version: 1);
            var second = await talk.ReplyAsync(Boss, first, "Reply");
            await talk.CloseAsync(Boss, first);
            return (first, second);
        });

        var events = await NextAsync(5);
        Assert.Equal(
            [
                (1, "comment_created", "ann", thread, null, "First"), (2, "comment_opened", "ann", thread, null, "First"),
                (3, "comment_edited", "ann", thread, null, "Edited"),
                (4, "comment_created", "boss", reply, (long?)thread, "Reply"),
                (5L, "comment_closed", "boss", thread, null, "Edited"),
            ],
            events.Select(e => (e.Sequence, e.Name, e.ActorId, e.CommentId, e.ReplyToId, e.Body)));
        Assert.All(events, e =>
            Assert.Equal(("north", "ticket", ticket.Id, thread), (e.TenantId, e.Type, (Guid)e.ItemId!, e.ThreadId)));
    }

    [Fact]
    public async Task A_failing_handler_gets_the_event_again_and_holds_up_neither_posts_nor_other_tenants()
    {
        await using var app = await new DeskApp { ChangeServices = AddHandler }.StartAsync();
        var rival = DeskHost.UserOf("south", "ann");
        var (ours, theirs) = (await app.AddAsync(new Project()), await app.AddAsync(new Project(), rival));
        _outage.Tenant = "north";

        await app.DoAsync((_, talk) => talk.PostAsync(Ann, "project", ours.Id, "Ours"));
        await _outage.Met.Task.WaitAsync(TimeSpan.FromMinutes(2));
        await app.DoAsync((_, talk) => talk.PostAsync(rival, "project", theirs.Id, "Theirs"), rival);

        Assert.Equal(["Theirs", "Theirs"], (await NextAsync(2)).Select(e => e.Body));
        _outage.Tenant = null;
        Assert.Equal([("north", 1L), ("north", 2L)], (await NextAsync(2)).Select(e => (e.TenantId, e.Sequence)));
    }

    [Fact]
    public async Task Two_instances_tell_each_event_once_from_the_handlers_registration_on()
    {
        await using var without = await new DeskApp().StartAsync();
        var project = await without.AddAsync(new Project());
        var thread = await without.InAsync((_, talk) => talk.PostAsync(Ann, "project", project.Id, "Before"));
        await using var one =
            await new DeskApp { Connection = without.Connection, ChangeServices = AddHandler }.StartAsync();
        await using var two =
            await new DeskApp { Connection = without.Connection, ChangeServices = AddHandler }.StartAsync();

        await Task.WhenAll(new[] { one, two }.Select(app => app.DoAsync((_, talk) => talk.ImportAsync(
            Boss,
            "project",
            project.Id,
            Enumerable.Range(0, 60).Select(
                n => new ImportedComment($"{app.Address}{n}", "ann", DateTimeOffset.UnixEpoch, "Old"))))));
        await without.DoAsync((_, talk) => talk.ReplyAsync(Ann, thread, "Last"));

        Assert.Equal(Enumerable.Range(3, 121), (await NextAsync(121)).Select(e => (int)e.Sequence));
    }

    private void AddHandler(IServiceCollection services) =>
        services.AddSingleton(_told).AddSingleton(_outage).AddCommentHandler<Recorder>();

    private async Task<List<CommentEvent>> NextAsync(int count) =>
        await _told.Reader.ReadAllAsync().Take(count).ToListAsync().AsTask().WaitAsync(TimeSpan.FromMinutes(2));

    private sealed class Outage
    {
        public string? Tenant { get; set; }

        public TaskCompletionSource Met { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
    }

    private sealed class Recorder(DeskDb db, Channel<CommentEvent> told, Outage outage) : ICommentHandler
    {
        public async Task HandleAsync(CommentEvent commentEvent, CancellationToken cancellationToken)
        {
            if (commentEvent.TenantId == outage.Tenant)
            {
                outage.Met.TrySetResult();
                throw new IOException("The other system is away.");
            }

            // Fails unless the comment is committed, and the context is in its tenant.
            await db.Set<Core.Comment>().SingleAsync(comment => comment.Id == commentEvent.CommentId, cancellationToken);
            await told.Writer.WriteAsync(commentEvent, cancellationToken);
        }
    }
}
