using Comments.Tests.Desk;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using static Comments.Tests.Desk.DeskApp;

namespace Comments.Tests.Hosts;

public class SetupMistakeTests
{
    [Fact]
    public async Task Without_MapControllers_a_panel_says_so_and_code_still_works()
    {
        await using var app = await new DeskApp { Map = _ => { } }.StartAsync();
        var project = await app.AddAsync(new Project());
        await app.DoAsync((_, talk) => talk.PostAsync(Ann, "project", project.Id, "From code"));

        Assert.Contains("app.MapControllers()", await FailureOfAsync(app, $"/items/project/{project.Id}"));
    }

    [Fact]
    public async Task Without_the_modules_services_a_tag_helper_says_so()
    {
        var http = new DefaultHttpContext { RequestServices = new ServiceCollection().BuildServiceProvider() };
        var helper = new CommentInboxTagHelper { ViewContext = new() { HttpContext = http } };

        var failure = await Assert.ThrowsAsync<InvalidOperationException>(
            () => helper.ProcessAsync(null!, new("comment-inbox", [], (_, _) => null!)));

        Assert.Contains("builder.Services.AddComments", failure.Message);
    }

    [Fact]
    public async Task Without_the_modules_tables_in_the_model_pages_and_code_say_so()
    {
        await using var app = await new DeskApp().StartAsync<ForgetfulDb>();

        Assert.Contains("modelBuilder.AddComments(this)", await FailureOfAsync(app, "/items/project/1"));
        Assert.Contains("modelBuilder.AddComments(this)", await FailureOfAsync(app, talk => talk.VerifyLogAsync()));
    }

    [Fact]
    public async Task An_unknown_type_a_wrong_key_and_a_rule_in_memory_are_each_named()
    {
        await using var app =
            await new DeskApp { Projects = _ => new("project", () => new[] { 1L }.AsQueryable()) }.StartAsync();

        Assert.Contains(
            "Register it with AddCommentable, or use one of: project, asset, ticket, article.",
            await FailureOfAsync(app, "/items/Project/1"));
        Assert.Contains("AddCommentable", await FailureOfAsync(app, talk => talk.PostAsync(Ann, "tiket", 1, "Hello")));
        Assert.StartsWith(
            "The keys of \"ticket\" are of type Guid, but it was given Int64. Pass the item's own key",
            await FailureOfAsync(app, talk => talk.PostAsync(Ann, "ticket", 7, "Hello")));
        Assert.StartsWith(
            "The keys of \"asset\" are of type Int32, but it was given String.",
            await FailureOfAsync(app, talk => talk.SummarizeAsync("asset", ["7"])));
        Assert.Contains("limit is 450", await FailureOfAsync(
            app, talk => talk.PostAsync(Ann, "article", new string('x', 451), "Hi")));
        Assert.Contains("Return a query on the DbContext", await FailureOfAsync(app, "/items/project/1"));
    }

    [Fact]
    public void A_key_of_an_unknown_type_is_refused_as_it_is_registered()
    {
        var failure = Assert.Throws<InvalidOperationException>(
            () => new ServiceCollection().AddCommentable<KeyedComments<short>>());

        Assert.Contains("int, long, Guid or string", failure.Message);
    }

    [Fact]
    public async Task An_older_schema_is_named_and_one_call_upgrades_it_however_many_instances_make_it()
    {
        await using var app = await new DeskApp().StartAsync();
        var ticket = await app.AddAsync(new Ticket());
        await app.DoAsync((db, _) => db.Database.ExecuteSqlRawAsync(
            "DROP TABLE comment_keys; ALTER TABLE comment_log DROP COLUMN original_time"));

        var message = await FailureOfAsync(app, $"/items/ticket/{ticket.Id}");
        await Task.WhenAll(
            Enumerable.Range(0, 3).Select(_ => Task.Run(() => app.DoAsync((db, _) => db.UpgradeCommentsAsync()))));
        await app.DoAsync((_, talk) => talk.PostAsync(Ann, "ticket", ticket.Id, "Upgraded"));

        Assert.Matches("older than the comments package.*dotnet ef migrations add.*UpgradeCommentsAsync", message);
        Assert.Equal(["Upgraded"], await app.VerifiedTextsAsync());
        await app.DoAsync((db, _) => db.Database.ExecuteSqlRawAsync("DROP INDEX \"IX_comment_keys_guid\""));
    }

    [Fact]
    public async Task A_table_of_the_hosts_under_the_modules_name_is_not_taken_for_an_old_one()
    {
        await using var app = await new DeskApp().StartAsync();
        await app.DoAsync((db, _) => db.Database.ExecuteSqlRawAsync(
            "ALTER TABLE comments RENAME TO moved; CREATE TABLE comments (id integer, text text)"));

        var failure =
            await Assert.ThrowsAsync<InvalidOperationException>(() => app.DoAsync((db, _) => db.UpgradeCommentsAsync()));

        Assert.Contains("tablePrefix", failure.Message);
        Assert.Contains("tablePrefix", await FailureOfAsync(app, "/items/project/1"));
    }

    private static async Task<string> FailureOfAsync(DeskApp app, string url)
    {
        var answer = await app.ClientOf(Ann).GetAsync(url);
        Assert.Equal(HttpStatusCode.InternalServerError, answer.StatusCode);
        return await answer.Content.ReadAsStringAsync();
    }

    private static async Task<string> FailureOfAsync(DeskApp app, Func<Discussions, Task> call) =>
        (await Assert.ThrowsAsync<InvalidOperationException>(() => app.DoAsync((_, talk) => call(talk)))).Message;

    private sealed class ForgetfulDb(DbContextOptions options, Caller caller) : DeskDb(options, caller)
    {
        protected override void AddModule(ModelBuilder modelBuilder)
        {
        }
    }
}
