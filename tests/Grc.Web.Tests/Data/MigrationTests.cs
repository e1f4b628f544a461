using Grc.Web.Data;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace Grc.Web.Tests.Data;

public class MigrationTests
{
    [Theory]
    [InlineData("Sqlite", "Data Source=unused.db")]
    [InlineData("SqlServer", "Server=localhost;Database=unused")]
    [InlineData("PostgreSql", "Host=localhost;Database=unused")]
    public void No_databases_migrations_are_behind_the_model(string provider, string connection)
    {
        var services = new ServiceCollection();
        services.AddDatabase(new ConfigurationBuilder()
            .AddInMemoryCollection(
                [new("Database:Provider", provider), new("ConnectionStrings:Default", connection)]).Build());
        using var root = services.BuildServiceProvider();

        var behind = root.GetRequiredService<GrcDb>().Database.HasPendingModelChanges();

        Assert.False(behind, "The model has changed. Run scripts/add-migration NAME.");
    }

    [Fact]
    public void No_SQLite_migration_rebuilds_a_table()
    {
        var services = new ServiceCollection();
        services.AddDatabase(new ConfigurationBuilder()
            .AddInMemoryCollection(
                [new("Database:Provider", "Sqlite"), new("ConnectionStrings:Default", "Data Source=unused.db")]).Build());
        using var root = services.BuildServiceProvider();

        var script = root.GetRequiredService<GrcDb>().GetService<IMigrator>().GenerateScript();

        Assert.False(
            script.Contains("ef_temp_"),
            "A rebuild takes several transactions, so a crash leaves it half done. Write the ALTER TABLE with migrationBuilder.Sql.");
    }

    [Theory]
    [InlineData(MigrationsSqlGenerationOptions.Default)]
    [InlineData(MigrationsSqlGenerationOptions.Idempotent)]
    public void The_script_for_SQL_Server_parses(MigrationsSqlGenerationOptions options)
    {
        using var db = Unconnected.NewDb();

        var script = db.GetService<IMigrator>().GenerateScript(options: options);

        Assert.Contains("CREATE TABLE [comments]", script);
        Assert.Empty(TSql.ProblemsIn(script));
    }
}
