using System.Data.Common;
using Grc.Web.Data.PostgreSql;
using Grc.Web.Data.Sqlite;
using Grc.Web.Data.SqlServer;
using Microsoft.AspNetCore.Http;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.Extensions.DependencyInjection;

namespace Grc.Web.Tests.Discussion;

public class QueryCountTests
{
    [Fact]
    public async Task A_whole_comments_tab_takes_at_most_ten_queries_and_the_same_number_at_every_page_size()
    {
        var counter = new Counter();
        await using var app = AppWith(counter);
        var (record, requirement, other) = await Talk.OnLinkedRecordAsync(app);
        await record.SeedThreadsAsync(110, repliesEach: 2);
        await requirement.SeedThreadsAsync(110, repliesEach: 2);
        await other.PostAsync(record.Team.Admin, "For @colleague");
        await record.Team.AddGuestAsync("north", record.Id);
        await record.PostAsync(record.Team.Admin, "A request", ("share", "north"), ("assignee", "north"), ("due", "2030-01-31"));

        // Without script, the first sight of something new also notes that it has been seen.
        await record.Team.Colleague.PageAsync(record.Url("related=true"));
        foreach (var url in new[] { record.Url(), record.Url("related=true"), record.Url(
            "related=true&q=reply"), requirement.Url() })
        {
            List<int> counts = [];
            foreach (var size in new[] { "15", "100", "all" })
            {
                counter.Count = 0;
                await record.Team.Colleague.PageAsync($"{url}&size={size}");
                counts.Add(counter.Count);
            }

            Assert.InRange(Assert.Single(counts.Distinct()), 1, 10);
        }
    }

    [Fact]
    public async Task Another_page_number_or_number_of_results_takes_no_query_that_must_be_compiled_anew()
    {
        var counter = new Counter();
        await using var app = AppWith(counter);
        var (record, requirement, _) = await Talk.OnLinkedRecordAsync(app);
        var (writer, reader) = (record.Team.Admin, record.Team.Colleague);
        await record.SeedThreadsAsync(50, repliesEach: 1);
        async Task BrowseAsync(int page)
        {
            await requirement.PostAsync(writer, "A waiver");
            foreach (var url in new[]
            {
                $"{record.Comments}?unread=true", $"{record.Comments}?q=waiver", $"{record.Comments}?", record.Url(),
                record.Url("sort=oldest"), record.Url("related=true&status=all"), record.Url("q=reply"),
            })
            {
                Assert.NotEmpty((await reader.PageAsync($"{url}&page={page}")).QuerySelectorAll(".cm-thread"));
            }
        }

        await BrowseAsync(page: 1);
        await BrowseAsync(page: 2);
        var known = counter.Texts.ToList();

        await BrowseAsync(page: 3);

        Assert.NotEmpty(known);
        Assert.Empty(counter.Texts.Except(known));
    }

    private static GrcApp AppWith(Counter counter) => new()
    {
        ChangeServices = services => services
            .ConfigureDbContext<SqliteDb>(db => db.AddInterceptors(counter))
            .ConfigureDbContext<PostgreSqlDb>(db => db.AddInterceptors(counter))
            .ConfigureDbContext<SqlServerDb>(db => db.AddInterceptors(counter)),
    };

    private sealed class Counter : DbCommandInterceptor
    {
        public int Count { get; set; }

        public HashSet<string> Texts { get; } = [];

        public override DbCommand CommandInitialized(CommandEndEventData eventData, DbCommand result)
        {
            if (new HttpContextAccessor().HttpContext is not null)
            {
                Texts.Add(result.CommandText);
            }

            return result;
        }

        public override DbCommand CommandCreated(CommandEndEventData eventData, DbCommand result)
        {
            // Background workers have no request.
            Count += new HttpContextAccessor().HttpContext is null ? 0 : 1;
            return result;
        }
    }
}
