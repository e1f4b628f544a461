using Comments.Core;

namespace Comments.Threads;

/// <summary>A filter whose value is a handle.</summary>
internal abstract class PersonFilter(string name, string apiDescription) : ThreadFilter(name, apiDescription)
{
    protected static async Task<AppliedFilter> ApplyHandleAsync(
        string typed, string verb, FilterContext context, Func<IQueryable<Comment>, string, IQueryable<Comment>> narrow)
    {
        var person = await context.Get<Acquaintances>().FindAsync(context.User, typed, context.CancellationToken);

        // An export is logged, so it names only what can be a handle.
        var handle = BodyTokens.In($"@{typed.TrimStart('@')}").FirstOrDefault().Handle;
        return new(
            $"{char.ToUpperInvariant(verb[0])}{verb[1..]} @{typed.TrimStart('@')}",
            $"{verb} {(handle is null ? "somebody unknown" : $"@{handle}")}",
            threads => person is null ? threads.Where(_ => false) : narrow(threads, person.Id))
        {
            NamesNobody = person is null,
        };
    }
}

internal sealed class AuthorFilter() : PersonFilter("author", "The handle of whoever started the thread.")
{
    public override string? Parse(string typed) => typed.TrimStart('@').TrimStart() is { Length: > 0 } handle ? handle : null;

    public override FilterField? FieldFor(ThreadList list) =>
        list.People is { } people ? new("Author’s handle", "Anybody", people.Select(person => (person.Handle!, person.Name))) : null;

    public override Task<AppliedFilter> ApplyAsync(string value, FilterContext context) =>
        ApplyHandleAsync(value, "started by", context, (threads, id) => threads.Where(thread => thread.CreatedBy == id));
}

/// <summary>With its sign before it, a value is always a handle.</summary>
internal sealed class AssigneeFilter() : PersonFilter("assignee", "`me`, `none` or a handle.")
{
    public const string Me = "me", Nobody = "none";

    public override FilterField? FieldFor(ThreadList list) => list.People is { } people
        ? new(
            "Assignee’s handle",
            "Anybody. Or: me, none",
            [(Me, "Assigned to me"), (Nobody, "Not assigned"), .. people.Select(person => ($"@{person.Handle}", person.Name))])
        : null;

    public override async Task<AppliedFilter> ApplyAsync(string value, FilterContext context) => value switch
    {
        Me => new("Assigned to me", "assigned to the exporter", threads => AssignedTo(threads, context.User.Id)),
        Nobody => new("Not assigned", "not assigned", threads => threads.Where(thread => thread.AssigneeId == null)),
        _ => await ApplyHandleAsync(value, "assigned to", context, AssignedTo),
    };

    private static IQueryable<Comment> AssignedTo(IQueryable<Comment> threads, string id) =>
        threads.Where(thread => thread.AssigneeId == id);
}
