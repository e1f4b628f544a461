using Grc.Web.Data;
using Microsoft.Extensions.DependencyInjection;

namespace Grc.Web.Tests.Data;

public class SqliteSettingsTests(SharedApp app) : IClassFixture<SharedApp>
{
    private const string Full = "2";

    [SkippableTheory]
    [InlineData("journal_mode", "wal")]
    [InlineData("synchronous", Full)]
    [InlineData("foreign_keys", "1")]
    public async Task The_apps_connections_keep_what_they_commit(string pragma, string expected)
    {
        Skip.If(TestDatabase.Provider != DatabaseProvider.Sqlite, "This is about SQLite.");

        var actual = await app.InScopeAsync(null, async services =>
        {
            var database = services.GetRequiredService<GrcDb>().Database;
            await database.OpenConnectionAsync();
            await using var command = database.GetDbConnection().CreateCommand();
            command.CommandText = $"PRAGMA {pragma}";
            return $"{await command.ExecuteScalarAsync()}";
        });

        Assert.Equal(expected, actual);
    }
}
