namespace Comments;

/// <summary>What an endpoint with a <see cref="TransferAttribute"/> transfers.</summary>
public enum TransferKind
{
    /// <summary>It sends a stored file.</summary>
    Download,

    /// <summary>It sends an export.</summary>
    Export,

    /// <summary>It accepts files. The same endpoint may also take posts that have none.</summary>
    Upload,
}
