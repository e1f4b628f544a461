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
        await using var app = new GrcApp
        {
            ChangeServices = services => services
                .ConfigureDbContext<SqliteDb>(db => db.AddInterceptors(counter))
                .ConfigureDbContext<PostgreSqlDb>(db => db.AddInterceptors(counter))
                .ConfigureDbContext<SqlServerDb>(db => db.AddInterceptors(counter)),
        };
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

    private sealed class Counter : DbCommandInterceptor
    {
        public int Count { get; set; }

        public override DbCommand CommandCreated(CommandEndEventData eventData, DbCommand result)
        {
            // Background workers have no request.
            Count += new HttpContextAccessor().HttpContext is null ? 0 : 1;
            return result;
        }
    }
}
