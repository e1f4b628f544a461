using Microsoft.Extensions.Caching.Memory;

namespace Comments.Threads;

/// <summary>
/// Which threads each reader had unread when they last looked in this process. A thread that has been read stays so until
/// the log names it again, so the next look need not go through the tenant's others. Access plays no part in it.
/// </summary>
internal sealed class LastUnread : IDisposable
{
    private const int MostIds = 250_000;

    private static readonly TimeSpan UntilTriedAgain = TimeSpan.FromMinutes(10);

    private readonly MemoryCache _looks = new(new MemoryCacheOptions { SizeLimit = MostIds });

    public UnreadLook? Of(CommentUser user) => _looks.Get<UnreadLook>((user.TenantId, user.Id));

    public void Keep(CommentUser user, UnreadLook look) => _looks.Set(
        (user.TenantId, user.Id),
        look,
        new MemoryCacheEntryOptions
        {
            Size = (look.Ids?.Count ?? 0) + 25,
            AbsoluteExpirationRelativeToNow = look.Ids is null ? UntilTriedAgain : null,
        });

    public void Dispose() => _looks.Dispose();
}

/// <summary>The threads that were unread when the log had reached some entry, or null if they were too many.</summary>
internal sealed record UnreadLook(long Sequence, List<long>? Ids);
