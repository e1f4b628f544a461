using Grc.Web.Data;
using Microsoft.Extensions.DependencyInjection;

namespace Grc.Web.Testing;

/// <summary>
/// The real app on a database of its own, for a test that changes settings or looks at more than its own tenant. Other
/// tests take a <see cref="SharedApp"/>, which has already started.
/// </summary>
public class GrcApp : IAsyncDisposable, IDisposable
{
    public GrcApp()
        : this(new AppHost())
    {
    }

    private protected GrcApp(AppHost host) => Host = host;

    /// <summary>Change these before the app is first used.</summary>
    public Dictionary<string, string?> Settings => Host.Settings;

    public Action<IServiceCollection>? ChangeServices
    {
        get => Host.ChangeServices;
        init => Host.ChangeServices = value;
    }

    public TestClock Clock => Host.Clock;

    public IServiceProvider Services => Host.Services;

    internal AppHost Host { get; }

    /// <summary>Works on the database directly, inside a tenant or outside all of them.</summary>
    internal async Task<T> InScopeAsync<T>(string? tenantId, Func<IServiceProvider, Task<T>> work)
    {
        await using var scope = Services.CreateAsyncScope();
        scope.ServiceProvider.GetRequiredService<GrcDb>().TenantId = tenantId;
        return await work(scope.ServiceProvider);
    }

    /// <summary>A client that keeps cookies and does not follow redirects.</summary>
    internal virtual HttpClient NewClient() => Host.CreateClient(new() { AllowAutoRedirect = false });

    /// <summary>Runs one of the app's commands with the app's settings.</summary>
    internal Task<(int ExitCode, string Output, string Error)> RunAsync(params string[] arguments) =>
        AppCommands.RunAsync(Settings, arguments);

    internal Task<Team> NewTeamAsync() => Team.CreateAsync(this);

    internal Person SignedOut() => new(this, "", "", 0);

    public async ValueTask DisposeAsync()
    {
        await ReleaseAsync();
        GC.SuppressFinalize(this);
    }

    /// <summary>This is how xUnit ends a class fixture.</summary>
    public void Dispose()
    {
        DisposeAsync().AsTask().GetAwaiter().GetResult();
        GC.SuppressFinalize(this);
    }

    private protected virtual ValueTask ReleaseAsync() => Host.DisposeAsync();
}
