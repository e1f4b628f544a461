using Grc.Web.Data.Sqlite;

namespace Grc.Web.Tests.Data;

public sealed class WarmConnectionTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("grc-test-");

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public void A_kept_statement_reads_todays_rows_also_inside_itself_and_after_a_reader_was_left_open()
    {
        var file = $"Data Source={Path.Combine(_folder.FullName, "test.db")};Pooling=false";
        using WarmConnection reading = new(file), writing = new(file);
        reading.Open();
        writing.Open();
        Command(writing, "PRAGMA journal_mode = WAL; CREATE TABLE t (n); INSERT INTO t VALUES (1), (2)").ExecuteNonQuery();
        const string Sql = "SELECT n FROM t ORDER BY rowid DESC";

        var left = Command(reading, Sql).ExecuteReader();
        Assert.True(left.Read());
        Assert.Equal((2L, true, 1L), (Command(reading, Sql).ExecuteScalar(), left.Read(), left.GetInt64(0)));
        Command(writing, "INSERT INTO t VALUES (3)").ExecuteNonQuery();
        reading.Close();
        reading.Open();

        Assert.Equal(3L, Command(reading, Sql).ExecuteScalar());
        reading.Close();
        Command(writing, "INSERT INTO t VALUES (4)").ExecuteNonQuery();
        Assert.Equal(4L, Command(reading, Sql).ExecuteScalar());
    }

    private static Microsoft.Data.Sqlite.SqliteCommand Command(WarmConnection connection, string sql)
    {
        var command = connection.CreateCommand();
        command.CommandText = sql;
        return command;
    }
}
