using System.Data.Common;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Hosting;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Comments.Tests.Desk;

/// <summary>
/// The help desk on loopback, with a database of its own: SQLite, or PostgreSQL under <c>scripts/with-postgres</c>.
/// </summary>
public sealed class DeskApp : IAsyncDisposable
{
    public static readonly CommentUser Ann = DeskHost.UserOf("north", "ann"), Boss = DeskHost.UserOf("north", "boss");

    private WebApplication? _app;
    private bool _madeTheDatabase;

    public static bool IsOnPostgres => Environment.GetEnvironmentVariable("GRC_TEST_PROVIDER") == "PostgreSql";

    public string Connection { get; init; } = IsOnPostgres
        ? new DbConnectionStringBuilder
        {
            ConnectionString = Environment.GetEnvironmentVariable("GRC_TEST_CONNECTION"),
            ["Database"] = $"grc_test_{Guid.NewGuid():N}",
        }.ToString()
        : $"Data Source={Path.Combine(Path.GetTempPath(), $"desk-{Guid.NewGuid():N}.db")}";

    public Action<DbContextOptionsBuilder>? ChangeDb { get; init; }

    public Action<IServiceCollection>? ChangeServices { get; init; }

    public Action<WebApplication> Map { get; init; } = app => app.MapControllers();

    public string RoutePrefix { get; init; } = "";

    /// <summary>Whether time-outs are retried, as under <c>EnableRetryOnFailure</c>.</summary>
    public bool Retries { get; init; }

    public Func<DeskDb, LongComments> Projects { get; init; } =
        db => new("project", () => db.Projects.Select(project => project.Id));

    public IServiceProvider Services => _app!.Services;

    public string Address => _app!.Urls.Single();

    public Task<DeskApp> StartAsync() => StartAsync<DeskDb>();

    public async Task<DeskApp> StartAsync<TDb>()
        where TDb : DeskDb
    {
        var builder = WebApplication.CreateBuilder(new WebApplicationOptions { ApplicationName = "Comments.Tests" });
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Logging.ClearProviders();
        builder.Services.AddDataProtection().UseEphemeralDataProtectionProvider();
        builder.Services.AddScoped<Caller>().AddDbContext<DeskDb, TDb>(Configure);
        builder.Services.AddRazorPages();
        builder.Services.AddAuthentication().AddCookie();
        builder.Services.AddComments<DeskDb, DeskHost>(options => options.RoutePrefix = RoutePrefix)
            .AddCommentable<AssetComments>()
            .AddCommentable<TicketComments>()
            .AddCommentable<ArticleComments>()
            .AddScoped<ICommentable>(services => Projects(services.GetRequiredService<DeskDb>()));
        ChangeServices?.Invoke(builder.Services);
        _app = builder.Build();
        _app.UseDeveloperExceptionPage();
        _app.MapRazorPages();
        Map(_app);
        _madeTheDatabase = await InAsync((db, _) => db.Database.EnsureCreatedAsync());
        await _app.StartAsync();
        return this;
    }

    public async ValueTask DisposeAsync()
    {
        if (_app is not null)
        {
            await _app.StopAsync();

            // Dropping a database ends its connections, also those that another instance is still using.
            if (_madeTheDatabase)
            {
                await InAsync((db, _) => db.Database.EnsureDeletedAsync());
            }

            await _app.DisposeAsync();
        }
    }

    /// <summary>Runs the host's own code in a new scope, with Ann asking unless somebody else is named.</summary>
    public async Task<T> InAsync<T>(Func<DeskDb, Discussions, Task<T>> work, CommentUser? who = null)
    {
        await using var scope = Services.CreateAsyncScope();
        var (services, caller) = (scope.ServiceProvider, scope.ServiceProvider.GetRequiredService<Caller>());
        (caller.Tenant, caller.Name) = ((who ?? Ann).TenantId, (who ?? Ann).Id);
        return await work(services.GetRequiredService<DeskDb>(), services.GetRequiredService<Discussions>());
    }

    public Task DoAsync(Func<DeskDb, Discussions, Task> work, CommentUser? who = null) => InAsync(
        async (db, talk) =>
        {
            await work(db, talk);
            return true;
        },
        who);

    public async Task<T> AddAsync<T>(T row, CommentUser? who = null)
        where T : class
    {
        await DoAsync((db, _) => db.Add(row).Context.SaveChangesAsync(), who);
        return row;
    }

    /// <summary>The texts of the tenant's comments, once its log has been found intact.</summary>
    public Task<List<string>> VerifiedTextsAsync() => InAsync(async (db, talk) =>
    {
        Assert.Null((await talk.VerifyLogAsync()).Problem);
        return await db.Set<Core.Comment>().OrderBy(comment => comment.Id).Select(comment => comment.Body).ToListAsync();
    });

    /// <summary>A client that keeps cookies.</summary>
    public HttpClient ClientOf(CommentUser who, bool follows = true) =>
        new(new HttpClientHandler { AllowAutoRedirect = follows })
        {
            BaseAddress = new(Address),
            DefaultRequestHeaders = { { "X-Tenant", who.TenantId }, { "X-Name", who.IsAnonymous ? "nobody" : who.Id } },
        };

    private void Configure(DbContextOptionsBuilder db)
    {
        Func<ExecutionStrategyDependencies, IExecutionStrategy> strategy =
            needs => Retries ? new RetryingTimeouts(needs) : new NonRetryingExecutionStrategy(needs);
        _ = IsOnPostgres
            ? db.UseNpgsql(Connection, provider => provider.ExecutionStrategy(strategy))
            : db.UseSqlite(Connection, provider => provider.ExecutionStrategy(strategy));
        db.ConfigureWarnings(warnings => warnings.Ignore(CoreEventId.ManyServiceProvidersCreatedWarning));
        if (SlowTier.IsOn && !IsOnPostgres)
        {
            db.ReplaceService<IDatabase, AlsoForSqlServer>();
        }

        ChangeDb?.Invoke(db);
    }

    private sealed class RetryingTimeouts(ExecutionStrategyDependencies needs)
        : ExecutionStrategy(needs, 3, TimeSpan.Zero)
    {
        protected override bool ShouldRetryOn(Exception exception) => exception is TimeoutException;
    }
}

public static class Browsing
{
    public static async Task<IHtmlDocument> PageAsync(this HttpClient client, string url) =>
        await (await client.GetAsync(url)).PageAsync();

    public static async Task<IHtmlDocument> PageAsync(this HttpResponseMessage response)
    {
        var html = await response.Content.ReadAsStringAsync();
        Assert.True(response.IsSuccessStatusCode, $"{response.StatusCode}: {html}");
        return new HtmlParser().ParseDocument(html);
    }

    public static List<string> Texts(this IHtmlDocument page, string selector = ".cm-card .cm-body") =>
        [.. page.QuerySelectorAll(selector).Select(element => element.TextContent)];

    /// <summary>Sends a form of the page as a browser without script would, to its own address or to another.</summary>
    public static Task<HttpResponseMessage> SubmitAsync(
        this HttpClient client, IHtmlDocument page, string form, string body = "", string? action = null) =>
        client.PostAsync(
            action ?? page.QuerySelector(form)!.GetAttribute("action"),
            new FormUrlEncodedContent(page.QuerySelectorAll($"{form} input")
                .Select(input => KeyValuePair.Create(input.GetAttribute("name")!, input.GetAttribute("value")))
                .Append(new("body", body))));
}
