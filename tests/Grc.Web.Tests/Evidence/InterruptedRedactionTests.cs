using Comments.Core;
using Comments.Redaction;
using Grc.Web.Data;
using Microsoft.Data.Sqlite;
using Microsoft.Extensions.DependencyInjection;

namespace Grc.Web.Tests.Evidence;

public class InterruptedRedactionTests(SharedApp app) : IClassFixture<SharedApp>
{
    private readonly string _secret = $"sk{Guid.NewGuid():N}";

    [SkippableFact]
    public async Task The_job_finishes_a_redaction_that_stopped_after_its_commit()
    {
        var (talk, id) = await PasteAsync();

        // Dropping the search index is the first step after the commit, and a view of its name makes that fail.
        await talk.Team.InDbAsync(db => db.Database.ExecuteSqlRawAsync("CREATE VIEW comments_search AS SELECT 1"));
        await Assert.ThrowsAsync<SqliteException>(() => talk.Team.RedactAsync(id));
        Assert.NotEmpty(app.FilesHolding(_secret));
        Assert.NotNull(await PendingAsync(talk));
        await talk.Team.InDbAsync(db => db.Database.ExecuteSqlRawAsync("DROP VIEW comments_search"));

        await app.Services.GetRequiredService<JobRunner>().RunOnceAsync(typeof(PendingScrubs), default);

        await RequireFinishedAsync(talk);
    }

    [SkippableFact]
    public async Task A_redaction_waits_for_a_reader_and_lets_others_post_meanwhile()
    {
        var (talk, id) = await PasteAsync();
        await using var reader = new SqliteConnection(await talk.Team.InDbAsync(db => Task.FromResult(db.Database.GetConnectionString())));
        await reader.OpenAsync();
        await using var snapshot = reader.BeginTransaction(deferred: true);
        await using var read = new SqliteCommand("SELECT count(*) FROM comments", reader, snapshot);
        await read.ExecuteScalarAsync();

        var redacting = Task.Run(() => talk.Team.RedactAsync(id));
        do
        {
            await talk.PostAsync(talk.Team.Admin);
        }
        while (await PendingAsync(talk) is null && !redacting.IsCompleted);
        await talk.PostAsync(talk.Team.Admin);
        Assert.False(redacting.IsCompleted);
        await snapshot.RollbackAsync();
        await redacting;

        await RequireFinishedAsync(talk);
    }

    private static Task<long?> PendingAsync(Talk talk) =>
        talk.Team.InScopeAsync(services => services.GetRequiredService<PendingScrubs>().LastAsync(default));

    private async Task RequireFinishedAsync(Talk talk)
    {
        Assert.Empty(app.FilesHolding(_secret));
        Assert.Null(await PendingAsync(talk));
        Assert.InRange(new FileInfo(Path.Combine(app.Settings["DataDirectory"]!, "grc.db-wal")).Length, 0, 100_000);
    }

    private async Task<(Talk, long)> PasteAsync()
    {
        Skip.IfNot(TestDatabase.Provider == DatabaseProvider.Sqlite, "Other databases keep their files to themselves.");
        var talk = await Talk.OnNewRecordAsync(app);
        return (talk, await talk.PostAsync(talk.Team.Analyst, string.Concat(Enumerable.Repeat($"{_secret} spans pages. ", 500))));
    }
}
