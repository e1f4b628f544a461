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
    private const int MaxConcurrent = 4;

    /// <summary>Without script, a comment's form is multipart even when it has no files.</summary>
    private const int SmallFormBytes = 64 * 1024;

    private readonly PartitionedRateLimiter<QueueKey> _limiter = PartitionedRateLimiter.Create<QueueKey, QueueKey>(
        key => RateLimitPartition.GetConcurrencyLimiter(
            key, _ => new() { PermitLimit = MaxConcurrent, QueueLimit = settings.Value.QueueLength }));

    public async Task InvokeAsync(HttpContext context, RequestDelegate next)
    {
        if (context.RequestServices.GetRequiredService<Visitor>().Account is not { } account)
        {
            await next(context);
            return;
        }

        var key = new QueueKey(account.Id, HttpMethods.IsPost(context.Request.Method), TransferOf(context));
        var waiting = _limiter.AcquireAsync(key, 1, context.RequestAborted);
        if (!waiting.IsCompleted && _limiter.GetStatistics(key)?.CurrentQueuedCount > 4 * MaxConcurrent)
        {
            // The sign-in check has left the connection open, which only a short queue can afford.
            (context.RequestServices.GetRequiredService<GrcDb>().Database.GetDbConnection() as WarmConnection)?.Release();
        }

        using var permit = await waiting;
        if (permit.IsAcquired)
        {
            await MinimumRateStream.EnforceAsync(context, next, settings.Value.StallTimeout);
            return;
        }

        // The error page hands back what was typed.
        (context.Response.StatusCode, context.Response.Headers.RetryAfter) = (StatusCodes.Status429TooManyRequests, "5");
    }

    public void Dispose() => _limiter.Dispose();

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
    private readonly record struct QueueKey(string AccountId, bool IsPost, TransferKind? Transfer);
}

/// <summary>The <c>Requests</c> settings.</summary>
internal sealed class RequestSettings
{
    /// <summary>How many of one account's requests may wait in each of its queues on an instance.</summary>
    public int QueueLength { get; set; } = 250;

    /// <summary>How long a client may take over each <see cref="MinimumRateStream.BytesPerTimeout"/>. Not a setting.</summary>
    internal TimeSpan StallTimeout { get; set; } = TimeSpan.FromSeconds(30);
}
