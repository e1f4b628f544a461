using System.Threading.Channels;

namespace Shop;

public class HandledEvents
{
    public Channel<CommentEvent> Queue { get; } = Channel.CreateUnbounded<CommentEvent>();

    public async Task<CommentEvent> NextAsync(string name)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        return await Queue.Reader.ReadAllAsync(patience.Token).FirstAsync(handled => handled.Name == name);
    }
}

public class RecordEvents(HandledEvents events) : ICommentHandler
{
    public async Task HandleAsync(CommentEvent e, CancellationToken ct) => await events.Queue.Writer.WriteAsync(e, ct);
}
