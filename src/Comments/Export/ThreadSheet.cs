using Comments.Core;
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
    ];

    public static IAsyncEnumerable<object?[]> Rows(
        IAsyncEnumerable<ExportedThread> threads, Authors authors, Links links) =>
        threads.SelectMany(exported =>
        {
            var primary = exported.Thread.Primary;
            var closer = primary.ClosedBy is { } id ? authors[id].ToString() : null;
            return exported.Thread.Cards.Select(object?[] (card) =>
            [
                exported.Parent.Label, primary.Id, card.Id, card.ParentId, authors[card.CreatedBy].ToString(),
                card.CreatedAt, card.EditedAt, primary.Status?.Word(), closer, primary.ClosedAt,
                .. Sheet.TextCells(card.Body), links.Permalink(card.Id),
            ]);
        });
}
