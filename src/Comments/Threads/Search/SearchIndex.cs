using Comments.Core;
using Microsoft.EntityFrameworkCore.Metadata;

namespace Comments.Threads;

/// <summary>
/// The database's own index of every three letters in a row. It only narrows down where to look, so results are the same
/// without it. PostgreSQL keeps and uses its index unasked. SQLite's is filled here, behind the posts: it covers the
/// comments up to an id, and a trigger lists those that have changed since.
/// </summary>
internal sealed class SearchIndex(CommentTables tables, WriteQueue queue) : IJob
{
    private const int MostCandidates = 5000, Batch = 1000, MinComments = 20_000;

    private DbContext Db => tables.Db;

    private IEntityType Type => Db.Model.FindEntityType(typeof(Comment))!;

    private string Comments => Db.NameInSql(Type);

    private string Name => $"{Type.GetTableName()}_search";

    /// <summary>The comments of all tenants that may have one of some texts. Null if they are many, or it cannot tell.</summary>
    public async Task<List<long>?> CandidatesAsync(IEnumerable<string> texts, CancellationToken cancellationToken)
    {
        var trigrams = texts.Select(Trigrams).ToList();
        if (!Db.IsSqlite() || trigrams.Contains("") || !await ExistsAsync(cancellationToken))
        {
            return null;
        }

        var sql = $$"""
            SELECT rowid FROM "{{Name}}" WHERE "{{Name}}" MATCH {0}
            UNION ALL SELECT id FROM "{{Name}}_stale"
            UNION ALL SELECT id FROM {{Comments}} WHERE id > (SELECT id FROM "{{Name}}_end")
            LIMIT {{MostCandidates + 1}}
            """;
        var ids = await Db.Database.SqlQueryRaw<long>(sql, string.Join(" OR ", trigrams)).ToListAsync(cancellationToken);
        return ids.Count > MostCandidates ? null : ids;
    }

    /// <summary>Keeps the index up to date, in a database that is large enough to need one.</summary>
    public async Task RunAsync(CancellationToken stopping)
    {
        if (await tables.InEveryTenant<Comment>().MaxAsync(comment => (long?)comment.Id, stopping) >= MinComments)
        {
            await BuildAsync(stopping);
        }
    }

    /// <summary>Makes the index if it is missing, and brings it up to date in batches between which others can write.</summary>
    public async Task BuildAsync(CancellationToken cancellationToken)
    {
        if (Db.IsPostgreSql())
        {
            await BuildOnPostgreSqlAsync(cancellationToken);
        }

        while (Db.IsSqlite() && await queue.RunAsync(Db, () => AddBatchAsync(cancellationToken), cancellationToken))
        {
            // Leaves room for another process's writers too.
            await Task.Delay(TimeSpan.FromMilliseconds(10), cancellationToken);
        }
    }

    /// <summary>Before a redaction rewrites the file, as the index has pieces of the text. It is built anew.</summary>
    public Task DropAsync() => ExecuteAsync($"""
        DROP TRIGGER IF EXISTS "{Name}_trigger";
        DROP TABLE IF EXISTS "{Name}"; DROP TABLE IF EXISTS "{Name}_stale"; DROP TABLE IF EXISTS "{Name}_end";
        """);

    private static string Trigrams(string text)
    {
        var letters = text.EnumerateRunes().Select(letter => $"{letter}".Replace("\"", "\"\"")).ToArray();
        return string.Join(" AND ", letters.Skip(2).Select((_, at) => $"\"{string.Concat(letters[at..(at + 3)])}\"").Distinct());
    }

    // By the trigger, which a migration that rebuilds the table would take with it.
    private async Task<bool> ExistsAsync(CancellationToken cancellationToken) =>
        await Db.Database.SqlQuery<string>($"SELECT name FROM sqlite_master WHERE name = {Name + "_trigger"}")
            .ToListAsync(cancellationToken) is not [];

    private async Task<bool> AddBatchAsync(CancellationToken cancellationToken)
    {
        await using var transaction = await Db.Database.BeginTransactionAsync(cancellationToken);
        if (!await ExistsAsync(cancellationToken))
        {
            await DropAsync();
            await ExecuteAsync($"""
                CREATE VIRTUAL TABLE "{Name}" USING fts5(text, tokenize = trigram, content = '', detail = none, columnsize = 0);
                CREATE TABLE "{Name}_stale" (id INTEGER PRIMARY KEY);
                CREATE TABLE "{Name}_end" AS SELECT 0 AS id;
                CREATE TRIGGER "{Name}_trigger" AFTER UPDATE OF search_text ON {Comments}
                BEGIN INSERT OR IGNORE INTO "{Name}_stale" VALUES (new.id); END;
                """);
        }

        // A changed text is added to what the index has of its comment. The old one's pieces only make a needless candidate.
        var stale = $"""SELECT id FROM "{Name}_stale" ORDER BY id LIMIT {Batch}""";
        var fresh = $"""SELECT id FROM {Comments} WHERE id > (SELECT id FROM "{Name}_end") ORDER BY id LIMIT {Batch}""";
        var added = await ExecuteAsync($"""
            INSERT INTO "{Name}" (rowid, text) SELECT id, search_text FROM {Comments}
            WHERE id IN (SELECT * FROM ({stale}) UNION SELECT * FROM ({fresh}))
            """);
        await ExecuteAsync($"""
            DELETE FROM "{Name}_stale" WHERE id IN ({stale});
            UPDATE "{Name}_end" SET id = (SELECT MAX(id) FROM ({fresh})) WHERE EXISTS ({fresh});
            """);
        await transaction.CommitAsync(cancellationToken);
        return added >= Batch;
    }

    // Concurrently, so that posting goes on. A build that was interrupted leaves an index that is not valid.
    private async Task BuildOnPostgreSqlAsync(CancellationToken cancellationToken)
    {
        var index = Type.GetSchema() is { } schema ? $"\"{schema}\".\"{Name}\"" : $"\"{Name}\"";
        var isUsable = await Db.Database.SqlQuery<bool>($"""
            SELECT indisvalid OR EXISTS (SELECT FROM pg_stat_progress_create_index WHERE index_relid = indexrelid)
            FROM pg_index WHERE indexrelid = to_regclass({index})
            """).ToListAsync(cancellationToken);
        Db.Database.SetCommandTimeout(TimeSpan.FromHours(1));
        string[] steps = isUsable switch
        {
            [true] => [],
            [false] => [$"DROP INDEX CONCURRENTLY IF EXISTS {index}"],
            _ =>
            [
                "CREATE EXTENSION IF NOT EXISTS pg_trgm",
                $"""CREATE INDEX CONCURRENTLY IF NOT EXISTS "{Name}" ON {Comments} USING gin (search_text gin_trgm_ops)""",
            ],
        };
        foreach (var step in steps)
        {
            await Db.Database.ExecuteSqlRawAsync(step, cancellationToken);
        }
    }

    private Task<int> ExecuteAsync(string sql) => Db.Database.ExecuteSqlRawAsync(sql);
}
