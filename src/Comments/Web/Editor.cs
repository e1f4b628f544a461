using Comments.Core;
using Microsoft.Extensions.Primitives;

namespace Comments.Web;

/// <summary>The one form in which comments are written: at the bottom, under a card, or on a page of its own.</summary>
/// <remarks>With no label it has no text, and only sets an assignee and a due date.</remarks>
internal sealed record Editor(string Id, string Action, string? Label)
{
    /// <summary>Hidden fields. Those with no value are left out.</summary>
    public Dictionary<string, string?> Fields { get; } = [];

    public string Body { get; init; } = "";

    public string? Error { get; init; }

    /// <summary>After an edit conflict, the text that is saved now.</summary>
    public string? SavedBody { get; init; }

    /// <summary>Whether a refused post had files, which no page can put back into the form.</summary>
    public bool LostFiles { get; init; }

    public bool IsForAnEdit => Fields.GetValueOrDefault("version") is not null;

    /// <summary>The name of the firm that will read the text. Empty says that none will, and null says nothing.</summary>
    public string? Readers { get; init; }

    /// <summary>Whether that firm has lost its access, or no longer sees the item.</summary>
    public bool ReadersAreCutOff { get; init; }

    public string ReadersSentence => Readers switch
    {
        null or "" => "Internal: no firm will read this",
        _ when ReadersAreCutOff => $"Shared: {Readers} cannot read this now",
        _ => $"Shared: {Readers} will read this",
    };

    /// <summary>For a new thread, the firms that it can be shared with.</summary>
    public IReadOnlyList<CommentFirm> ShareableFirms { get; init; } = [];

    /// <summary>The key of the one that is chosen.</summary>
    public string? Share { get; init; }

    /// <summary>Null where the assignee and the due date cannot be set.</summary>
    public AssignmentFields? Owner { get; init; }

    public bool OffersClose { get; init; }

    /// <summary>The shared editor that the script moves from card to card. It starts hidden.</summary>
    public bool IsInline { get; init; }

    public static string NewKey() => Guid.NewGuid().ToString("N");
}

/// <summary>What the fields for the assignee and the due date hold, and what they held when they were first drawn.</summary>
internal sealed record AssignmentFields(string? Assignee, string? Due, string? AssigneeWas, string? DueWas)
{
    public static AssignmentFields Empty { get; } = Of(null, null);

    public static AssignmentFields Of(string? handle, DateOnly? due) =>
        new(handle ?? "", due?.ToIso() ?? "", handle ?? "", due?.ToIso() ?? "");
}

/// <summary>A page with a heading, a way back, and an editor or else only a message.</summary>
internal sealed record ComposePage(string Title, string BackUrl, Editor? Editor)
{
    public const string View = "Web/Views/Compose";

    public string? Quote { get; init; }

    public string? Message { get; init; }

    public bool NeedsSignIn { get; init; }

    /// <summary>The fields of a form without an editor, if it is offered again.</summary>
    public Dictionary<string, StringValues>? Resend { get; init; }
}
