using System.Security.Cryptography;
using System.Text;
using Grc.Web.Hosting;

namespace Grc.Web.Accounts.Keys;

/// <summary>The key beside a SQLite database, in the same form as <c>Secrets:Key</c>. No backup holds it.</summary>
internal sealed class KeyFile(string databasePath)
{
    private byte[]? _key;

    public string Path { get; } = System.IO.Path.ChangeExtension(databasePath, "key");

    /// <summary>Null while there is no such file.</summary>
    public byte[]? Key => _key ??= Read();

    /// <summary>The caller holds the database's setup lock, so processes that start together make one key.</summary>
    public void CreateIfMissing()
    {
        if (Key is not null)
        {
            return;
        }

        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        // Flushed to disk and then renamed, so that nothing is encrypted with a key that a crash could lose.
        var partial = $"{Path}.partial";
        try
        {
            File.Delete(partial);
            using (var file = new FileStream(partial, options))
            {
                var key = RandomNumberGenerator.GetBytes(SecretSettings.KeyBytes);
                file.Write(Encoding.ASCII.GetBytes($"{Convert.ToBase64String(key)}\n"));
                file.Flush(flushToDisk: true);
            }

            File.Move(partial, Path);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new CommandFailedException($"The key file {Path} could not be written: {failure.Message}");
        }
    }

    private byte[]? Read()
    {
        if (!File.Exists(Path))
        {
            return null;
        }

        try
        {
            var text = File.ReadAllText(Path);
            return (SecretSettings.IsKeyOrNone(text) ? SecretSettings.ParseKey(text) : null) ?? throw new CommandFailedException(
                $"The key file {Path} does not hold 32 bytes in Base64. Put back a good copy of it. If there is none, "
                + "delete it and run the command discard-secrets.");
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new CommandFailedException($"The key file {Path} could not be read: {failure.Message}");
        }
    }
}
