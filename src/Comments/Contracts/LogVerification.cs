namespace Comments;

/// <summary>What a check of a tenant's log found.</summary>
public sealed class LogVerification
{
    internal LogVerification(long entries, string head, long? failedEntry, string? problem, long? earlierHeadEntry) =>
        (Entries, Head, FailedEntry, Problem, EarlierHeadEntry) = (entries, head, failedEntry, problem, earlierHeadEntry);

    /// <summary>How many entries the log's head says there are. Meaningful when the log is intact.</summary>
    public long Entries { get; }

    /// <summary>The digest of the last of them.</summary>
    public string Head { get; }

    /// <summary>Whether everything agrees.</summary>
    public bool IsIntact => Problem is null;

    /// <summary>The first thing that does not agree, as a sentence that names its entry.</summary>
    public string? Problem { get; }

    /// <summary>The sequence number of the first entry that fails, when the problem lies with an entry.</summary>
    public long? FailedEntry { get; }

    /// <summary>The sequence number at which the earlier head was found, if one was given. 0 proves nothing.</summary>
    public long? EarlierHeadEntry { get; }

    /// <summary>How many comments have had their text erased, with an entry that vouches for their earlier ones.</summary>
    public int Redactions { get; internal init; }

    /// <summary>
    /// The last entry up to the earlier head whose text was erased after that head. The head then proves only the entries
    /// that follow it, and those up to it rest on the redaction's own entry.
    /// </summary>
    public long? LastErasedSinceEarlierHead { get; internal init; }

    /// <summary>
    /// Whether the only problem is that the log, truthfully, records items or comments that were changed outside the app.
    /// <see cref="FailedEntry"/> is then the last such entry.
    /// </summary>
    public bool OnlyRecordsOutsideChanges { get; internal init; }

    /// <summary>Whether the only problem is a slip in the earlier head.</summary>
    internal bool HeadIsMistyped { get; init; }
}
