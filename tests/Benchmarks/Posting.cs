using Comments;
using Comments.Core;
using Comments.Inbox;
using Comments.Threads;
using Grc.Web.Records;
using Microsoft.Extensions.DependencyInjection;

namespace Benchmarks;

/// <summary>Sixteen writers on one record: four replies, each told to two followers, to every new thread.</summary>
internal static class Posting
{
    private const int Writers = 16;

    public static async Task RunAsync(Suite suite)
    {
        var app = await suite.ScratchAsync();
        List<Func<int, int, Task<Load>>> tenants = [];
        foreach (var (slug, _) in Seed.ForPosting)
        {
            tenants.Add(await WritersAsync(app, slug));
        }

        Task<(int Comments, int Notifications)> CountAsync() =>
            app.InScopeAsync(
                "plain",
                async (_, db) => (await db.Set<Comment>().CountAsync(), await db.Set<Notification>().CountAsync()));

        await tenants[0](Writers, 30);
        var before = await CountAsync();
        List<Load> one = [];
        List<double> several = [];
        for (var round = 0; round < 3; round++)
        {
            one.Add(await tenants[0](Writers, 5));
            if (!suite.IsOnSqlite)
            {
                several.Add((await Task.WhenAll(tenants.Select(post => post(Writers / tenants.Count, 5)))).Sum(
                    load => load.PerSecond));
            }
        }

        var (after, acknowledged) = (await CountAsync(), one.Sum(load => load.Requests));
        Shell.Require(after.Comments - before.Comments >= acknowledged, "Fewer comments were stored than were acknowledged.");
        Shell.Require(after.Notifications - before.Notifications >= acknowledged, "The posts notified nobody.");
        var log = await app.InScopeAsync(
            "plain", (services, _) => services.GetRequiredService<Discussions>().VerifyLogAsync());
        Shell.Require(log.IsIntact, $"The log does not verify: {log.Problem}");
        var rates = one.ConvertAll(load => load.PerSecond);
        suite.Report(
            $"Posts a second, {Writers} writers",
            $"{rates.Median():N0} ({rates.Min():N0} to {rates.Max():N0})",
            suite.IsOnSqlite ? "400" : "",
            suite.IsOnSqlite ? rates.Median() >= 400 : null);
        if (several is not [] && Ratio.Of(several, rates) is var ratio)
        {
            suite.Report($"The same across {tenants.Count} tenants", $"{several.Median():N0}: {ratio}", "2×", ratio.Median >= 2);
        }

        await ToManyFollowersAsync(suite, app, Seed.ForPosting[^1].Slug, tenants[^1]);
    }

    private static async Task ToManyFollowersAsync(Suite suite, Installation app, string tenant, Func<int, int, Task<Load>> post)
    {
        await app.InScopeAsync(tenant, async (_, db) =>
        {
            var recordId = await db.Records.MinAsync(record => record.Id);
            db.AddRange(Enumerable.Range(100_000, 500).Select(n =>
                new ItemFollow { TenantId = tenant, CommentableType = RecordComments.Key, CommentableId = recordId, UserId = $"{n}" }));
            return await db.SaveChangesAsync();
        });
        await post(1, 10);
        suite.Report("A post to an item with 500 followers, one writer", $"{(await post(1, 10)).MedianMs:N1} ms");
    }

    /// <summary>Gives what has some writers post in a tenant for some seconds.</summary>
    private static async Task<Func<int, int, Task<Load>>> WritersAsync(Installation app, string tenant)
    {
        var me = await app.SignInAsync(tenant);
        var threads = await app.InScopeAsync(tenant, (_, db) =>
            db.Set<Comment>()
                .Where(comment => comment.ParentId == null)
                .OrderBy(comment => comment.Id)
                .Take(101)
                .Select(comment => $"{comment.Id}")
                .ToListAsync());
        var fields = $"commentableType=record&commentableId={me.RecordId}"
            + $"&body={Uri.EscapeDataString(Seed.Body)}&__RequestVerificationToken={me.Token}";
        return (writers, seconds) => me.Page("comments", 0).WrkAsync(writers, seconds, ["302", fields, .. threads]);
    }
}
