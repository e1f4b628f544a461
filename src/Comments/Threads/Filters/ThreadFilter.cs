using Comments.Core;

namespace Comments.Threads;

/// <summary>
/// One parameter that narrows a list of threads. Registering it as a singleton is all it takes to have it in addresses, links,
/// the Filter menu, exports and the API.
/// </summary>
/// <param name="name">The parameter's name.</param>
/// <param name="apiDescription">Its description in the OpenAPI document.</param>
internal abstract class ThreadFilter(string name, string apiDescription)
{
    public string Name => name;

    public string ApiDescription => apiDescription;

    /// <summary>The label of its checkbox, if its only value is <c>true</c>.</summary>
    public virtual string? CheckboxLabel => null;

    /// <summary>Whether an item's page, which is the host's, may well have a parameter of this name for its own use.</summary>
    public virtual bool MayBeHostsParameter => CheckboxLabel is null;

    /// <summary>What an export or the API says when <see cref="AppliesTo"/> is false.</summary>
    public virtual string WhenNotApplicable => $"“{name}” does not apply to this list.";

    /// <summary>The only values that it takes, if they are fixed.</summary>
    public virtual string[]? Values => null;

    /// <summary>A longer value is cut.</summary>
    public virtual int MaxLength => TextSearch.MaxLength;

    public static bool IsTrue(string? text) => bool.TryParse(text, out var flag) && flag;

    public virtual bool AppliesTo(ThreadQuery query) => true;

    /// <summary>Whether the Filter menu has its checkbox.</summary>
    public virtual bool IsInMenuFor(CommentUser user) => CheckboxLabel is not null && !user.IsAnonymous;

    /// <summary>Its field in the Filter menu, if it takes a value there.</summary>
    public virtual FilterField? FieldFor(ThreadList list) => null;

    /// <summary>Its value for what was typed, which is cleaned and not empty. Null for none.</summary>
    public virtual string? Parse(string typed)
    {
        if (CheckboxLabel is null)
        {
            return Values is null || Values.Contains(typed) ? typed : null;
        }

        return IsTrue(typed) ? "true" : null;
    }

    /// <summary>Looks up what the value names, as far as the reader may know of it.</summary>
    public abstract Task<AppliedFilter> ApplyAsync(string value, FilterContext context);
}

/// <summary>A filter with its value looked up.</summary>
/// <param name="Chip">Its label above the list, or null if the toolbar has a control for it.</param>
/// <param name="ExportWording">How an export words it, such as "started by the exporter".</param>
/// <param name="Narrow">Keeps the threads that pass. The access rule is applied afterwards.</param>
internal sealed record AppliedFilter(string? Chip, string ExportWording, Func<IQueryable<Comment>, IQueryable<Comment>> Narrow)
{
    /// <summary>How the log words it, if that must not hold the value.</summary>
    public string LogWording { get; init; } = ExportWording;

    /// <summary>The threads to start from, in place of all of the tenant's.</summary>
    public IQueryable<Comment>? Source { get; init; }

    /// <summary>The words to highlight.</summary>
    public List<SearchTerm> Terms { get; init; } = [];

    /// <summary>What its value stands for, such as a person's name.</summary>
    public string? ValueLabel { get; init; }

    /// <summary>Whether its value is a handle that names nobody.</summary>
    public bool NamesNobody { get; init; }
}

/// <summary>A drop-down list in the Filter menu.</summary>
/// <param name="Label">What stands above it.</param>
/// <param name="Choices">The first is for no filter.</param>
internal sealed record FilterField(string Label, IEnumerable<(string Value, string Label)> Choices)
{
    /// <summary>In a list of people, what goes before a handle in a value. The script adds the people who are missing.</summary>
    public string? HandlePrefix { get; init; }
}
