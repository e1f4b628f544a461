using Comments.Core;
using Comments.Threads;

namespace Comments.Export;

/// <summary>The primaries that an export holds, among the comments of today or of the past.</summary>
internal sealed record ThreadSelection(
    CommentUser User, FilteredThreads Found, Past? Past, IQueryable<Comment> Threads, IQueryable<Comment> Comments)
{
    /// <summary>The private types that the reader could have included.</summary>
    public required List<string> LeftOut { get; init; }

    public IQueryable<Comment> CommentsOfThreads
    {
        get
        {
            var ids = Threads.Select(thread => thread.Id);
            return Comments.Where(comment => ids.Contains(comment.ThreadId));
        }
    }
}

internal sealed record ThreadExport(ExportCover Cover, IAsyncEnumerable<ExportedThread> Threads);

/// <summary>A thread with its item and people as the export names them, and its mark if not everybody may see it.</summary>
internal sealed record ExportedThread(
    CommentThread Thread, CommentParent Item, string? Mark, IReadOnlyDictionary<string, Author> People)
{
    /// <summary>Null for an internal thread.</summary>
    public required CommentFirm? Firm { get; init; }
}
