using Comments;
using Comments.Core;
using Comments.Inbox;
using Microsoft.Extensions.DependencyInjection;

namespace Benchmarks;

/// <summary>Sixteen writers on one record: four replies, each told to two followers, to every new thread.</summary>
internal static class Posting
{
    private const int Writers = 16;

    public static async Task RunAsync(Suite suite)
    {
        var app = await suite.ScratchAsync();
        var me = await app.SignInAsync("plain");
        var threads = await app.InScopeAsync("plain", (_, db) =>
            db.Set<Comment>()
                .Where(comment => comment.ParentId == null)
                .OrderBy(comment => comment.Id)
                .Take(101)
                .Select(comment => $"{comment.Id}")
                .ToListAsync());
        var fields = $"commentableType=record&commentableId={me.RecordId}"
            + $"&body={Uri.EscapeDataString(Seed.Body)}&__RequestVerificationToken={me.Token}";
        Task<Load> PostAsync(int seconds) =>
            me.Page("comments", 0).WrkAsync(Writers, seconds, ["302", fields, .. threads]);
        Task<(int Comments, int Notifications)> CountAsync() =>
            app.InScopeAsync(
                "plain",
                async (_, db) => (await db.Set<Comment>().CountAsync(), await db.Set<Notification>().CountAsync()));

        await PostAsync(seconds: 35);
        var before = await CountAsync();
        var load = await PostAsync(seconds: 15);

        var after = await CountAsync();
        Shell.Require(
            after.Comments - before.Comments >= load.Requests, "Fewer comments were stored than were acknowledged.");
        Shell.Require(after.Notifications - before.Notifications >= load.Requests, "The posts notified nobody.");
        var log = await app.InScopeAsync(
            "plain", (services, _) => services.GetRequiredService<Discussions>().VerifyLogAsync());
        Shell.Require(log.IsIntact, $"The log does not verify: {log.Problem}");
        suite.Report(
            $"Posts a second, {Writers} writers",
            $"{load.PerSecond:N0}, no errors",
            suite.IsOnSqlite ? "300 on SQLite" : "",
            suite.IsOnSqlite ? load.PerSecond >= 300 : null);
    }
}
