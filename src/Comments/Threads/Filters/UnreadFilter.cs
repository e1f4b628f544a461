namespace Comments.Threads;

internal sealed class UnreadFilter() : ThreadFilter("unread", "Has a comment that you have not seen on a page.")
{
    public override string CheckboxLabel => "Unread";

    // The toolbar has it.
    public override bool IsInMenuFor(CommentUser user) => false;

    public override async Task<AppliedFilter> ApplyAsync(string value, FilterContext context)
    {
        const string ExportWording = "unread by the exporter";
        var (unread, user) = (context.Get<UnreadThreads>(), context.User);
        if (!user.IsAnonymous)
        {
            await unread.CatchUpAsync(user.Id, context.CancellationToken);
        }

        if (!context.IsPast)
        {
            return new(null, ExportWording, threads => threads) { Source = unread.AsThreads(user.Id) };
        }

        var rows = unread.RowsOf(user.Id);
        return new(null, ExportWording, threads => threads.Where(thread => rows.Any(row => row.ThreadId == thread.Id)));
    }
}
