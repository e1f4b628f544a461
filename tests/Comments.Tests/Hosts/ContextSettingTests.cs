using Comments.Tests.Desk;
using Microsoft.Extensions.DependencyInjection;
using static Comments.Tests.Desk.DeskApp;

namespace Comments.Tests.Hosts;

public class ContextSettingTests
{
    [Fact]
    public async Task Without_automatic_change_detection_every_verb_is_saved_and_the_hosts_undetected_changes_are_not()
    {
        await using var app = await new DeskApp().StartAsync();
        var id = (await app.AddAsync(new Project { Name = "Before" })).Id;

        await app.DoAsync(async (db, talk) =>
        {
            db.ChangeTracker.AutoDetectChangesEnabled = false;
            (await db.Projects.SingleAsync()).Name = "Not meant to be saved";
            await HoldADiscussionAsync(talk, id);
            Assert.False(db.ChangeTracker.AutoDetectChangesEnabled);
        });

        Assert.Equal(["Edited for @bob", "Second"], await app.VerifiedTextsAsync());
        Assert.Equal("Before", (await app.InAsync((db, _) => db.Projects.SingleAsync())).Name);
    }

    [Fact]
    public async Task With_lazy_loading_proxies_the_host_loads_lazily_and_the_module_works()
    {
        await using var app = await new DeskApp
        {
            ChangeDb = db => db.UseLazyLoadingProxies(),
            // With mail on, so that the one table with a navigation is written too. Nobody has an address.
            ChangeServices = services => services.Configure<CommentOptions>(options =>
                (options.PublicUrl, options.Mail.Host, options.Mail.From) =
                    (new("http://desk.test"), "127.0.0.1", "a@desk.test")),
        }.StartAsync();
        var id = (await app.AddAsync(new Project { Assets = [new()] })).Id;

        await app.DoAsync((_, talk) => HoldADiscussionAsync(talk, id));

        Assert.Single(await app.InAsync(async (db, _) => (await db.Projects.SingleAsync()).Assets));
        Assert.Equal(["Edited for @bob", "Second"], await app.VerifiedTextsAsync());
        Assert.Equal(["Edited for @The bob", "Second"], (await app.ClientOf(Ann).PageAsync("/comments")).Texts());
        Assert.Single((await app.ClientOf(Ann).PageAsync("/inbox")).Texts(".cm-excerpt"));
    }

    [Fact]
    public async Task Conventions_for_all_times_and_strings_neither_round_nor_cut_what_the_log_covers()
    {
        await using var app = await new DeskApp().StartAsync<ConventionalDb>();
        var (id, text) = ((await app.AddAsync(new Project())).Id, new string('語', 300));

        await app.DoAsync((_, talk) => talk.PostAsync(Ann, "project", id, text));

        Assert.Equal([text], await app.VerifiedTextsAsync());
        var time = await app.InAsync((db, _) =>
            Task.FromResult(db.Set<Core.LogEntry>().EntityType.GetProperty(nameof(Core.LogEntry.OccurredAt))));
        Assert.Null(time.GetPrecision());
    }

    [SkippableFact]
    public async Task Times_that_the_host_rounds_afterwards_are_refused_before_anything_is_written()
    {
        Skip.IfNot(IsOnPostgres, "SQLite rounds no times. Run this under scripts/with-postgres.");
        await using var app = await new DeskApp().StartAsync<RoundingDb>();

        var failure = await Assert.ThrowsAsync<InvalidOperationException>(
            () => app.DoAsync((_, talk) => talk.PostAsync(Ann, "project", 1, "Hello")));

        Assert.Contains("AddComments(this) last", failure.Message);
    }

    private static async Task HoldADiscussionAsync(Discussions talk, long project)
    {
        var thread = await talk.PostAsync(Ann, "project", project, "First, for @boss");
        await talk.ReplyAsync(Boss, thread, "Second");
        await talk.EditAsync(Ann, thread, "Edited for @bob", version: 1);
        await talk.CloseAsync(Boss, thread);
        await talk.ReopenAsync(Boss, thread);
    }

    private sealed class ConventionalDb(DbContextOptions options, Caller caller) : DeskDb(options, caller)
    {
        protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder)
        {
            configurationBuilder.Properties<DateTime>().HavePrecision(0);
            configurationBuilder.Properties<string>().HaveColumnType("varchar(100)").AreUnicode(false);
        }
    }

    private sealed class RoundingDb(DbContextOptions options, Caller caller) : DeskDb(options, caller)
    {
        protected override void AddModule(ModelBuilder modelBuilder) =>
            modelBuilder.AddComments(this).Model.GetEntityTypes().SelectMany(entity => entity.GetProperties())
                .Where(property => property.ClrType == typeof(DateTime)).ToList()
                .ForEach(time => time.SetPrecision(3));
    }
}
