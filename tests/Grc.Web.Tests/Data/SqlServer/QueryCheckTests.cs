using System.Linq.Expressions;
using System.Reflection;
using System.Runtime.CompilerServices;
using Comments;
using Grc.Web.Data;
using Microsoft.Extensions.DependencyInjection;
using Xunit.Sdk;
using Record = Grc.Web.Records.Record;

namespace Grc.Web.Tests.Data.SqlServer;

/// <summary>
/// Shows that the check on every other test's queries is on, and can fail. SQLite alone would run all of these.
/// </summary>
public class QueryCheckTests(SharedApp app) : IClassFixture<SharedApp>
{
    [SkippableFact]
    public async Task A_query_that_only_SQLite_can_translate_fails() => Assert.Contains(
        "Glob",
        await FailureOfAsync(db => db.Records.Where(record => EF.Functions.Glob(record.Title, "A*")).ToListAsync()));

    [SkippableFact]
    public async Task So_does_an_update_and_it_changes_nothing() => Assert.Contains("Glob", await FailureOfAsync(
        db => db.Records.Where(record => EF.Functions.Glob(record.Title, "A*"))
            .ExecuteUpdateAsync(set => set.SetProperty(record => record.Title, "Changed"))));

    [SkippableFact]
    public async Task A_query_with_too_many_parameters_fails()
    {
        // The provider sends a long list as one JSON value, so only a query that is built up like this can have too many.
        var row = Expression.Parameter(typeof(Record));
        Expression AnyOf(int from, int count) => count == 1
            ? Expression.Equal(
                Expression.Property(row, "Id"), Expression.Field(Expression.Constant(new StrongBox<long>(from)), "Value"))
            : Expression.OrElse(AnyOf(from, count / 2), AnyOf(from + (count / 2), count - (count / 2)));

        var failure = await FailureOfAsync(
            db => db.Records.CountAsync(Expression.Lambda<Func<Record, bool>>(AnyOf(0, 2100), row)));

        Assert.Matches(@"It has \d{4} parameters", failure);
    }

    [SkippableFact]
    public async Task A_list_of_strings_fails_however_short_it_is_today()
    {
        List<string> titles = ["Access policy"];

        Assert.Contains("Error 468", await FailureOfAsync(db => db.Records.CountAsync(record => titles.Contains(record.Title))));
    }

    [SkippableFact]
    public async Task So_does_a_list_of_separate_parameters_that_is_too_long_for_them()
    {
        var titles = Enumerable.Range(0, 2100).Select(number => $"{number}").ToList();

        Assert.Contains("Error 468", await FailureOfAsync(
            db => db.Records.CountAsync(record => EF.MultipleParameters(titles).Contains(record.Title))));
    }

    [Fact]
    public async Task The_directory_finds_somebody_among_more_handles_than_fit_one_statement()
    {
        var team = await app.NewTeamAsync();
        string[] handles = [.. Enumerable.Range(0, 2100).Select(number => $"nobody{number}"), "analyst"];

        var found = await team.InScopeAsync(
            services => ((ICommentDirectory)services.GetRequiredService<ICommentHost>()).FindByHandlesAsync(handles, default));

        Assert.Equal("analyst", Assert.Single(found).Handle);
    }

    // A theory that can be skipped is for some databases only.
    [Fact]
    public void The_statements_that_tests_tamper_with_are_also_T_SQL()
    {
        var statements = (
            from method in typeof(QueryCheckTests).Assembly.GetTypes().SelectMany(type => type.GetMethods())
            where method.GetCustomAttribute<TheoryAttribute>()?.GetType() == typeof(TheoryAttribute)
                && method.GetParameters().Any(parameter => parameter.Name == "sql") && method.DeclaringType != GetType()
            from data in method.GetCustomAttributes<DataAttribute>()
            from sql in data.GetData(method).SelectMany(row => row).OfType<string>()
            where sql.Split(' ')[0] is "UPDATE" or "INSERT" or "DELETE"
            select sql.Replace("OURS", "1 = 1").Replace("$", "@")).ToList();

        Assert.InRange(statements.Count, 100, int.MaxValue);
        Assert.All(statements, sql => Assert.Empty(TSql.ProblemsIn(sql)));
    }

    [Theory]
    [InlineData("UPDATE [t] SET [a] = NOT [a]", "Line 1")]
    [InlineData("UPDATE [t] SET [a] = [a] || ' '", "Line 1")]
    [InlineData("SELECT [a] FROM [t] LIMIT 1", "Line 1")]
    [InlineData("SELECT SUM((SELECT TOP(1) [b] FROM [u])) FROM [t]", "Error 130")]
    [InlineData("SELECT count(CASE WHEN EXISTS (SELECT 1 FROM [u]) THEN 1 END) FROM [t]", "Error 130")]
    [InlineData("SELECT MAX(COUNT([a])) FROM [t]", "Error 130")]
    [InlineData("SELECT 1 FROM [t] GROUP BY MAX([a])", "Error 144")]
    [InlineData("DELETE FROM [t] WHERE [a] IN (SELECT [value] FROM OPENJSON(@p) WITH ([value] nvarchar(64) '$') AS [j])", "Error 468")]
    [InlineData("SELECT 1 FROM [t] WHERE [a] IN (SELECT [value] FROM OPENJSON(@p) AS [j])", "Error 468")]
    [InlineData("SELECT 1 FROM [t] GROUP BY (SELECT TOP(1) [b] FROM [u])", "Error 144")]
    [InlineData("SELECT [a] FROM [t] ORDER BY [t].[a], [t].[a] DESC", "It orders by one column twice.")]
    [InlineData("SELECT [a] FROM (SELECT [a] FROM [t] ORDER BY [a]) AS [s]", "Line 1: The ORDER BY clause is not valid")]
    public void What_the_server_refuses_is_found(string sql, string problem) =>
        Assert.StartsWith(problem, Assert.Single(TSql.ProblemsIn(sql)));

    private async Task<string> FailureOfAsync<T>(Func<GrcDb, Task<T>> query)
    {
        Skip.If(TestDatabase.Provider != DatabaseProvider.Sqlite, "The check runs beside SQLite.");
        var team = await app.NewTeamAsync();
        await team.AddRecordAsync(title: "Access policy");

        var failure = await Assert.ThrowsAsync<InvalidOperationException>(() => team.InDbAsync(query));

        Assert.Equal(
            "Access policy", await team.InDbAsync(db => db.Records.Select(record => record.Title).SingleAsync()));
        return failure.Message;
    }
}
