using System.Data;
using Microsoft.Data.Sqlite;

namespace Grc.Web.Data.Sqlite;

/// <summary>
/// Stays open with its pooled context, and keeps its statements prepared. The driver would parse and plan each query anew,
/// which is a fifth of a page's time. No result is kept.
/// </summary>
internal sealed class WarmConnection(string connectionString) : SqliteConnection(connectionString)
{
    private const int MaxStatements = 100;

    private readonly Dictionary<string, SqliteCommand> _prepared = [];
    private readonly List<(string Sql, SqliteDataReader Reader)> _readers = [];

    public override SqliteCommand CreateCommand() =>
        new Command(this) { Connection = this, CommandTimeout = DefaultTimeout, Transaction = Transaction };

    /// <summary>
    /// Really closes if a reader or a transaction was left open, whose old snapshot the next request would read.
    /// </summary>
    public override void Close()
    {
        if (Transaction is not null || _readers.Exists(one => !one.Reader.IsClosed))
        {
            Release();
        }
    }

    public void Release()
    {
        _prepared.Clear();
        _readers.Clear();
        base.Close();
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            Release();
        }

        base.Dispose(disposing);
    }

    private SqliteDataReader Execute(SqliteCommand command, CommandBehavior behavior, Func<SqliteDataReader> executeUnprepared)
    {
        var sql = command.CommandText;
        _readers.RemoveAll(one => one.Reader.IsClosed);
        if (_readers is [] && _prepared.Count >= MaxStatements)
        {
            _prepared.Values.ToList().ForEach(old => old.Dispose());
            _prepared.Clear();
        }

        // A statement holds on to its last values, which for a file are large.
        var reader = _readers.Exists(one => one.Sql == sql)
            || command.Parameters.Cast<SqliteParameter>().Any(one => one.Value is byte[])
            ? executeUnprepared()
            : PreparedFor(command).ExecuteReader(behavior);
        _readers.Add((sql, reader));
        return reader;
    }

    private SqliteCommand PreparedFor(SqliteCommand command)
    {
        if (!_prepared.TryGetValue(command.CommandText, out var prepared))
        {
            _prepared[command.CommandText] = prepared = new(command.CommandText, this);
        }

        (prepared.Transaction, prepared.CommandTimeout) = (command.Transaction, command.CommandTimeout);
        prepared.Parameters.Clear();
        prepared.Parameters.AddRange(command.Parameters.Cast<SqliteParameter>());
        return prepared;
    }

    private sealed class Command(WarmConnection connection) : SqliteCommand
    {
        public override SqliteDataReader ExecuteReader(CommandBehavior behavior) =>
            connection.Execute(this, behavior, () => base.ExecuteReader(behavior));
    }
}
