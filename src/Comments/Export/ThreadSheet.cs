using Comments.Core;
using Comments.Threads;
using Comments.Web;

namespace Comments.Export;

/// <summary>Threads as a table: one row a comment, in reading order, each with its thread's status.</summary>
internal static class ThreadSheet
{
    public static Column[] Columns { get; } =
    [
        new("Parent", 36), new("Thread", 10), new("Comment", 10), new("Reply to", 10), new("Author", 22),
        new("Posted (UTC)", 20), new("Edited (UTC)", 20), new("Status", 9), new("Closed by", 22), new("Closed (UTC)", 20),
        .. Sheet.TextColumns, new("Permalink", 44),
        new("Author handle", 16), new("Closer handle", 16), new("Access", 13),
        new("Parent changed since closed", 14), new("Parent changed since posted", 14),
        new("Text removed (UTC)", 20), new("Reason for removal", 24), new("Names and labels of (UTC)", 20), new("Files", 40),
        new("Assignee", 22), new("Assignee handle", 16), new("Due", 12), new("Shared with", 22), new("Internal discussion of", 12),
    ];

    public static IAsyncEnumerable<object?[]> Rows(
        IAsyncEnumerable<ExportedThread> threads, ExportCover cover, CardTexts texts, Links links) =>
        threads.SelectMany(exported =>
        {
            var ((thread, item, mark, people), primary) = (exported, exported.Thread.Primary);
            var closer = primary.ClosedBy is { } id ? people[id] : null;
            var assignee = primary.AssigneeId is { } assigneeId ? people[assigneeId] : null;
            return texts.EachWholeAsync(thread.Cards).Select(whole => Cells(whole.Card, whole.Text));

            object?[] Cells(Card card, string text) =>
            [
                item.Label, primary.Id, card.Id, card.ParentId, people[card.CreatedBy].ToString(),
                card.CreatedAt, card.EditedAt, primary.Status?.Word(), closer?.ToString(), primary.ClosedAt,
                .. Sheet.TextCells(text), links.Permalink(card.Id),
                people[card.CreatedBy].Handle, closer?.Handle, mark, thread.IsOutdated ? "yes" : null,
                card.IsOutdated ? "yes" : null, card.RedactedAt, card.RedactionReason, cover.Past?.NamesOf,
                Describe(Attachment.In(card.Files)),
                assignee?.ToString(), assignee?.Handle, primary.DueOn, exported.Firm?.Name, primary.AboutId,
            ];
        });

    private static string? Describe(IReadOnlyList<Attachment> files) => files.Count == 0 ? null
        : string.Join('\n', files.Select(file => $"{file.Name} ({"byte".Counted(file.Size)}, SHA-256 {file.Sha256})"));
}
