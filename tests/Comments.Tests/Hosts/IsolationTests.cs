using Comments.Tests.Desk;
using Microsoft.Extensions.DependencyInjection;
using static Comments.Tests.Desk.DeskApp;

namespace Comments.Tests.Hosts;

public class IsolationTests
{
    private static readonly CommentUser Rival = DeskHost.UserOf("south", "boss");

    private static readonly Dictionary<string, Func<DeskDb, IQueryable<long>>> Rules = new()
    {
        ["directly"] = db => db.Projects.IgnoreQueryFilters().Select(project => project.Id),
        ["with values, braces and an order"] = db => db.Projects.IgnoreQueryFilters().TagWith("Don't hide {any} @rows")
            .Where(project => project.Name != "it's {0} @TenantId" && project.Name != db.TenantId)
            .OrderBy(project => project.Name)
            .Select(project => project.Id),
        ["in a captured query"] = db =>
        {
            var all = db.Projects.IgnoreQueryFilters();
            return db.Projects.Where(project => all.Any(other => other.Id == project.Id)).Select(project => project.Id);
        },
        ["in a query held as a sequence"] = db =>
        {
            var ids = db.Projects.IgnoreQueryFilters().Select(project => project.Id).AsEnumerable();
            return db.Projects.Where(project => ids.Contains(project.Id)).Select(project => project.Id);
        },
        ["in a helper"] = db =>
            db.Projects.Where(project => Everything(db).Contains(project)).Select(project => project.Id),
    };

    public static TheoryData<string> Ways => [.. Rules.Keys];

    [Theory]
    [MemberData(nameof(Ways))]
    public async Task A_rule_that_ignores_query_filters_opens_neither_another_tenant_nor_another_models_hidden_items(
        string way)
    {
        await using var app = await new DeskApp
        {
            Projects = db => new("project", () => Rules[way](db)),
            ChangeServices = AddDevices,
        }.StartAsync();
        var (ours, theirs) = (await app.AddAsync(new Project()), await app.AddAsync(new Project(), Rival));
        var device = await app.AddAsync(new Asset());
        await app.DoAsync((_, talk) => talk.PostAsync(Ann, "project", ours.Id, "Ours, @boss"));
        await app.DoAsync((_, talk) => talk.PostAsync(Ann, "device", device.Id, "Secret of a device, @boss"));
        await app.DoAsync((_, talk) => talk.PostAsync(Rival, "project", ours.Id, "Secret beside ours, @boss"), Rival);
        await app.DoAsync((_, talk) => talk.PostAsync(Rival, "project", theirs.Id, "Secret of theirs, @boss"), Rival);
        await app.DoAsync((db, _) => db.Projects.ExecuteUpdateAsync(set => set.SetProperty(p => p.IsDeleted, true)));
        await app.DoAsync((db, _) => db.Assets.ExecuteUpdateAsync(set => set.SetProperty(a => a.IsDeleted, true)));

        var client = app.ClientOf(Boss);
        string[] urls =
        [
            "/comments", "/comments?q=boss", "/comments/log", "/inbox", "/comments/export", "/comments/log/export",
            "/comments/export?asOf=2999-01-01", $"/items/project/{ours.Id}",
        ];
        foreach (var url in urls)
        {
            var text = await client.GetStringAsync(url);
            Assert.Contains("Ours", text);
            Assert.DoesNotContain("Secret", text);
        }

        var (id, summary) =
            Assert.Single(await app.InAsync((_, talk) => talk.SummarizeAsync("project", [ours.Id, theirs.Id])));
        Assert.Equal((ours.Id, 1), (id, summary.TotalThreads));
    }

    [Fact]
    public async Task Related_ids_and_ids_to_count_that_ignore_query_filters_leave_the_rule_whole()
    {
        await using var app = await new DeskApp
        {
            Projects = db => new(
                "project",
                () => db.Projects.Select(project => project.Id),
                new("device", "devices", _ => AllDevices(db))),
            ChangeServices = AddDevices,
        }.StartAsync();
        var (project, kept, gone) =
            (await app.AddAsync(new Project()), await app.AddAsync(new Asset()), await app.AddAsync(new Asset()));
        await app.DoAsync((_, talk) => talk.PostAsync(Ann, "device", kept.Id, "Kept"));
        await app.DoAsync((_, talk) => talk.PostAsync(Ann, "device", gone.Id, "Gone"));
        await app.DoAsync((db, _) =>
            db.Assets.Where(asset => asset.Id == gone.Id).ExecuteUpdateAsync(
                set => set.SetProperty(a => a.IsDeleted, true)));

        Assert.Equal(["Kept"], (await app.ClientOf(Ann).PageAsync($"/items/project/{project.Id}?related=true")).Texts());
        Assert.Equal([kept.Id], (await app.InAsync((db, talk) => talk.SummarizeAsync("device", AllDevices(db)))).Keys);
    }

    [Fact]
    public async Task An_items_export_says_so_when_it_leaves_out_related_threads_that_are_private()
    {
        await using var app = await new DeskApp
        {
            Projects = db => new("project", () => db.Projects.Select(project => project.Id), new("device", "devices", _ => AllDevices(db))),
            ChangeServices = services => services.AddScoped<ICommentable>(scope =>
                new LongComments("device", () => AllDevices(scope.GetRequiredService<DeskDb>())) { IsPrivate = true }),
        }.StartAsync();
        var (project, device) = (await app.AddAsync(new Project()), await app.AddAsync(new Asset()));
        await app.DoAsync((_, talk) => talk.PostAsync(Boss, "device", device.Id, "A private note"));
        var url = $"/comments/export?format=print&commentableType=project&commentableId={project.Id}&private=false";

        var report = await app.ClientOf(Boss).GetStringAsync($"{url}&related=true");

        Assert.DoesNotContain("A private note", report);
        Assert.Contains("without notes on devices", report);
        Assert.DoesNotContain("without notes", await app.ClientOf(Boss).GetStringAsync(url));
    }

    [Fact]
    public async Task Tenants_stay_apart_even_with_the_global_filter_gone()
    {
        await using var app = await new DeskApp().StartAsync<UnfilteredDb>();
        var project = await app.AddAsync(new Project());
        await app.DoAsync((_, talk) => talk.PostAsync(Rival, "project", project.Id, "Theirs, @ann"), Rival);
        await app.DoAsync((_, talk) => talk.PostAsync(Boss, "project", project.Id, "Ours, @ann"));

        Assert.Equal(["Ours, @The ann"], (await app.ClientOf(Ann).PageAsync("/comments")).Texts());
        Assert.Equal(["Ours, @The ann"], (await app.ClientOf(Ann).PageAsync("/inbox")).Texts(".cm-excerpt"));
        Assert.Equal(2, (await app.InAsync((_, talk) => talk.VerifyLogAsync())).Entries);
    }

    private static IQueryable<Project> Everything(DeskDb db) => db.Projects.IgnoreQueryFilters();

    private static IQueryable<long> AllDevices(DeskDb db) =>
        db.Assets.IgnoreQueryFilters().Select(asset => (long)asset.Id);

    // Its rule is its global filter alone.
    private static void AddDevices(IServiceCollection services) => services.AddScoped<ICommentable>(provider =>
        new LongComments("device", () => provider.GetRequiredService<DeskDb>().Assets.Select(asset => (long)asset.Id)));

    private sealed class UnfilteredDb(DbContextOptions options, Caller caller) : DeskDb(options, caller)
    {
        protected override void AddModule(ModelBuilder modelBuilder)
        {
            modelBuilder.AddComments(this).Entity<Project>().HasQueryFilter(_ => true);
            foreach (var entity in modelBuilder.Model.GetEntityTypes().Where(
                e => e.FindDeclaredQueryFilter("Tenant") != null))
            {
                entity.SetQueryFilter("Tenant", null);
            }
        }
    }
}
