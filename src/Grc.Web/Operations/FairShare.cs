using System.Threading.RateLimiting;
using Grc.Web.Data;
using Grc.Web.Data.Sqlite;
using Grc.Web.Hosting;
using Grc.Web.Tenancy;
using Microsoft.Extensions.Options;

namespace Grc.Web.Operations;

/// <summary>
/// Lets a few of each account's requests run at once. The rest wait with no connection to the database, so one member's
/// flood holds up that member alone.
/// </summary>
internal sealed class FairShare(IOptions<RequestSettings> settings) : IMiddleware, IDisposable
{
    private const int AtOnce = 4;

    // Reads have a line of their own, so that a page still opens while posts wait for an import. So have files,
    // which take as long as the network does.
    private readonly PartitionedRateLimiter<(string, bool, bool)> _turns =
        PartitionedRateLimiter.Create<(string, bool, bool), (string, bool, bool)>(
        line => RateLimitPartition.GetConcurrencyLimiter(
            line, _ => new() { PermitLimit = AtOnce, QueueLimit = settings.Value.QueueLength }));

    public async Task InvokeAsync(HttpContext context, RequestDelegate next)
    {
        if (context.RequestServices.GetRequiredService<Visitor>().Account is not { } account)
        {
            await next(context);
            return;
        }

        var request = context.Request;
        var line = (account.Id, HttpMethods.IsPost(request.Method), CarriesFiles(request));
        var waiting = _turns.AcquireAsync(line, 1, context.RequestAborted);
        if (!waiting.IsCompleted && _turns.GetStatistics(line)?.CurrentQueuedCount > 4 * AtOnce)
        {
            // The sign-in check has left it open, which only a short line can afford.
            (context.RequestServices.GetRequiredService<GrcDb>().Database.GetDbConnection() as WarmConnection)?.Release();
        }

        using var turn = await waiting;
        if (turn.IsAcquired)
        {
            await next(context);
            return;
        }

        // The error page hands back what was typed.
        (context.Response.StatusCode, context.Response.Headers.RetryAfter) = (StatusCodes.Status429TooManyRequests, "5");
    }

    public void Dispose() => _turns.Dispose();

    private static bool CarriesFiles(HttpRequest request) => request.ContentLength > BodyLimit.Bytes
        || request.Path.Value?.Contains("/files/", StringComparison.OrdinalIgnoreCase) == true;
}

/// <summary>The <c>Requests</c> settings.</summary>
internal sealed class RequestSettings
{
    /// <summary>How many of one account's reads may wait on an instance, and as many of its posts.</summary>
    public int QueueLength { get; set; } = 250;
}
