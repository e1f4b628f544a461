using System.Globalization;
using System.Security.Cryptography;
using System.Text;

namespace Comments.Core;

/// <summary>
/// Compares comments with the log before they are changed. Otherwise the change would overwrite a forged value, or state
/// it in its author's name, and verifying would pass again. A difference is logged, and the logged value is restored.
/// </summary>
internal sealed class TamperGuard(CommentTables tables, LogHead head, Intent intent, DateTime now)
{
    /// <summary>Small, because a text can be long.</summary>
    private const int BatchSize = 200;

    /// <summary>What access was decided by, before the lock was taken.</summary>
    private static readonly string[] AccessProperties =
    [
        nameof(Comment.CreatedBy), nameof(Comment.CommentableType), nameof(Comment.CommentableId), nameof(Comment.ParentId),
        nameof(Comment.ThreadId), nameof(Comment.Firm),
    ];

    private readonly HashSet<long> _compared = [];
    private readonly HashSet<(long CommentId, string? Property)> _unproven = [];

    /// <summary>The comments that differed from the log.</summary>
    public HashSet<long> Tampered { get; } = [];

    /// <summary>Whether a value was restored that access depends on.</summary>
    public bool ChangedAccess { get; private set; }

    /// <summary>Returns the comments, tracked, and as the log has them wherever it is intact.</summary>
    public async Task<List<Comment>> LoadAsync(IEnumerable<long> ids)
    {
        List<Comment> loaded = [];
        foreach (var batch in ids.Distinct().Chunk(BatchSize))
        {
            if (batch.All(_compared.Contains))
            {
                loaded.AddRange(await tables.ForIdLookup<Comment>().AsTracking()
                    .Where(comment => EF.Parameter(batch).Contains(comment.Id)).ToListAsync());
                continue;
            }

            var (comments, entries) = await LatestEntries.ReadAsync(tables, batch);
            var byComment = entries.ToLookup(entry => entry.Logged.Entry.CommentId);
            var comparisons = await CommentComparison.RunAsync(
                tables, comments.FindAll(comment => _compared.Add(comment.Id)), entries.ConvertAll(entry => entry.Logged), default);
            foreach (var comparison in comparisons)
            {
                await ReconcileAsync(comparison, BrokenAmong([.. byComment[comparison.Comment.Id]]));
            }

            loaded.AddRange(comments);
        }

        return loaded;
    }

    /// <summary>A comment that this change has just made has nothing to be compared with.</summary>
    public void MarkCreated(Comment comment) => _compared.Add(comment.Id);

    public void RequireCompared(Comment comment)
    {
        if (!_compared.Contains(comment.Id))
        {
            throw new InvalidOperationException("A comment must be read with Writing.LoadAsync before it is changed.");
        }
    }

    /// <summary>Refuses a change whose entry would repeat a value that the log itself no longer proves.</summary>
    public void RequireProven(Comment comment, string property)
    {
        if (_unproven.Contains((comment.Id, property)))
        {
            throw CommentRefusedException.Conflict(
                "This thread’s history was changed outside the app, so this cannot be recorded. Ask an admin to verify the log.");
        }
    }

    /// <summary>Logs a difference in nobody's name. One that cannot be undone is logged only the first time.</summary>
    public async Task RecordAsync(long commentId, ItemKey item, Facts found, bool isRestored = false)
    {
        Facts facts = [("comment", LogDigest.Number(commentId)!), .. found];
        var (type, id, text) = (item.Type, item.Id, facts.ToString());
        if (isRestored || !await tables.Log.AnyAsync(entry => entry.CommentableType == type && entry.CommentableId == id
            && entry.Event == LogEvent.OutsideChange && entry.Facts == text))
        {
            Tampered.Add(commentId);
            tables.Db.Add(head.Append(LogEvent.OutsideChange, item, actorId: null, now, Audience.Moderators, facts));
            await tables.SaveAsync();
        }
    }

    // An erased text's digest cannot be recomputed. Verifying checks that its redaction vouches for it.
    private static HashSet<long> BrokenAmong(List<ChainedEntry> history)
    {
        var isRedacted = history.Exists(one => one.Logged.Entry.Event == LogEvent.CommentRedacted);
        return
        [
            .. from one in history
               where !(isRedacted && one.Logged is { Entry.StatesText: true, Text: "" }) && !one.MatchesDigest
               select one.Logged.Entry.Sequence,
        ];
    }

    // A text is given by its digest, because facts can never be erased.
    private static string Describe(LoggedField field) => field switch
    {
        { Property: null } => $"the {field.What} in its versions differs",
        { Property: nameof(Comment.Body) or nameof(Comment.Files) or nameof(Comment.RedactionReason), Stored: string text } =>
            $"{Words.SnakeCase(field.Property)} has SHA-256 {Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)))}",
        _ => $"{Words.SnakeCase(field.Property)} = " + field.Stored switch
        {
            null => "none",
            DateTime time => time.ToIso(),
            DateOnly day => day.ToIso(),
            ThreadStatus status => status.Word(),
            var value => Convert.ToString(value, CultureInfo.InvariantCulture),
        },
    };

    private async Task ReconcileAsync(CommentComparison comparison, HashSet<long> broken)
    {
        var (comment, created, fields) = comparison;
        if (created is null)
        {
            await RecordAsync(comment.Id, intent.Item, new() { { "found", "it has no entry for its creation" } });
            return;
        }

        var differences = comparison.Differences.ToList();
        if (differences.Count + broken.Count == 0)
        {
            return;
        }

        Facts facts = [];
        differences.ForEach(field => facts.Add("found", Describe(field)));
        facts.AddRange(broken.Order().Select(sequence => ("found", $"entry {LogDigest.Number(sequence)} does not match its digest")));

        // A later version may be genuine, with its entry removed, so it is not undone.
        var written = fields.First(field => field.Property == nameof(Comment.Body)).Entry;
        if (await tables.Versions.AnyAsync(version => version.CommentId == comment.Id && version.Version > written.Version))
        {
            facts.Add("found", "it has a version with no entry");
            broken.Add(written.Sequence);
        }

        _unproven.UnionWith(fields.Where(field => broken.Contains(field.Entry.Sequence)).Select(field => (comment.Id, field.Property)));
        var restorable = differences.FindAll(field => field.Property is not null && !broken.Contains(field.Entry.Sequence));
        if (restorable.Count > 0)
        {
            Restore(comment, restorable);
            facts.Add("restored", string.Join(", ", restorable.Select(field => field.What).Distinct()));
        }

        await RecordAsync(comment.Id, ItemKey.Of(created), facts, isRestored: restorable.Count > 0);
    }

    private void Restore(Comment comment, List<LoggedField> fields)
    {
        var row = tables.Db.Entry(comment);
        fields.ForEach(field => row.Property(field.Property!).CurrentValue = field.Logged);
        row.Property(one => one.SearchText).CurrentValue = Attachment.Searchable(comment.Body, comment.Files);
        comment.LastActivityAt = comment.ParentId is null ? comment.LastActivityAt ?? comment.UpdatedAt : null;
        ChangedAccess |= fields.Exists(field => AccessProperties.Contains(field.Property));
        intent.AddNotice("This thread had been changed outside the app, and was restored from the log. Check how it reads now.");
    }
}
