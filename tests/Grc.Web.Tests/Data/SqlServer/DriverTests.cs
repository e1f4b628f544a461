using System.Data.Common;
using System.Reflection;
using Comments.Core;
using Grc.Web.Data;
using Grc.Web.Data.PostgreSql;
using Grc.Web.Data.Sqlite;
using Grc.Web.Data.SqlServer;
using Grc.Web.Hosting;
using Grc.Web.Import.Wizard;
using Grc.Web.Setup;
using Microsoft.AspNetCore.Http;
using Microsoft.Data.SqlClient;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Grc.Web.Tests.Data.SqlServer;

public class DriverTests
{
    private const BindingFlags Hidden = BindingFlags.NonPublic | BindingFlags.Static | BindingFlags.Instance;

    [Fact]
    public async Task The_apps_updates_and_deletes_are_counted_on_a_server_that_counts_nothing_by_default()
    {
        var builder = Startup.CreateBuilder(
            ["--Database:Provider=SqlServer", "--ConnectionStrings:Default=Server=localhost;Database=unused"]);
        builder.Services.ConfigureDbContext<SqlServerDb>(db => db.AddInterceptors(new StandInServer()));
        await using var app = builder.Build();
        await using var scope = app.Services.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<GrcDb>();

        Assert.Equal((1, 1), (await UpdateAsync(db), await db.Tenants.ExecuteDeleteAsync()));
    }

    [Fact]
    public async Task So_are_the_modules_in_any_host()
    {
        await using var db = new StandInServer().NewDb();

        Assert.Equal((-1, 1), (await UpdateAsync(db), await db.CountedAsync(() => UpdateAsync(db))));
    }

    [Fact]
    public async Task Passing_failures_answer_503_with_the_text_and_a_mistake_in_the_program_does_not()
    {
        var poolTimeout = (Exception)typeof(SqlException)
            .Assembly.GetType("Microsoft.Data.Common.ADP")!.GetMethod("PooledOpenTimeout", Hidden)!.Invoke(null, null)!;
        var failing = new Failing();
        await using var app = new GrcApp
        {
            ChangeServices = services => services
                .ConfigureDbContext<SqliteDb>(db => db.AddInterceptors(failing))
                .ConfigureDbContext<PostgreSqlDb>(db => db.AddInterceptors(failing))
                .ConfigureDbContext<SqlServerDb>(db => db.AddInterceptors(failing))
                .AddLogging(logging => logging.ClearProviders()),
        };
        var talk = await Talk.OnNewRecordAsync(app);
        var me = talk.Team.Analyst;
        await me.TokenAsync();

        foreach (var failure in new[] { 49918, 926, 10928, 1222, 1205, 40613, -2, 9002 }.Select(Error).Append(poolTimeout))
        {
            failing.With = failure;
            foreach (var response in new[] { await talk.TryPostAsync(me, "Typed"), await me.PostAsync(
                $"{talk.Team.Root}/records/new", ("title", "Typed")) })
            {
                Assert.Contains("Typed", await response.TextAsync(HttpStatusCode.ServiceUnavailable));
                Assert.NotNull(response.Headers.RetryAfter);
            }
        }

        failing.With = Error(207);
        Assert.Equal(HttpStatusCode.InternalServerError, (await me.PostAsync($"{talk.Team.Root}/records/new")).StatusCode);
    }

    [Fact]
    public async Task A_query_cancelled_by_a_visitor_who_left_is_no_failure()
    {
        RequestDelegate fail = _ => throw Error(0);

        await Assert.ThrowsAsync<OperationCanceledException>(
            () => DatabaseFailure.CancelledIfAbortedAsync(new DefaultHttpContext { RequestAborted = new(true) }, fail));
        await Assert.ThrowsAsync<SqlException>(() => DatabaseFailure.CancelledIfAbortedAsync(new DefaultHttpContext(), fail));
    }

    [Fact]
    public async Task An_upload_is_read_synchronously()
    {
        var server = new StandInServer();
        await using var db = server.NewDb();

        await PendingImport.FindAsync(db, 1, DateTime.UtcNow);

        Assert.Equal((true, false), (server.Queries.Single().Sql.Contains("[content]"), server.Queries.Single().IsAsync));
    }

    [Fact]
    public async Task A_database_without_snapshots_is_refused_with_the_statement_to_run()
    {
        var server = new StandInServer { Rows = ["[grc]"] };
        await using var db = server.NewDb();

        var refusal = await Assert.ThrowsAsync<CommandFailedException>(() => SnapshotCheck.RequireOnAsync(db, default, default));

        Assert.Empty(TSql.ProblemsIn(server.Queries[0].Sql));
        var statement = refusal.Message.Split("run: ")[1];
        Assert.StartsWith("ALTER DATABASE [grc] SET READ_COMMITTED_SNAPSHOT ON", statement);
        Assert.Empty(TSql.ProblemsIn(statement));
    }

    [Fact]
    public async Task A_database_with_snapshots_is_asked_once()
    {
        var server = new StandInServer();
        await using var db = server.NewDb();

        await SnapshotCheck.RequireOnAsync(db, default, default);

        Assert.Single(server.Queries);
    }

    [Theory]
    [InlineData("", PoolBlockingPeriod.NeverBlock)]
    [InlineData(";PoolBlockingPeriod=AlwaysBlock", PoolBlockingPeriod.AlwaysBlock)]
    public async Task The_driver_does_not_repeat_a_failed_login_unless_it_is_told_to(string more, PoolBlockingPeriod period)
    {
        await using var app = Startup.CreateBuilder(
            ["--Database:Provider=SqlServer", $"--ConnectionStrings:Default=Server=localhost;Database=unused{more}"]).Build();
        await using var scope = app.Services.CreateAsyncScope();

        var connection = scope.ServiceProvider.GetRequiredService<GrcDb>().Database.GetConnectionString();

        Assert.Equal(period, new SqlConnectionStringBuilder(connection).PoolBlockingPeriod);
    }

    // The driver has no public way to make one.
    private static Exception Error(int number)
    {
        var errors = (SqlErrorCollection)Activator.CreateInstance(typeof(SqlErrorCollection), nonPublic: true)!;
        var error = Activator.CreateInstance(
            typeof(SqlError), Hidden, null, [number, (byte)1, (byte)16, "db", "Made up", "", 1, null], null);
        typeof(SqlErrorCollection).GetMethod("Add", Hidden)!.Invoke(errors, [error]);
        return (Exception)typeof(SqlException)
            .GetMethod("CreateException", Hidden, [typeof(SqlErrorCollection), typeof(string)])!
            .Invoke(null, [errors, "16"])!;
    }

    private static Task<int> UpdateAsync(GrcDb db) =>
        db.Tenants.ExecuteUpdateAsync(set => set.SetProperty(tenant => tenant.Name, "New"));

    private sealed class Failing : DbTransactionInterceptor
    {
        public Exception? With { get; set; }

        public override ValueTask<InterceptionResult<DbTransaction>> TransactionStartingAsync(
            DbConnection connection, TransactionStartingEventData eventData, InterceptionResult<DbTransaction> result,
            CancellationToken cancellationToken = default) => With is null ? new(result) : throw With;
    }
}
