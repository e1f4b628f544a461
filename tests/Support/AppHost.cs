using Comments.Core;
using Comments.Reminders;
using Comments.Threads;
using Comments.Upgrade;
using Grc.Web.Data;
using Grc.Web.Data.PostgreSql;
using Grc.Web.Data.Sqlite;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc.Testing;
using Microsoft.AspNetCore.TestHost;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace Grc.Web.Testing;

/// <summary>The real app in this process, on a database of its own. It starts when it is first used.</summary>
internal sealed partial class AppHost : WebApplicationFactory<Program>
{
    private static readonly string[] DatabaseSettings = ["DataDirectory", "Database:Provider", "ConnectionStrings:Default"];

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("grc-test-");
    private bool _started;

    public AppHost()
    {
        Settings = new(TestDatabase.NewSettings(_folder.FullName))
        {
            ["Comments:WritesPerMinute"] = "100000",
            ["Comments:ExportsPerMinute"] = "100000",
            ["SignIn:AttemptsPerMinute"] = "100000",
            ["Logging:LogLevel:Default"] = "Warning",
        };
        FirstSettings = new Dictionary<string, string?>(Settings);
    }

    public Dictionary<string, string?> Settings { get; }

    public IReadOnlyDictionary<string, string?> FirstSettings { get; }

    public Action<IServiceCollection>? ChangeServices { get; set; }

    public TestClock Clock { get; } = new();

    public override async ValueTask DisposeAsync()
    {
        if (_started)
        {
            _started = false;
            await using var scope = Services.CreateAsyncScope();
            await scope.ServiceProvider.GetRequiredService<GrcDb>().Database.EnsureDeletedAsync();
        }

        await base.DisposeAsync();
        if (Directory.Exists(_folder.FullName))
        {
            _folder.Delete(recursive: true);
        }
    }

    protected override void ConfigureWebHost(IWebHostBuilder builder)
    {
        if (DatabaseSettings.All(name => Settings.GetValueOrDefault(name) == FirstSettings.GetValueOrDefault(name)))
        {
            TemplateDatabase.CopyIfMissing(Settings);
        }

        builder.UseEnvironment("Production");
        foreach (var (name, value) in Settings)
        {
            builder.UseSetting(name, value);
        }

        // As in a published app, whose styles and scripts a browser fetches once.
        builder.ConfigureAppConfiguration(more => more.AddInMemoryCollection([new("ReloadStaticAssetsAtRuntime", "false")]));
        builder.ConfigureTestServices(services =>
        {
            services.AddSingleton<TimeProvider>(Clock);
            services.Configure<PasswordHasherOptions>(hashing => hashing.IterationCount = 1);
            services.ConfigureDbContext<SqliteDb>(db => db.UseMemoryCache(QueryCache.Unbounded));
            services.ConfigureDbContext<PostgreSqlDb>(db => db.UseMemoryCache(QueryCache.Unbounded));
            // Their rounds would change an inbox, or what a search finds, in the middle of a test. Tests run them themselves.
            foreach (var job in new[] { typeof(ReminderJob), typeof(Refold), typeof(UpgradeTenants) })
            {
                services.Remove(services.Single(service => service.ServiceType == typeof(JobSchedule)
                    && service.ImplementationInstance is JobSchedule schedule && schedule.Job == job));
            }

            AddChecks(services);
            ChangeServices?.Invoke(services);
            _started = true;
        });
    }

    /// <summary>What one test project checks in every test.</summary>
    static partial void AddChecks(IServiceCollection services);
}
