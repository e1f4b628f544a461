using System.Reflection;
using Comments.Tests.Desk;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ApplicationParts;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.Mvc.ViewComponents;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.Extensions.DependencyInjection;
using static Comments.Tests.Desk.DeskApp;

namespace Comments.Tests.Hosts;

/// <summary>A host that has things of its own under the names that the module uses.</summary>
public class NeighbourTests
{
    [Theory]
    [InlineData("desk_", null)]
    [InlineData("talk_", "talk")]
    public async Task A_prefix_or_schema_keeps_the_tables_apart_from_the_hosts_comments_table(
        string prefix, string? schema)
    {
        var app = new DeskApp();
        await using var started = await (schema is null ? app.StartAsync<PrefixedDb>() : app.StartAsync<SchemaDb>());
        var ticket = await app.AddAsync(new Ticket());

        await app.DoAsync((_, talk) => talk.PostAsync(Ann, "ticket", ticket.Id, "Hello, @boss"));

        Assert.Equal(["Hello, @boss"], await app.VerifiedTextsAsync());
        var tables = await app.InAsync((db, _) => Task.FromResult(
            db.GetService<IDesignTimeModel>().Model.GetRelationalModel().Tables
                .Where(table => table.Name.Contains("comment", StringComparison.Ordinal) && table.Name != "comments")
                .ToList()));
        Assert.Equal(23, tables.Count);
        Assert.All(tables, table => Assert.Equal(schema, table.Schema));
        Assert.All(
            tables.SelectMany(table => table.Indexes.Select(index => index.Name).Append(table.Name)
                .Concat(table.CheckConstraints.Select(check => check.Name!))),
            name => Assert.Contains(prefix, name));
    }

    [Theory]
    [InlineData("GET", "comments")]
    [InlineData("GET", "Inbox/{folder?}")]
    [InlineData("GET", "comments/{slug}")]
    [InlineData("POST", "comments/{id:int}/edit")]
    [InlineData("GET", "t/{name:alpha}/inbox", "t/{tenant}")]
    public async Task A_route_that_both_have_stops_the_start_and_names_the_remedy(
        string method, string route, string prefix = "")
    {
        await using var app = new DeskApp { RoutePrefix = prefix, Map = web => MapWith(web, method, route) };

        var failure = await Assert.ThrowsAsync<InvalidOperationException>(app.StartAsync);

        Assert.Contains(route, failure.Message);
        Assert.Contains("RoutePrefix", failure.Message);
    }

    [Theory]
    [InlineData("GET", "comments/{id:guid}", "/comments/00000000-0000-0000-0000-000000000000")]
    [InlineData("GET", "comments/policy", "/comments/policy")]
    [InlineData("DELETE", "comments/{id}", "/comments/1")]
    [InlineData("GET", "{**anything}", "/else")]
    public async Task A_route_that_only_looks_alike_does_not(string method, string route, string url)
    {
        await using var app = await new DeskApp { Map = web => MapWith(web, method, route) }.StartAsync();

        var answer = await app.ClientOf(Ann).SendAsync(new(new(method), url));

        Assert.Equal("The host's", await answer.Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task Nor_does_one_that_the_host_has_put_first()
    {
        await using var app = await new DeskApp
        {
            Map = web =>
            {
                web.MapControllers();
                web.MapGet("inbox", () => "The host's").WithOrder(-1);
            },
        }.StartAsync();

        Assert.Equal("The host's", await app.ClientOf(Ann).GetStringAsync("/inbox"));
    }

    [Fact]
    public async Task A_hosts_comments_controller_on_a_conventional_route_is_not_taken_over()
    {
        await using var app = WithOwnComments(prefix: "");

        var failure = await Assert.ThrowsAsync<InvalidOperationException>(app.StartAsync);

        Assert.Contains("CommentsController.Index", failure.Message);
    }

    [Theory]
    [InlineData("discussions", "/discussions")]
    [InlineData("/w/{workspace}/talk/", "/w/north/talk")]
    public async Task With_a_route_prefix_alone_it_keeps_its_controller_views_and_component(string prefix, string root)
    {
        await using var app = await WithOwnComments(prefix).StartAsync();
        var (client, project) = (app.ClientOf(Ann), await app.AddAsync(new Project()));
        var page = await client.PageAsync($"/items/project/{project.Id}");

        Assert.Equal($"{root}/comments", page.GetElementById("cm-new")!.GetAttribute("action"));
        Assert.Equal(["Hello"], (await (await client.SubmitAsync(page, "#cm-new", "Hello")).PageAsync()).Texts());
        Assert.Contains("Nothing for you yet", await client.GetStringAsync($"{root}/inbox"));
        Assert.Contains($"{app.Address}{root}/comments/", await client.GetStringAsync($"{root}/comments/export"));
        Assert.Equal("The host's view with the host's component", (await client.GetStringAsync("/comments")).Trim());
    }

    private static void MapWith(WebApplication web, string method, string route)
    {
        web.MapControllers();
        web.MapMethods(route, [method], () => "The host's");
    }

    private static DeskApp WithOwnComments(string prefix) => new()
    {
        RoutePrefix = prefix,
        Map = web => web.MapDefaultControllerRoute(),
        ChangeServices = services => services.AddControllersWithViews().ConfigureApplicationPartManager(parts =>
            parts.FeatureProviders.Insert(0, new OwnParts())),
    };

    // Private, so that no other test's host finds them.
    private sealed class CommentsController : Controller
    {
        public ViewResult Index() => View("Inbox");
    }

    private sealed class CommentsViewComponent : ViewComponent
    {
        public ContentViewComponentResult Invoke() => Content("component");
    }

    private sealed class OwnParts
        : IApplicationFeatureProvider<ControllerFeature>, IApplicationFeatureProvider<ViewComponentFeature>
    {
        public void PopulateFeature(IEnumerable<ApplicationPart> parts, ControllerFeature feature) =>
            feature.Controllers.Add(typeof(CommentsController).GetTypeInfo());

        public void PopulateFeature(IEnumerable<ApplicationPart> parts, ViewComponentFeature feature) =>
            feature.ViewComponents.Add(typeof(CommentsViewComponent).GetTypeInfo());
    }

    private sealed record Comment(int Id);

    private sealed class PrefixedDb(DbContextOptions options, Caller caller) : DeskDb(options, caller)
    {
        protected override void AddModule(ModelBuilder modelBuilder) =>
            modelBuilder.AddComments(this, tablePrefix: "desk_").Entity<Comment>().ToTable("comments");
    }

    private sealed class SchemaDb(DbContextOptions options, Caller caller) : DeskDb(options, caller)
    {
        protected override void AddModule(ModelBuilder modelBuilder) =>
            modelBuilder.AddComments(this, "talk_", schema: "talk").Entity<Comment>().ToTable("comments");
    }
}
