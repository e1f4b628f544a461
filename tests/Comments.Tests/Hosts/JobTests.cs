using Comments.Core;
using Comments.Events;
using Comments.Tests.Desk;
using Comments.Threads;
using Microsoft.Extensions.DependencyInjection;
using Shared;
using static Comments.Tests.Desk.DeskApp;

namespace Comments.Tests.Hosts;

public class JobTests
{
    [Fact]
    public async Task A_job_runs_again_after_it_fails_while_another_is_stuck()
    {
        var rounds = new Rounds();
        await using var app = await new DeskApp
        {
            ChangeServices = services =>
                services.AddSingleton(rounds).AddJob<StuckJob>().AddJob<FailsOnceJob>(every: TimeSpan.FromMilliseconds(50)),
        }.StartAsync();

        Assert.Equal(2, await rounds.Succeeded.Task.WaitAsync(TimeSpan.FromMinutes(2)));
    }

    [Fact]
    public async Task Each_tenant_is_entered_once_and_a_failure_in_one_does_not_skip_the_next()
    {
        await using var app = await new DeskApp().StartAsync();
        foreach (var user in new[] { Ann, Ann, DeskHost.UserOf("south", "ann") })
        {
            var project = await app.AddAsync(new Project(), user);
            await app.DoAsync((_, talk) => talk.PostAsync(user, "project", project.Id, "Hello"), user);
        }

        List<string?> entered = [];
        await app.DoAsync((db, _) => app.Services.GetRequiredService<JobRunner>().ForEachTenantAsync(
            db.Set<Comment>().IgnoreQueryFilters().Select(comment => comment.TenantId),
            (CommentTables tables) =>
            {
                entered.Add(tables.TenantId);
                throw new IOException("Failed.");
            },
            default));

        Assert.Equal(["north", "south"], entered.Order());
    }

    [Fact]
    public async Task A_lease_keeps_others_off_until_it_expires_and_then_its_holder_changes_nothing()
    {
        await using var app = await new DeskApp().StartAsync();
        var clock = new ManualClock();
        await app.AddAsync(new HandlerPlace { TenantId = "north", Handler = "Any", Sequence = 0, DueAt = clock.Now() });

        await app.DoAsync(async (db, _) =>
        {
            var (row, queue) = (db.Set<HandlerPlace>(), app.Services.GetRequiredService<WriteQueue>());
            var first = new Lease<HandlerPlace>(nameof(HandlerPlace.DueAt), db, queue, clock);
            var second = new Lease<HandlerPlace>(nameof(HandlerPlace.DueAt), db, queue, clock);
            Assert.True(await first.TryHoldAsync(row));
            clock.Time += TimeSpan.FromSeconds(90);
            Assert.True(await first.TryHoldAsync(row));
            clock.Time += TimeSpan.FromSeconds(90);
            Assert.False(await second.TryHoldAsync(row));

            clock.Time += TimeSpan.FromSeconds(30);
            Assert.True(await second.TryHoldAsync(row));
            Assert.False(await first.TryReleaseAsync(row, clock.Now(), set => set.SetProperty(one => one.Failures, 1)));
            Assert.True(await second.TryReleaseAsync(row, clock.Now(), set => set.SetProperty(one => one.Sequence, 7)));
            Assert.True(await first.TryHoldAsync(row));
            Assert.True(await row.AnyAsync(one => one.Sequence == 7 && one.Failures == 0));
        });
    }

    [Fact]
    public async Task Refolding_says_when_it_is_unfinished_and_never_saves_the_hosts_changes()
    {
        await using var app = await new DeskApp
        {
            ChangeServices = services => services.Remove(services.Single(service => service.ServiceType == typeof(JobSchedule)
                && service.ImplementationInstance is JobSchedule schedule && schedule.Job == typeof(Refold))),
        }.StartAsync();
        var project = await app.AddAsync(new Project());
        await app.DoAsync(async (db, talk) =>
        {
            await talk.PostAsync(Ann, "project", project.Id, "First");
            db.AddRange(Enumerable.Range(0, Refold.BatchesPerRequest * Refolding.BatchSize)
                .Select(_ => Comment.Start(Ann, new("project", project.Id), "Résumé", null, TimeProvider.System.Now())));
            await db.SaveChangesAsync();
            var last = await db.Set<Comment>().MaxAsync(comment => comment.Id);
            await db.Set<Comment>().Where(comment => comment.Id == last)
                .ExecuteUpdateAsync(set => set.SetProperty(comment => comment.SearchText, "stale"));
            await db.Set<LogHead>().ExecuteUpdateAsync(set => set.SetProperty(head => head.FoldedBy, (int?)null));
        });

        await app.DoAsync(async (db, _) =>
        {
            var refold = new Refold(new(db), app.Services.GetRequiredService<WriteQueue>());
            var pending = db.Add(new Project());

            Assert.False(await refold.TryFinishAsync(default));
            Assert.True(await refold.TryFinishAsync(default));

            Assert.Equal(
                ["first", "resume"], await db.Set<Comment>().Select(one => one.SearchText).Distinct().Order().ToListAsync());
            Assert.Equal((EntityState.Added, 1), (pending.State, await db.Projects.CountAsync()));
        });
    }

    private sealed class ManualClock : TimeProvider
    {
        public DateTimeOffset Time { get; set; } = DateTimeOffset.UtcNow;

        public override DateTimeOffset GetUtcNow() => Time;
    }

    private sealed class Rounds
    {
        public int Count { get; set; }

        public TaskCompletionSource<int> Succeeded { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
    }

    private sealed class StuckJob : IJob
    {
        public Task RunAsync(CancellationToken stopping) => Task.Delay(Timeout.Infinite, stopping);
    }

    private sealed class FailsOnceJob(Rounds rounds) : IJob
    {
        public Task RunAsync(CancellationToken stopping) => ++rounds.Count == 1
            ? throw new IOException("Failed.")
            : Task.FromResult(rounds.Succeeded.TrySetResult(rounds.Count));
    }
}
