using Comments.Core;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace Comments.Threads;

/// <summary>Keeps the <see cref="SearchIndex"/> up to date, in a database that is large enough to need one.</summary>
internal sealed partial class SearchIndexWorker(
    IServiceScopeFactory scopes, IOptions<CommentOptions> options, ILogger<SearchIndexWorker> logger) : BackgroundService
{
    private const int FromComments = 20_000;

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        for (var wait = TimeSpan.FromSeconds(10); options.Value.IndexesSearch;)
        {
            await Task.Delay(wait, stoppingToken);
            try
            {
                await using var scope = scopes.CreateAsyncScope();
                var comments = scope.ServiceProvider.GetRequiredService<CommentTables>().InEveryTenant<Comment>();
                if (await comments.MaxAsync(comment => (long?)comment.Id, stoppingToken) >= FromComments)
                {
                    await scope.ServiceProvider.GetRequiredService<SearchIndex>().BuildAsync(stoppingToken);
                }

                wait = TimeSpan.FromMinutes(1);
            }
            catch (Exception failure)
            {
                stoppingToken.ThrowIfCancellationRequested();
                LogFailed(failure.Message);
                wait = TimeSpan.FromHours(1);
            }
        }
    }

    [LoggerMessage(LogLevel.Information, "The search index was not brought up to date, so searches may be slower: {Reason}")]
    private partial void LogFailed(string reason);
}
