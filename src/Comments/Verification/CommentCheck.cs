using Comments.Core;

namespace Comments.Verification;

/// <summary>Compares comments as they are today with what the log says that they should be.</summary>
internal static class CommentCheck
{
    public static async Task<Finding?> FirstAmongAsync(
        CommentTables tables, List<long> ids, CancellationToken cancellationToken)
    {
        var comments = await tables.ForIdLookup<Comment>().AsNoTracking()
            .Where(comment => EF.Parameter(ids).Contains(comment.Id))
            .ToListAsync(cancellationToken);

        // A comment can have any number of long texts, and all that matters of the earlier ones is whether they are empty.
        var texts = comments.ToDictionary(comment => comment.Id, comment => comment.Body);
        var entries = await tables.WithText(tables.Log.Where(entry => EF.Parameter(ids).Contains(entry.CommentId)))
            .AsAsyncEnumerable()
            .Select(logged => logged.Text is "" || logged.Entry.Event == LogEvent.CommentAttached ? logged : logged with
            {
                Text = texts.GetValueOrDefault(logged.Entry.CommentId) is var current
                    && current == logged.Text ? current : null,
            })
            .ToListAsync(cancellationToken);
        return (await CommentComparison.RunAsync(tables, comments, entries, cancellationToken))
            .SelectMany(Findings)
            .Aggregate((Finding?)null, Finding.Earlier);
    }

    private static IEnumerable<Finding> Findings(CommentComparison comparison)
    {
        var id = comparison.Comment.Id;
        return comparison.Created is null
            ? [new Finding(null, $"comment {id} has no entry in the log for its creation")]
            : comparison.Differences.Select(
                field => new Finding(field.Entry.Sequence, $"the {field.What} of comment {id} is not what was logged"));
    }
}
