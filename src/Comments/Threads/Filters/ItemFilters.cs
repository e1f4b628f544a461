using Comments.Core;
using Comments.Web;

namespace Comments.Threads;

internal sealed class TypeFilter() : ThreadFilter("type", "Without an item, keeps to one kind of item.")
{
    public override string WhenNotApplicable => "Send either “type” or an item.";

    public override bool AppliesTo(ThreadQuery query) => query.Item is null;

    public override FilterField? FieldFor(ThreadList list) => list.Types.Count > 1
        ? new("Kind of item", [("", "On anything"), .. list.Types.Select(type => (type, LabelOf(type)))])
        : null;

    public override Task<AppliedFilter> ApplyAsync(string value, FilterContext context) => Task.FromResult(new AppliedFilter(
        LabelOf(value),
        context.Get<Commentables>().Find(value) is null ? "on a kind of item that does not exist" : $"on a {value}",
        threads => threads.Where(thread => thread.CommentableType == value)));

    private static string LabelOf(string type) => $"On {type.AsWords().Plural()}";
}

internal sealed class BranchFilter() : ThreadFilter("branch", "With `related`, the id of the related item that heads a branch.")
{
    public override string WhenNotApplicable => "“branch” needs an item, and “related=true”.";

    public override int MaxLength => StoredKey.MaxLength;

    public override bool AppliesTo(ThreadQuery query) => query is { Item: not null, Related: true };

    public override async Task<AppliedFilter> ApplyAsync(string value, FilterContext context)
    {
        var branches = await context.Get<Branches>().OfAsync(context.User, context.Query.Item!.Value, context.CancellationToken);
        var (type, _, label, items) = branches.Find(branch => branch.Key == value) ?? new("", value, "a branch with no threads", []);
        return new(
            $"In {label}",
            $"in {label}",
            threads => threads.Where(thread => thread.CommentableType == type && EF.Parameter(items).Contains(thread.CommentableId)));
    }
}
