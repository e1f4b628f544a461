using Comments.Core;

namespace Comments.Threads;

/// <summary>A filter that is on or off, and needs nothing looked up.</summary>
internal sealed class CheckboxFilter(
    string name, string label, string inExports, string inApi, Func<IQueryable<Comment>, FilterContext, IQueryable<Comment>> narrow)
    : ThreadFilter(name, inApi)
{
    public override string Checkbox => label;

    public override Task<AppliedFilter> ApplyAsync(string value, FilterContext context) =>
        Task.FromResult(new AppliedFilter(label, inExports, threads => narrow(threads, context)));
}
