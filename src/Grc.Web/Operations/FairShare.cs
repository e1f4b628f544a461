using System.Threading.RateLimiting;
using Comments;
using Grc.Web.Data;
using Grc.Web.Data.Sqlite;
using Grc.Web.Tenancy;
using Microsoft.AspNetCore.Http.Extensions;
using Microsoft.Extensions.Options;

namespace Grc.Web.Operations;

/// <summary>
/// Lets a few of each account's requests run at once. The rest wait with no connection to the database, so one member's
/// flood holds up that member alone.
/// </summary>
internal sealed class FairShare(IOptions<RequestSettings> settings) : IMiddleware, IDisposable
{
    private const int AtOnce = 4;

    /// <summary>Without script, a comment's form is multipart even when it has no files.</summary>
    private const int SmallFormBytes = 64 * 1024;

    private readonly PartitionedRateLimiter<Line> _turns = PartitionedRateLimiter.Create<Line, Line>(
        line => RateLimitPartition.GetConcurrencyLimiter(
            line, _ => new() { PermitLimit = AtOnce, QueueLimit = settings.Value.QueueLength }));

    public async Task InvokeAsync(HttpContext context, RequestDelegate next)
    {
        if (context.RequestServices.GetRequiredService<Visitor>().Account is not { } account)
        {
            await next(context);
            return;
        }

        var line = new Line(account.Id, HttpMethods.IsPost(context.Request.Method), TransferOf(context));
        var waiting = _turns.AcquireAsync(line, 1, context.RequestAborted);
        if (!waiting.IsCompleted && _turns.GetStatistics(line)?.CurrentQueuedCount > 4 * AtOnce)
        {
            // The sign-in check has left it open, which only a short line can afford.
            (context.RequestServices.GetRequiredService<GrcDb>().Database.GetDbConnection() as WarmConnection)?.Release();
        }

        using var turn = await waiting;
        if (turn.IsAcquired)
        {
            await MinimumRateStream.EnforceAsync(context, next, settings.Value.StallTimeout);
            return;
        }

        // The error page hands back what was typed.
        (context.Response.StatusCode, context.Response.Headers.RetryAfter) = (StatusCodes.Status429TooManyRequests, "5");
    }

    public void Dispose() => _turns.Dispose();

    private static TransferKind? TransferOf(HttpContext context)
    {
        var kind = context.GetEndpoint()?.Metadata.GetMetadata<TransferAttribute>()?.Kind;
        var isPlainPost = context.Request.ContentLength <= SmallFormBytes || context.Request.GetMultipartBoundary() is "";
        return kind == TransferKind.Upload && isPlainPost ? null : kind;
    }

    /// <summary>
    /// Reads and posts queue apart, so that a page still opens while posts wait for an import. So does each kind of
    /// transfer, which takes as long as the network does.
    /// </summary>
    private readonly record struct Line(string AccountId, bool IsPost, TransferKind? Transfer);
}

/// <summary>The <c>Requests</c> settings.</summary>
internal sealed class RequestSettings
{
    /// <summary>How many of one account's requests may wait in each of its queues on an instance.</summary>
    public int QueueLength { get; set; } = 250;

    /// <summary>How long a client may take over each <see cref="MinimumRateStream.BytesPerTimeout"/>. It is no setting.</summary>
    internal TimeSpan StallTimeout { get; set; } = TimeSpan.FromSeconds(30);
}
