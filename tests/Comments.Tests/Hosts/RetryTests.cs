using Comments.Tests.Desk;
using static Comments.Tests.Desk.DeskApp;

namespace Comments.Tests.Hosts;

public class RetryTests
{
    private readonly Mishaps _mishaps = new();

    [Theory]
    [InlineData(Mishap.BeforeLogIsWritten)]
    [InlineData(Mishap.BeforeCommit)]
    [InlineData(Mishap.CommitAnswerLost)]
    public async Task A_retry_saves_the_comment_and_each_of_the_hosts_pending_changes_once(Mishap mishap)
    {
        await using var app = await StartAsync(retries: true);
        var project = await app.AddAsync(new Project { Name = "Old", Assets = [new()] });
        await app.DoAsync((_, talk) => talk.PostAsync(Ann, "project", project.Id, "Earlier"));

        var id = await app.InAsync(async (db, talk) =>
        {
            await ChangeEverythingAsync(db);
            _mishaps.Next = mishap;
            var posted = await talk.PostAsync(Ann, "project", project.Id, "Once");
            Assert.False(db.ChangeTracker.HasChanges());
            return posted;
        });

        Assert.Equal(Mishap.None, _mishaps.Next);
        Assert.Equal(["Earlier", "Once"], await app.VerifiedTextsAsync());
        Assert.NotNull(await app.InAsync((_, talk) => talk.FindParentAsync(id)));
        Assert.Equal(["Renamed 0", "Added 2"], await ProjectsAsync(app));
    }

    [Theory]
    [InlineData(Mishap.BeforeLogIsWritten)]
    [InlineData(Mishap.BeforeCommit)]
    public async Task After_a_failure_the_hosts_changes_are_unsaved_and_still_pending(Mishap mishap)
    {
        await using var app = await StartAsync(retries: false);
        var project = await app.AddAsync(new Project { Name = "Old", Assets = [new()] });
        await app.DoAsync((_, talk) => talk.PostAsync(Ann, "project", project.Id, "Earlier"));

        await app.DoAsync(async (db, talk) =>
        {
            await ChangeEverythingAsync(db);
            _mishaps.Next = mishap;
            await Assert.ThrowsAnyAsync<Exception>(() => talk.PostAsync(Ann, "project", project.Id, "Never"));
            Assert.Equal(["Old 1"], await ProjectsAsync(app));
            // Takes the ids that the failed attempt was given.
            await app.AddAsync(new Project { Name = "Meanwhile", Assets = [new()] });
            await db.SaveChangesAsync();
        });

        Assert.Equal(["Earlier"], await app.VerifiedTextsAsync());
        Assert.Equal(["Renamed 0", "Meanwhile 1", "Added 2"], await ProjectsAsync(app));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_lost_commit_answer_doubles_no_verb_also_inside_the_hosts_own_retry_loop(bool insideLoop)
    {
        await using var app = await StartAsync(retries: true);
        var project = await app.AddAsync(new Project());

        await app.DoAsync(async (db, talk) =>
        {
            var thread = await talk.PostAsync(Ann, "project", project.Id, "First");
            Func<Task>[] verbs =
            [
                () => talk.ReplyAsync(Boss, thread, "Reply"),
                () => talk.EditAsync(Ann, thread, "Edited", version: 1),
                () => talk.CloseAsync(Ann, thread),
            ];
            foreach (var verb in verbs)
            {
                _mishaps.Next = Mishap.CommitAnswerLost;
                await (insideLoop ? db.Database.CreateExecutionStrategy().ExecuteAsync(verb) : verb());
            }
        });

        Assert.Equal(["Edited", "Reply"], await app.VerifiedTextsAsync());
        Assert.Equal(5, (await app.InAsync((_, talk) => talk.VerifyLogAsync())).Entries);
    }

    [Fact]
    public async Task A_retry_keeps_a_row_that_the_host_added_while_it_saved()
    {
        await using var app = await StartAsync(retries: true);
        var project = await app.AddAsync(new Project { Name = "Old" });
        Queue<Project> outbox =
            new([new() { TenantId = "north", Name = "Outbox", Assets = [new() { TenantId = "north" }] }]);

        await app.DoAsync((db, talk) =>
        {
            db.SavingChanges += (_, _) => db.AddRange(outbox.TryDequeue(out var row) ? [row] : []);
            _mishaps.Next = Mishap.BeforeCommit;
            return talk.PostAsync(Ann, "project", project.Id, "Once");
        });

        Assert.Equal(["Old 0", "Outbox 1"], await ProjectsAsync(app));
    }

    private static async Task ChangeEverythingAsync(DeskDb db)
    {
        (await db.Projects.SingleAsync()).Name = "Renamed";
        db.Remove(await db.Assets.SingleAsync());
        db.Add(new Project { Name = "Added", Assets = [new(), new()] });
    }

    private static Task<List<string>> ProjectsAsync(DeskApp app) => app.InAsync((db, _) =>
        db.Projects.OrderBy(project => project.Id).Select(
            project => $"{project.Name} {project.Assets.Count}").ToListAsync());

    private Task<DeskApp> StartAsync(bool retries) =>
        new DeskApp { Retries = retries, ChangeDb = db => db.AddInterceptors(_mishaps) }.StartAsync();
}
