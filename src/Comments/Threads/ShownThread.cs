using Comments.Core;

namespace Comments.Threads;

/// <summary>A thread as one panel draws it.</summary>
/// <param name="Thread">The thread.</param>
/// <param name="OtherItem">Its item, if that is not the page's own.</param>
/// <param name="IdSuffix">Goes after its element ids, if another panel of the page has drawn it already.</param>
/// <param name="Controls">The same for all threads of the list.</param>
internal sealed record ShownThread(CommentThread Thread, CommentParent? OtherItem, string IdSuffix, ThreadControls Controls);

/// <summary>How a list's buttons and links work without script.</summary>
/// <param name="Form">The id of the form that the buttons submit, or null in a list that is too long for that.</param>
/// <param name="Back">The query string that brings a compose page back to this list.</param>
/// <param name="BackAndDrawn">The same for a page that offers to close, with the time at which the list was drawn.</param>
internal sealed record ThreadControls(string? Form, string Back, string BackAndDrawn)
{
    public string? ButtonClass => Form is null ? "cm-with-script" : null;
}

internal sealed record ShownCard(ShownThread In, Card Card)
{
    public CommentThread Thread => In.Thread;

    public bool IsPrimary => Card == Thread.Primary;

    public string Id { get; } = LogDigest.Number(Card.Id)!;
}
