using Comments.Core;

namespace Comments.Threads;

internal sealed class StrandedFilter() : ThreadFilter("stranded", "For moderators: its assignee has left or lost access.")
{
    public override string CheckboxLabel => "Assignee has left or lost access";

    public override bool IsInMenuFor(CommentUser user) => user.MayAudit();

    public override async Task<AppliedFilter> ApplyAsync(string value, FilterContext context)
    {
        var ids = context.User.MayAudit() ? await context.Get<StrandedThreads>().IdsAsync(context.User, context.CancellationToken) : [];
        return new(
            CheckboxLabel, "whose assignee has left or lost access", threads => threads.Where(thread => EF.Parameter(ids).Contains(thread.ThreadId)));
    }
}
