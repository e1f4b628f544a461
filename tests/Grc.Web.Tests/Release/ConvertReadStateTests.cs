using Comments.Core;
using Comments.Inbox;
using Comments.Threads;
using Comments.Upgrade;
using Grc.Web.Tests.Discussion;
using Microsoft.Extensions.DependencyInjection;

namespace Grc.Web.Tests.Release;

public class ConvertReadStateTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Fact]
    public async Task Marks_follows_mutes_and_notifications_survive_a_conversion_that_is_interrupted()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (team, writer, reader) = (talk.Team, talk.Team.Admin, talk.Team.Colleague);
        var (muted, halfRead) = (await talk.PostAsync(writer), await talk.PostAsync(writer, "@colleague"));
        await talk.SeedThreadsAsync(ConvertReadState.BatchSize);
        var (answered, followed) = (await talk.PostAsync(writer), await talk.PostAsync(writer));
        await talk.ReplyAsync(reader, answered);
        var unread = await talk.ReplyAsync(writer, halfRead);
        await team.InDbAsync(async db =>
        {
            var (slug, id) = (team.Slug, $"{reader.MemberId}");
            await db.Set<ThreadReader>().ExecuteDeleteAsync();
            await db.Set<ItemTotal>().ExecuteDeleteAsync();
            await db.Set<Notification>().ExecuteUpdateAsync(set => set
                .SetProperty(n => n.ThreadId, (long?)null).SetProperty(n => n.ReadAt, n => n.CommentId == halfRead ? n.CreatedAt : null));
            await db.Set<LogHead>().ExecuteUpdateAsync(set => set.SetProperty(head => head.ConvertedUpTo, (long?)null));
            db.AddRange(new[] { muted, answered, followed }.Select(
                thread => new OldFollow { TenantId = slug, ThreadId = thread, UserId = id, IsMuted = thread == muted }));
            db.Add(new OldRead { TenantId = slug, ThreadId = halfRead, UserId = id, UpTo = halfRead });
            return await db.SaveChangesAsync();
        });

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => ConvertAsync(team, stopsAfterOneBatch: true));
        Assert.InRange(await team.InDbAsync(db => db.Set<LogHead>().MaxAsync(head => head.ConvertedUpTo!.Value)), halfRead, answered - 1);
        await ConvertAsync(team, stopsAfterOneBatch: false);

        Assert.Equal([muted, followed, unread], Talk.Ids(await reader.PageAsync($"{talk.Comments}?unread=true"), ".cm-new").Order());
        Assert.Equal(["Ada Admin replied on POL-1 Access policy"], await talk.InboxAsync(reader, ".cm-unread"));
        Assert.Single((await reader.PageAsync($"{team.Root}/inbox?mentioned=true")).Texts(".cm-lines li"));
        Assert.Equal(ConvertReadState.BatchSize + 4, await team.InDbAsync(db => db.Set<ItemTotal>().SumAsync(total => total.Threads)));
        await reader.PostAsync($"{talk.Comments}/follow?{talk.Scope}");
        await talk.ReplyAsync(writer, muted);
        await reader.PostAsync($"{talk.Comments}/unfollow?{talk.Scope}");
        var told = await talk.ReplyAsync(writer, followed);
        Assert.Equal(
            [$"{talk.Comments}/{told}", $"{talk.Comments}/{unread}"],
            (await reader.PageAsync($"{team.Root}/inbox")).QuerySelectorAll(".cm-unread a").Select(link => link.GetAttribute("href")));
    }

    private static Task<bool> ConvertAsync(Team team, bool stopsAfterOneBatch) => team.InScopeAsync(async services =>
    {
        using var stop = new CancellationTokenSource();
        if (stopsAfterOneBatch)
        {
            // Each batch begins by tracking the log's head.
            services.GetRequiredService<CommentTables>().Db.ChangeTracker.Tracked += (_, _) => stop.Cancel();
        }

        await services.GetRequiredService<ITenantUpgrade>().RunAsync(stop.Token);
        return true;
    });
}
