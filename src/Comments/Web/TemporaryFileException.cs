namespace Comments.Web;

/// <summary>The server could not buffer an upload. It is no <see cref="IOException"/>, which would blame the sender.</summary>
internal sealed class TemporaryFileException(Exception cause)
    : Exception($"An upload could not be written to {TemporaryFile.Folder} (see ASPNETCORE_TEMP).", cause);
