using System.Transactions;
using Comments.Tests.Desk;
using Microsoft.AspNetCore.Http;
using Microsoft.EntityFrameworkCore.Diagnostics;
using static Comments.Tests.Desk.DeskApp;

namespace Comments.Tests.Hosts;

public class TransactionTests
{
    [Theory]
    [InlineData(true, false)]
    [InlineData(false, false)]
    [InlineData(true, true)]
    public async Task An_item_and_its_first_comment_commit_or_roll_back_together(bool commit, bool retries)
    {
        await using var app = await new DeskApp { Retries = retries }.StartAsync();

        await app.DoAsync((db, talk) => db.Database.CreateExecutionStrategy().ExecuteAsync(async () =>
        {
            await using var transaction = await db.Database.BeginTransactionAsync();
            await AddWithCommentAsync(db, talk, "First");
            await (commit ? transaction.CommitAsync() : transaction.RollbackAsync());
        }));
        await app.DoAsync((db, talk) => AddWithCommentAsync(db, talk, "Later"));

        Assert.Equal(commit ? ["First", "Later"] : ["Later"], await app.VerifiedTextsAsync());
        Assert.Equal(commit ? 2 : 1, await app.InAsync((db, _) => db.Projects.CountAsync()));
    }

    [SkippableTheory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task They_do_in_an_ambient_transaction_too(bool commit)
    {
        Skip.IfNot(IsOnPostgres, "SQLite has no ambient transactions. Run this under scripts/with-postgres.");
        await using var app = await new DeskApp().StartAsync();

        using (var ambient = new TransactionScope(TransactionScopeAsyncFlowOption.Enabled))
        {
            await app.DoAsync((db, talk) => AddWithCommentAsync(db, talk, "First"));
            if (commit)
            {
                ambient.Complete();
            }
        }

        Assert.Equal(commit ? ["First"] : [], await app.VerifiedTextsAsync());
    }

    [Fact]
    public async Task An_ambient_transaction_that_the_connection_stays_out_of_is_refused()
    {
        await using var app = await new DeskApp
        {
            Connection = new DeskApp().Connection + (IsOnPostgres ? ";Enlist=false" : ""),
            ChangeDb = db =>
                db.ConfigureWarnings(warnings => warnings.Ignore(RelationalEventId.AmbientTransactionWarning)),
        }.StartAsync();
        var project = await app.AddAsync(new Project());
        using var ambient = new TransactionScope(TransactionScopeAsyncFlowOption.Enabled);

        var failure = await Assert.ThrowsAsync<InvalidOperationException>(
            () => app.DoAsync((_, talk) => talk.PostAsync(Ann, "project", project.Id, "Unsafe")));

        Assert.Contains("BeginTransactionAsync", failure.Message);
    }

    [Fact]
    public async Task A_change_from_inside_the_save_of_another_fails_both_and_says_what_to_do()
    {
        await using var app = await new DeskApp().StartAsync();
        var thread = await app.InAsync((db, talk) => AddWithCommentAsync(db, talk, "First"));

        var failure = await Assert.ThrowsAsync<InvalidOperationException>(() => app.DoAsync((db, talk) =>
        {
            db.SavingChanges += (_, _) => talk.ReplyAsync(Ann, thread, "Nested").GetAwaiter().GetResult();
            return talk.EditAsync(Ann, thread, "Edited", version: 1);
        }));

        Assert.Contains("ICommentHandler", failure.Message);
        Assert.Equal(["First"], await app.VerifiedTextsAsync());
    }

    [Fact]
    public async Task A_change_that_fails_halfway_leaves_nothing_in_a_transaction_that_the_host_then_commits()
    {
        var mishaps = new Mishaps();
        await using var app = await new DeskApp { ChangeDb = db => db.AddInterceptors(mishaps) }.StartAsync();

        await app.DoAsync(async (db, talk) =>
        {
            await using var transaction = await db.Database.BeginTransactionAsync();
            var thread = await AddWithCommentAsync(db, talk, "Kept");
            mishaps.Next = Mishap.BeforeLogIsWritten;
            await Assert.ThrowsAsync<DbUpdateException>(() => talk.ReplyAsync(Ann, thread, "Half written"));
            await talk.ReplyAsync(Ann, thread, "Also kept");
            await transaction.CommitAsync();
        });

        Assert.Equal(["Kept", "Also kept"], await app.VerifiedTextsAsync());
    }

    [Fact]
    public async Task Writers_inside_and_outside_transactions_take_turns_from_the_first_entry_on()
    {
        await using var app = await new DeskApp().StartAsync();
        var project = await app.AddAsync(new Project());

        // Each on a thread of its own, because SQLite makes a writer wait by sleeping.
        await Task.WhenAll(Enumerable.Range(0, 8).Select(n => Task.Factory.StartNew(
            () => app.DoAsync(async (db, talk) =>
            {
                await using var transaction = n % 2 == 0 ? await db.Database.BeginTransactionAsync() : null;
                await talk.PostAsync(Ann, "project", project.Id, $"Number {n}");
                await (transaction?.CommitAsync() ?? Task.CompletedTask);
            }),
            TaskCreationOptions.LongRunning).Unwrap()));

        Assert.Equal(8, (await app.VerifiedTextsAsync()).Distinct().Count());
    }

    [SkippableFact]
    public async Task A_reply_that_is_refused_halfway_cannot_be_committed_with_an_ambient_transaction()
    {
        Skip.IfNot(IsOnPostgres, "SQLite has no ambient transactions. Run this under scripts/with-postgres.");
        await using var app = await new DeskApp().StartAsync();
        var thread = await app.InAsync((db, talk) => AddWithCommentAsync(db, talk, "First"));

        await Assert.ThrowsAsync<TransactionAbortedException>(async () =>
        {
            using var ambient = new TransactionScope(TransactionScopeAsyncFlowOption.Enabled);
            await Assert.ThrowsAsync<CommentRefusedException>(() => app.DoAsync((_, talk) =>
                talk.ReplyDraftAsync(DeskHost.UserOf("north", "bob"), thread, new("Not his to plan") { Due = new(2030, 1, 31) })));
            ambient.Complete();
        });

        Assert.Equal(["First"], await app.VerifiedTextsAsync());
    }

    [Fact]
    public async Task A_refused_post_with_a_file_leaves_the_hosts_changes_pending()
    {
        await using var app = await new DeskApp().StartAsync();
        var thread = await app.InAsync((db, talk) => AddWithCommentAsync(db, talk, "First"));
        await app.DoAsync((_, talk) => talk.CloseAsync(Ann, thread));
        using var bytes = new MemoryStream([1, 2, 3]);

        await app.DoAsync(async (db, talk) =>
        {
            var pending = db.Add(new Project());
            await Assert.ThrowsAsync<CommentRefusedException>(() =>
                talk.ReplyDraftAsync(Ann, thread, new("Too late") { Files = [new FormFile(bytes, 0, 3, "files", "a.txt")] }));
            Assert.Equal(EntityState.Added, pending.State);
        });

        Assert.Equal(1, await app.InAsync((db, _) => db.Projects.CountAsync()));
        Assert.Empty(await app.InAsync((db, _) => db.Set<Files.StoredFile>().ToListAsync()));
    }

    private static async Task<long> AddWithCommentAsync(DeskDb db, Discussions talk, string text)
    {
        var project = db.Add(new Project()).Entity;
        await db.SaveChangesAsync();
        return await talk.PostAsync(Ann, "project", project.Id, text);
    }
}
