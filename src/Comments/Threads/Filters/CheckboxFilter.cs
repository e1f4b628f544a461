using Comments.Core;

namespace Comments.Threads;

/// <summary>A filter that is on or off, and needs nothing looked up.</summary>
internal sealed class CheckboxFilter(
    string name, string label, string exportWording, string apiDescription, Func<IQueryable<Comment>, FilterContext, IQueryable<Comment>> narrow)
    : ThreadFilter(name, apiDescription)
{
    public override string CheckboxLabel => label;

    public override Task<AppliedFilter> ApplyAsync(string value, FilterContext context) =>
        Task.FromResult(new AppliedFilter(label, exportWording, threads => narrow(threads, context)));
}
