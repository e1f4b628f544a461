using Comments.Core;

namespace Comments.History;

/// <summary>A row that a log entry covers by one of its facts: the digest of all such rows, chained in order.</summary>
internal interface ISealedRow : ITenantRow
{
    long Sequence { get; }

    /// <summary>Its place among the entry's rows, from 0.</summary>
    int Place { get; }

    /// <summary>The digest of this row, after that of the rows before it.</summary>
    string SealAfter(string? previous);
}
