using System.Data.Common;
using System.Text.Json;
using System.Text.RegularExpressions;
using Microsoft.Data.Sqlite;
using Microsoft.VisualBasic.FileIO;
using Npgsql;

namespace Grc.Web.Tests.Release;

/// <summary>What a release stored and answered, from tests/Release, for an app that has not started yet.</summary>
internal sealed class ReleasedData(string version, GrcApp app)
{
    /// <summary>Folded from other columns for searching, so a later version may fold them again.</summary>
    private static readonly string[] DerivedColumns = ["search_text", "folded_id"];

    /// <summary>An upgrade may end sign-ins, and hash or seal secrets, so tests check these by using them.</summary>
    private static readonly string[] SecretTables = ["sign_ins", "account_tokens", "protection_keys"];

    private static readonly string[] SecretColumns = ["security_stamp", "concurrency_stamp", "secret", "previous_secret"];

    private string Provider => app.Settings["Database:Provider"]!;

    private bool IsSqlite => Provider == "Sqlite";

    public static bool Exists => $"{TestDatabase.Provider}" != "SqlServer";

    public static List<string[]> ParseCsv(string text)
    {
        // The parser skips blank lines, even inside a quoted cell, so those are hidden from it.
        using var parser = new TextFieldParser(new StringReader(text.Replace("\n\n", "\n\0\n")))
        {
            Delimiters = [","],
            TrimWhiteSpace = false,
        };
        List<string[]> rows = [];
        while (parser.ReadFields() is { } cells)
        {
            rows.Add(cells);
        }

        return rows;
    }

    public string Read(string file) =>
        File.ReadAllText(Path.Combine(Docs.Repository, "tests", "Release", version, "App", Provider, file));

    /// <summary>The one account's authenticator key or recovery codes, which these releases stored as plain text.</summary>
    public string AccountToken(string name) => Regex.Match(Read("dump.sql"), $"'{name}', ?'(.+?)'").Groups[1].Value;

    public async Task LoadAsync()
    {
        if (!IsSqlite)
        {
            var name = new NpgsqlConnectionStringBuilder(app.Settings["ConnectionStrings:Default"]).Database;
            await QueryAsync($"CREATE DATABASE {name}", database: "postgres");
        }

        await QueryAsync(Read("dump.sql"));
    }

    /// <summary>For each table that is there now, a query of the columns that it has now.</summary>
    public async Task<List<string>> TableQueriesAsync()
    {
        var columns = await QueryAsync(IsSqlite
            ? """
              SELECT t.name, c.name FROM sqlite_schema t, pragma_table_info(t.name) c
              WHERE t.type = 'table' AND t.name <> 'sqlite_sequence'
              """
            : "SELECT table_name, column_name FROM information_schema.columns WHERE table_schema = 'public'");
        return
        [
            .. from column in columns
               where !SecretTables.Contains(column[0]) && !DerivedColumns.Concat(SecretColumns).Contains(column[1])
                   && (column[0], column[1]) is not ("libraries", "version") // Dropped, as nothing read it.
               group $"\"{column[1]}\"" by column[0] into table
               select $"SELECT {string.Join(", ", table)} FROM \"{table.Key}\"",
        ];
    }

    /// <summary>Every row that the queries find, as text that names its query.</summary>
    public async Task<List<string>> RowsAsync(List<string> queries)
    {
        List<string> rows = [];
        foreach (var query in queries)
        {
            rows.AddRange((await QueryAsync(query)).Select(row => $"{JsonSerializer.Serialize(row)} from {query}"));
        }

        return rows;
    }

    private async Task<List<object?[]>> QueryAsync(string sql, string? database = null)
    {
        await using var connection = Connect(database);
        await connection.OpenAsync();
        await using var command = connection.CreateCommand();
        command.CommandText = sql;
        await using var reader = await command.ExecuteReaderAsync();
        List<object?[]> rows = [];
        do
        {
            while (await reader.ReadAsync())
            {
                rows.Add([.. Enumerable.Range(0, reader.FieldCount).Select(i => reader.IsDBNull(i) ? null : reader[i])]);
            }
        }
        while (await reader.NextResultAsync());

        return rows;
    }

    // Not pooled, because a dump changes the settings of its connection.
    private DbConnection Connect(string? database)
    {
        if (IsSqlite)
        {
            var file = Path.Combine(app.Settings["DataDirectory"]!, "grc.db");
            return new SqliteConnection($"{new SqliteConnectionStringBuilder { DataSource = file, Pooling = false }}");
        }

        var server = new NpgsqlConnectionStringBuilder(app.Settings["ConnectionStrings:Default"]) { Pooling = false };
        server.Database = database ?? server.Database;
        return new NpgsqlConnection($"{server}");
    }
}
