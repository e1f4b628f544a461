using Grc.Web.Hosting;
using Microsoft.Data.Sqlite;

namespace Grc.Web.Data.Sqlite;

/// <summary>Work on the database as a file. It holds password hashes and keys, so what is made here is private.</summary>
internal static class SqliteFile
{
    private const UnixFileMode ReadAndWrite = UnixFileMode.UserRead | UnixFileMode.UserWrite;

    /// <summary>
    /// Returns the holder of a lock on a second, empty database, which leaves the real one free to be set up.
    /// </summary>
    public static SqliteConnection CreateAndLock(string path)
    {
        SqliteConnection? holder = null;
        try
        {
            CreateFolder(Path.GetDirectoryName(path)!);
            holder = Open($"{path}.lock");
            Run(holder, "BEGIN IMMEDIATE");
            // With a write-ahead log, readers and the writer never wait for each other. The file remembers the mode.
            using var database = Open(path);
            return Run(database, "PRAGMA journal_mode = WAL") is "wal"
                ? holder
                : throw new IOException("It must be on a local disk.");
        }
        catch (Exception failure) when (failure is SqliteException or IOException or UnauthorizedAccessException)
        {
            holder?.Dispose();
            throw new CommandFailedException(
                $"The database {path} cannot be used (see DataDirectory and ConnectionStrings:Default): {failure.Message}");
        }
    }

    /// <summary>Copies the database as it is at one moment, without holding up its writers.</summary>
    public static void Copy(string from, string to)
    {
        using var partial = PartialBackup.Start(to);
        File.Create(partial.FilePath).Dispose();
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(partial.FilePath, ReadAndWrite);
        }

        using var database = Open(from);
        Run(database, "VACUUM INTO $file", new SqliteParameter("$file", partial.FilePath));
        using (var written = File.OpenHandle(partial.FilePath, access: FileAccess.Write))
        {
            RandomAccess.FlushToDisk(written);
        }

        File.Move(partial.FilePath, to);
    }

    private static void CreateFolder(string path)
    {
        if (OperatingSystem.IsWindows())
        {
            Directory.CreateDirectory(path);
        }
        else
        {
            Directory.CreateDirectory(path, ReadAndWrite | UnixFileMode.UserExecute);
        }
    }

    // Unpooled, so that closing really lets go of the file, and with no limit on the wait for a lock.
    private static SqliteConnection Open(string path)
    {
        var connection = new SqliteConnection(
            new SqliteConnectionStringBuilder { DataSource = path, Pooling = false, DefaultTimeout = 0 }.ToString());
        connection.Open();
        return connection;
    }

    private static object? Run(SqliteConnection connection, string sql, params SqliteParameter[] parameters)
    {
        using var command = new SqliteCommand(sql, connection);
        command.Parameters.AddRange(parameters);
        return command.ExecuteScalar();
    }
}
