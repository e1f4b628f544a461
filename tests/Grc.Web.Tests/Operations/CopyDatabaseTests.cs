using System.Data;
using Grc.Web.Data.Sqlite;
using Grc.Web.Demo;
using Grc.Web.Operations.Copying;
using Grc.Web.Tests.Accounts;
using Grc.Web.Tests.Faults;
using Grc.Web.Tests.Import;

namespace Grc.Web.Tests.Operations;

public class CopyDatabaseTests : ProcessTest
{
    [SkippableFact]
    public async Task An_installation_moves_to_PostgreSQL_with_every_row_and_goes_on_from_its_ids()
    {
        using var postgres = new LoopbackPostgres();
        await using Installation old = new(), moved = new(postgres);
        var instance = await old.StartAsync();
        var (admin, record) = (await old.SignInAsync("admin"), await old.OpenRecordAsync());
        var codes = (await admin.TurnOnAuthenticatorAsync(DemoLoader.Password)).RecoveryCodes;
        await admin.PostAsync($"{Installation.Root}/members/invitations", ("email", "new@example.test"), ("role", "Admin"));
        await admin.UploadAsync(Installation.Root, "Id,Title\nA,Zoë"u8.ToArray(), "pending.csv");
        await old.SignedOut().TrySignInAsync("analyst@acme.test", "a wrong guess");
        await old.RunAsync("redact", "3", "--tenant", "acme", "--reason", "A key");
        await old.RunAsync("create-token", "admin@acme.test", "--tenant", "acme", "--name", "ci");
        var lastToken = await old.NumberAsync("SELECT MAX(id) FROM api_tokens");
        (await admin.PostAsync($"{Installation.Root}/tokens/revoke", ("id", lastToken))).Location();
        instance.Kill();
        string[] copy = ["copy-database", "--to-provider", "postgresql", "--to", postgres.Connection];

        var (exitCode, output, error) = await old.RunAsync(copy);

        Assert.True(exitCode == 0, error);
        Assert.Matches(@"\[\d+/\d+\] comments: \d\d rows", error);
        var head =
            Assert.Single(await old.QueryAsync<string>("SELECT digest FROM comment_log_heads WHERE tenant_id = 'acme'"));
        Assert.Matches($"acme: The log is intact: .*{head}\nglobex: The log is intact", output);
        const string SqliteOnlyTable = "comments_pending_scrubs";
        Assert.Equal(0, await old.NumberAsync($"SELECT COUNT(*) FROM {SqliteOnlyTable}"));
        foreach (var table in await old.QueryAsync<string>(
            $"SELECT name FROM sqlite_schema WHERE type = 'table' AND name GLOB '[a-z]*' AND name NOT GLOB 'sqlite*' AND name <> '{SqliteOnlyTable}'"))
        {
            Assert.Equal(
                (table, await old.NumberAsync($"SELECT COUNT(*) FROM {table}")),
                (table, await moved.NumberAsync($"SELECT COUNT(*) FROM {table}")));
        }

        var again = await old.RunAsync(copy);
        Assert.Equal((1, true), (again.ExitCode, again.Error.Contains("already has data")));
        await moved.StartAsync();
        var browser = moved.SignedOut();
        await browser.TrySignInAsync("admin@acme.test", DemoLoader.Password);
        await browser.PostAsync("/account/second-factor", ("code", codes[0]));
        browser.ForgetToken();
        var posted = await browser.PostAsync(
            $"{Installation.Root}/comments", ("commentableType", "record"), ("commentableId", record), ("body", "@analyst"));
        Assert.Equal(await old.NumberAsync("SELECT MAX(id) + 1 FROM comments"), Talk.IdIn(posted));
        (await browser.PostAsync(
            $"{Installation.Root}/records/new", ("reference", "NEW"), ("title", "New"), ("kind", "Risk"))).Location();
        Assert.Contains("Zoë", (await browser.PageAsync($"{Installation.Root}/imports/1/preview")).Text("main"));
        Assert.Equal(0, await moved.NumberAsync($"SELECT COUNT(*) FROM api_tokens WHERE id = {lastToken}"));
        await moved.RunAsync("create-token", "admin@acme.test", "--tenant", "acme", "--name", "ci");
        Assert.Equal(lastToken + 1, await moved.NumberAsync("SELECT MAX(id) FROM api_tokens"));
        await moved.AssertVerifiesAsync();
    }

    [SkippableFact]
    public async Task A_copy_that_fails_leaves_no_rows_and_a_log_that_fails_is_named()
    {
        using var postgres = new LoopbackPostgres();
        await using Installation old = new(), moved = new(postgres);
        string[] copy = ["copy-database", "--to-provider", "PostgreSql", "--to", postgres.Connection];
        async Task RefusedAsync(string message, params string[] arguments)
        {
            var (exitCode, _, error) = await old.RunAsync(arguments);
            Assert.Equal(1, exitCode);
            Assert.Contains(message, error);
        }

        await RefusedAsync("There is no database at", copy);
        await old.RunAsync("migrate");
        await RefusedAsync(
            "--to must be a connection string", "copy-database", "--to-provider", "SqlServer", "--to", "nonsense");
        await old.QueryAsync<long>(
            "UPDATE records SET reference = printf('%.99c', 'x') WHERE tenant_id = 'globex' RETURNING id");
        await RefusedAsync("too long", copy);
        Assert.Equal(0, await moved.NumberAsync("SELECT COUNT(*) FROM tenants"));
        await old.QueryAsync<long>("UPDATE records SET reference = 'Forged' WHERE tenant_id = 'globex' RETURNING id");
        await RefusedAsync("the log fails for: globex.", copy);
    }

    [Fact]
    public async Task Every_row_becomes_values_of_the_types_that_SQL_Servers_columns_have()
    {
        await using var app = new Installation();
        await app.RunAsync("migrate");
        await using var source = new SqliteDb(
            new DbContextOptionsBuilder<SqliteDb>().UseSqlite($"Data Source={app.SqliteFile};Pooling=false").Options);
        await using var target = Unconnected.NewDb();
        var rows = 0;

        foreach (var table in target.Model.GetEntityTypes())
        {
            var writer = new BulkWriter(target, table);
            using var data =
                writer.AsTable([.. CopyDatabase.RowsOf(source, table.ClrType).AsEnumerable().Select(writer.ValuesOf)]);
            rows += data.Rows.Count;
            Assert.Equal(
                table.GetProperties().Select(column => column.GetColumnType().Split('(')[0]),
                data.Columns.Cast<DataColumn>().Select(column => column.DataType.Name switch
                {
                    "String" => "nvarchar",
                    "Int64" => "bigint",
                    "Int32" => "int",
                    "Boolean" => "bit",
                    "DateOnly" => "date",
                    "DateTime" => "datetime2",
                    "DateTimeOffset" => "datetimeoffset",
                    "Guid" => "uniqueidentifier",
                    "Byte[]" =>
                        "varbinary",
                    var other => other,
                }));
        }

        Assert.InRange(rows, 200, 2000);
    }
}
