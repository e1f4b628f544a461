using Npgsql;

namespace Grc.Web.Tests.Faults;

public class FloodTests : ProcessTest
{
    private const string Threads = $"{Installation.Root}/comments";

    [SkippableFact]
    public async Task One_members_200_posts_and_200_reads_all_succeed_and_hold_up_nobody_else()
    {
        using var postgres = new LoopbackPostgres();
        await using var app = new Installation(postgres);
        await Task.WhenAll(app.StartAsync(), app.StartAsync());
        var (me, colleague, record) =
            (await app.SignInAsync("analyst"), await app.SignInAsync("admin"), await app.OpenRecordAsync());
        var other = await app.SignInAsync("admin", "globex");
        var theirs = await app.NumberAsync("SELECT id FROM records WHERE tenant_id = 'globex'");

        Task<HttpResponseMessage[]> posts, edits;
        await using (await HoldAsync(postgres))
        {
            posts = Task.WhenAll(Enumerable.Range(0, 200).Select(n => PostAsync(me, record, $"Flood {n}")));
            edits = Task.WhenAll(Enumerable.Range(0, 40).Select(n => colleague.PostAsync(
                $"{Installation.Root}/records/new", ("reference", $"R-{n}"), ("title", "Flood"), ("kind", "Risk"))));

            // None of them can finish yet, and still everybody reads, and the other tenant writes.
            var reads = await Task.WhenAll(Enumerable.Range(0, 200).Select(_ => me.GetAsync(Threads)));
            Assert.All(reads, read => Assert.Equal(HttpStatusCode.OK, read.StatusCode));
            await other.PageAsync("/t/globex/comments");
            (await other.PostAsync(
                "/t/globex/comments", ("commentableType", "record"), ("commentableId", theirs), ("body", "Ours"))).Location();
            Assert.InRange(
                await app.NumberAsync("SELECT COUNT(*) FROM pg_stat_activity WHERE wait_event_type = 'Lock'"), 1, 4);
            Assert.False(posts.IsCompleted);
        }

        Assert.All([.. await posts, .. await edits], response => response.Location());
        Assert.Equal(200, await app.NumberAsync("SELECT COUNT(DISTINCT body) FROM comments WHERE body LIKE 'Flood %'"));
        await app.AssertVerifiesAsync();
    }

    [SkippableTheory]
    [InlineData("Requests:QueueLength", 2, 6, HttpStatusCode.TooManyRequests)]
    [InlineData("Comments:WriteQueueLength", 1, 2, HttpStatusCode.ServiceUnavailable)]
    public async Task Past_a_queues_length_a_post_is_refused_at_once_with_its_text(
        string setting, int length, int taken, HttpStatusCode refusal)
    {
        using var postgres = new LoopbackPostgres();
        await using var app = new Installation(postgres) { Settings = { [setting] = $"{length}" } };
        await app.StartAsync();
        var (me, record) = (await app.SignInAsync("analyst"), await app.OpenRecordAsync());

        Task<HttpResponseMessage>[] posts;
        await using (await HoldAsync(postgres))
        {
            posts = [.. Enumerable.Range(0, 10).Select(n => PostAsync(me, record, $"Flood {n}"))];
            await Patience.UntilAsync(() => posts.Count(post => post.IsCompleted) == 10 - taken, () => app.Output);
        }

        var refused = (await Task.WhenAll(posts)).Index().Where(post => post.Item.StatusCode == refusal).ToList();
        Assert.Equal(10 - taken, refused.Count);
        Assert.Equal(taken, await app.NumberAsync("SELECT COUNT(*) FROM comments WHERE body LIKE 'Flood %'"));
        foreach (var (n, response) in refused)
        {
            Assert.NotNull(response.Headers.RetryAfter);
            Assert.Equal($"Flood {n}", (await response.HtmlAsync()).Field("body"));
        }
    }

    private static Task<HttpResponseMessage> PostAsync(Person who, long record, string body) =>
        who.PostAsync(Threads, ("commentableType", "record"), ("commentableId", record), ("body", body));

    /// <summary>Holds the tenant's lock, as a long import would, until it is disposed of.</summary>
    private static async Task<NpgsqlConnection> HoldAsync(LoopbackPostgres postgres)
    {
        var connection = new NpgsqlConnection($"{postgres.Connection};Pooling=false");
        await connection.OpenAsync();
        await using var command = new NpgsqlCommand(
            "BEGIN; UPDATE comment_log_heads SET locks = locks + 1 WHERE tenant_id = 'acme'", connection);
        await command.ExecuteNonQueryAsync();
        return connection;
    }
}
