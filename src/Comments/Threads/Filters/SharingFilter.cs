using Comments.Core;

namespace Comments.Threads;

internal sealed class SharingFilter() : ThreadFilter("sharing", "Keeps the threads that are shared with a firm, or the internal ones.")
{
    private const string Shared = "shared", Internal = "internal";

    public override string[] Values { get; } = [Shared, Internal];

    public override FilterField? FieldFor(ThreadList list) => list.HasFirms && list.User.IsStaff()
        ? new("Readers", [("", "Shared or internal"), (Shared, "Shared with a firm"), (Internal, "Internal")])
        : null;

    public override Task<AppliedFilter> ApplyAsync(string value, FilterContext context) => Task.FromResult<AppliedFilter>(value == Shared
        ? new("Shared with a firm", "shared with a firm", threads => threads.Where(thread => thread.Firm != null))
        : new("Internal", "internal", threads => threads.Where(thread => thread.Firm == null)));
}
