using System.Diagnostics;

namespace Grc.Web.Operations;

/// <summary>
/// Ends a request whose client sends or reads its body too slowly. Only time spent waiting for the client counts.
/// Kestrel's own minimum rates are averages over the whole body, so after a few quick megabytes it can stall for hours.
/// </summary>
internal sealed class MinimumRateStream(Stream inner, HttpContext context, TimeSpan timeout) : Stream
{
    public const int BytesPerTimeout = 120 * 1024;

    private TimeSpan _waited;
    private long _transferred;

    public override bool CanRead => inner.CanRead;

    public override bool CanWrite => inner.CanWrite;

    public override bool CanSeek => false;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    private TimeSpan Remaining => _waited < timeout ? timeout - _waited : TimeSpan.Zero;

    public static async Task EnforceAsync(HttpContext context, RequestDelegate next, TimeSpan timeout)
    {
        // The request's body stays wrapped, as the error page may try to read the rest of it.
        var responseBody = context.Response.Body;
        context.Request.Body = new MinimumRateStream(context.Request.Body, context, timeout);
        context.Response.Body = new MinimumRateStream(responseBody, context, timeout);
        try
        {
            await next(context);
        }
        finally
        {
            context.Response.Body = responseBody;
        }
    }

    /// <summary>Fails as Kestrel does, and leaves the connection open for an answer that hands the text back.</summary>
    public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default)
    {
        var (started, read) = (Stopwatch.GetTimestamp(), 0);
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        deadline.CancelAfter(Remaining);
        try
        {
            return read = await inner.ReadAsync(buffer, deadline.Token);
        }
        catch (OperationCanceledException) when (deadline.IsCancellationRequested && !cancellationToken.IsCancellationRequested)
        {
            throw new BadHttpRequestException("The request's body arrived too slowly.", StatusCodes.Status408RequestTimeout);
        }
        finally
        {
            Count(read, started);
        }
    }

    public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default) =>
        SendAsync(inner.WriteAsync(buffer, cancellationToken), buffer.Length);

    public override Task FlushAsync(CancellationToken cancellationToken) =>
        SendAsync(new(inner.FlushAsync(cancellationToken)), 0).AsTask();

    public override Task<int> ReadAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
        ReadAsync(buffer.AsMemory(offset, count), cancellationToken).AsTask();

    public override Task WriteAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
        WriteAsync(buffer.AsMemory(offset, count), cancellationToken).AsTask();

    public override int Read(byte[] buffer, int offset, int count) => inner.Read(buffer, offset, count);

    public override void Write(byte[] buffer, int offset, int count) => inner.Write(buffer, offset, count);

    public override void Flush() => inner.Flush();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    private async ValueTask SendAsync(ValueTask write, int bytes)
    {
        var started = Stopwatch.GetTimestamp();
        using var deadline = write.IsCompleted ? null : new CancellationTokenSource(Remaining);
        using var abort = deadline?.Token.Register(context.Abort);
        await write;
        Count(bytes, started);
    }

    private void Count(int bytes, long started)
    {
        _waited += Stopwatch.GetElapsedTime(started);
        _transferred += bytes;
        if (_transferred >= BytesPerTimeout)
        {
            (_waited, _transferred) = (TimeSpan.Zero, 0);
        }
    }
}
