using System.Net.Sockets;
using System.Security.Cryptography;
using Grc.Web.Data;
using Grc.Web.Hosting;
using Microsoft.Extensions.Options;

namespace Grc.Web.Commands;

/// <summary>Starts the app with its database ready, either to serve or for the length of one command.</summary>
internal sealed partial class AppRunner(
    Func<string[], WebApplicationBuilder> createBuilder,
    Func<IServiceProvider, CancellationToken, Task<string?>> prepareDatabase)
{
    public Task<int> ServeAsync(Action<WebApplication> usePipeline) => ExitCodeOfAsync(async () =>
    {
        await using var app = SettingsCheck.Build(() => createBuilder([]));
        if (await prepareDatabase(app.Services, CancellationToken.None) is null)
        {
            // A mistyped folder or database name would otherwise look like lost data.
            await using var scope = app.Services.CreateAsyncScope();
            var place = scope.ServiceProvider.GetRequiredService<GrcDb>().Place;
            LogCreated(app.Logger, place);
        }

        usePipeline(app);
        await ListenAsync(app);
        await app.WaitForShutdownAsync();
    });

    /// <summary>Runs a command on existing data, in a service scope, and returns its exit code.</summary>
    public Task<int> RunAsync(Func<IServiceProvider, Task> command, CancellationToken cancellationToken) =>
        RunOnDatabaseAsItIsAsync(async services =>
        {
            // The demo brings its own data.
            if (!services.GetRequiredService<IOptions<AppSettings>>().Value.Demo)
            {
                await services.GetRequiredService<GrcDb>().RequireExistingAsync(cancellationToken);
            }

            await prepareDatabase(services, cancellationToken);
            await command(services);
        });

    /// <summary>Creates or upgrades the database, and gives the migration that it was at, or null if it is new.</summary>
    public Task<string?> PrepareAsync(IServiceProvider services, CancellationToken cancellationToken) =>
        prepareDatabase(services, cancellationToken);

    /// <summary>Runs a command inside one tenant.</summary>
    public Task<int> RunInTenantAsync(
        string slug, Func<IServiceProvider, Task> command, CancellationToken cancellationToken) =>
        RunAsync(
            async services =>
            {
                var db = services.GetRequiredService<GrcDb>();
                db.TenantId = await db.Tenants.Where(tenant => tenant.Id == slug).Select(tenant => tenant.Id)
                    .SingleOrDefaultAsync(cancellationToken)
                    ?? throw new CommandFailedException($"There is no tenant with the slug \"{slug}\" in {db.Place}.");
                await command(services);
            },
            cancellationToken);

    /// <summary>Runs a command without creating or upgrading the database first.</summary>
    public Task<int> RunOnDatabaseAsItIsAsync(Func<IServiceProvider, Task> command) => ExitCodeOfAsync(async () =>
    {
        await using var app = BuildForCommand();
        await using var scope = app.Services.CreateAsyncScope();
        await command(scope.ServiceProvider);
    });

    /// <summary>The app's services, with some settings replaced. Nothing is started.</summary>
    public WebApplication BuildForCommand(params string[] overrides) => SettingsCheck.Build(() =>
    {
        var builder = createBuilder(overrides);
        // Standard output belongs to the command's result.
        builder.Logging.AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace);
        return builder;
    });

    private static async Task ListenAsync(WebApplication app)
    {
        try
        {
            await app.StartAsync();
        }
        catch (OperationCanceledException) when (app.Lifetime.ApplicationStopping.IsCancellationRequested)
        {
            // Told to stop while starting, which the wait for the shutdown then finishes.
        }
        catch (Exception failure) when (failure is IOException or SocketException or FormatException or ArgumentException
            or InvalidOperationException or CryptographicException or UnauthorizedAccessException)
        {
            // The background services have started, and would be logged as faulted if they were only disposed of.
            await app.StopAsync();
            throw new CommandFailedException(
                $"The server could not start (see urls and Kestrel): {failure.Message.ReplaceLineEndings(" ")}");
        }
    }

    private static async Task<int> ExitCodeOfAsync(Func<Task> work)
    {
        try
        {
            await work();
            return 0;
        }
        catch (CommandFailedException failure)
        {
            await Console.Error.WriteLineAsync(failure.Message);
        }
        catch (Exception failure) when (Drivers.FailureBehind(failure) is { } cause)
        {
            await Console.Error.WriteLineAsync(
                $"The database failed (see ConnectionStrings:Default): {DatabaseFailure.Describe(cause)}");
        }

        return 1;
    }

    [LoggerMessage(LogLevel.Information, "There was no database, so a new one was created at {Place}.")]
    private static partial void LogCreated(ILogger logger, string place);
}
