using Comments.Core;
using Comments.Threads;

namespace Comments.Mentions;

internal sealed class MentionsMeFilter(CommentTables tables) : IThreadFilter
{
    public IQueryable<Comment> Narrow(IQueryable<Comment> threads, CommentUser user, ThreadQuery query)
    {
        if (!query.Mentioned)
        {
            return threads;
        }

        var mine = tables.Of<Mention>().Where(mention => mention.UserId == user.Id);
        return threads.Where(thread => mine.Any(mention => mention.ThreadId == thread.Id));
    }
}
