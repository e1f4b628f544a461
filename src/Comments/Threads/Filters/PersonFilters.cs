using Comments.Core;

namespace Comments.Threads;

/// <summary>A filter whose value is a handle.</summary>
internal abstract class PersonFilter(string name, string apiDescription) : ThreadFilter(name, apiDescription)
{
    /// <summary>Whoever the list is filtered by is among the choices, under the value that the address has.</summary>
    protected FilterField? PeopleField(ThreadList list, string label, string handlePrefix, params (string Value, string Label)[] first)
    {
        if (list.People is not { } people)
        {
            return null;
        }

        var chosen = list.Query.ValueOf(this) is { } value && !Array.Exists(first, choice => choice.Value == value) ? value : null;
        var others = people.Where(person => !string.Equals(person.Handle, chosen?.TrimStart('@'), StringComparison.OrdinalIgnoreCase))
            .Select(person => (handlePrefix + person.Handle, person.NameWithStatus));
        (string, string)[] current = chosen is null ? [] : [(chosen, list.Filters.GetValueOrDefault(this)?.ValueLabel ?? chosen)];
        return new(label, [("", "Anybody"), .. first, .. current, .. others]) { HandlePrefix = handlePrefix };
    }

    protected static async Task<AppliedFilter> ApplyHandleAsync(
        string typed, string verb, FilterContext context, Func<IQueryable<Comment>, string, IQueryable<Comment>> narrow)
    {
        var person = await context.Get<Acquaintances>().FindAsync(context.User, typed, context.CancellationToken);

        // An export is logged, so it names only what can be a handle.
        var handle = BodyTokens.In($"@{typed.TrimStart('@')}").FirstOrDefault().Handle;

        // Only somebody who can look people up to mention them learns a name from a handle.
        var who = person is not null && context.User.MayWrite() ? new Author(person).DistinctName : $"@{typed.TrimStart('@')}";
        return new(
            $"{char.ToUpperInvariant(verb[0])}{verb[1..]} {who}",
            $"{verb} {(handle is null ? "somebody unknown" : $"@{handle}")}",
            threads => person is null ? threads.Where(_ => false) : narrow(threads, person.Id))
        {
            NamesNobody = person is null,
            ValueLabel = who,
        };
    }
}

internal sealed class AuthorFilter() : PersonFilter("author", "The handle of whoever started the thread.")
{
    public override string? Parse(string typed) => typed.TrimStart('@').TrimStart() is { Length: > 0 } handle ? handle : null;

    public override FilterField? FieldFor(ThreadList list) => PeopleField(list, "Started by", handlePrefix: "");

    public override Task<AppliedFilter> ApplyAsync(string value, FilterContext context) =>
        ApplyHandleAsync(value, "started by", context, (threads, id) => threads.Where(thread => thread.CreatedBy == id));
}

/// <summary>With its sign before it, a value is always a handle.</summary>
internal sealed class AssigneeFilter() : PersonFilter("assignee", "`me`, `none` or a handle.")
{
    public const string Me = "me", Nobody = "none";

    public override FilterField? FieldFor(ThreadList list) =>
        PeopleField(list, "Assignee", handlePrefix: "@", (Me, "Assigned to me"), (Nobody, "Not assigned"));

    public override async Task<AppliedFilter> ApplyAsync(string value, FilterContext context) => value switch
    {
        Me => new("Assigned to me", "assigned to the exporter", threads => AssignedTo(threads, context.User.Id)),
        Nobody => new("Not assigned", "not assigned", threads => threads.Where(thread => thread.AssigneeId == null)),
        _ => await ApplyHandleAsync(value, "assigned to", context, AssignedTo),
    };

    private static IQueryable<Comment> AssignedTo(IQueryable<Comment> threads, string id) =>
        threads.Where(thread => thread.AssigneeId == id);
}
