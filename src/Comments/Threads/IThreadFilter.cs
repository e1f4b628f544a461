using Comments.Core;

namespace Comments.Threads;

/// <summary>A list parameter that only another feature's table can answer.</summary>
internal interface IThreadFilter
{
    IQueryable<Comment> Narrow(IQueryable<Comment> threads, CommentUser user, ThreadQuery query);
}
