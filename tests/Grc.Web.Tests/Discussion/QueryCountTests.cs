using System.Data.Common;
using Grc.Web.Data.PostgreSql;
using Grc.Web.Data.Sqlite;
using Grc.Web.Data.SqlServer;
using Grc.Web.Tenancy;
using Microsoft.AspNetCore.Http;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.Extensions.DependencyInjection;

namespace Grc.Web.Tests.Discussion;

public class QueryCountTests
{
    [Fact]
    public async Task A_whole_comments_tab_takes_the_same_number_of_queries_at_every_page_size()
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

            Assert.NotEqual(0, Assert.Single(counts.Distinct()));
        }
    }

    [Fact]
    public async Task It_takes_no_more_with_600_firms_than_with_one_and_offers_those_that_see_the_item()
    {
        var counter = new Counter();
        await using var app = AppWith(counter);
        var (record, linked, restricted) = await Talk.OnLinkedRecordAsync(app);
        var team = record.Team;
        await team.RestrictRequirementAsync(restricted.Id);
        await team.AddGuestAsync("north", record.Id);
        var above = new Talk(team, "requirement", linked.Id - 1);
        await team.InDbAsync(db => db.RecordLinks.Where(link => link.RequirementId == above.Id).ExecuteDeleteAsync());
        async Task<List<(int Queries, string ShareableFirms)>> LookAsync()
        {
            List<(int, string)> looks = [];
            foreach (var url in new[] { record.Url(), linked.Url(), above.Url(), restricted.Url(), linked.Url(tab: "details") })
            {
                await team.Admin.PageAsync(url);
                counter.Count = 0;
                var options = (await team.Admin.PageAsync(url)).QuerySelectorAll("select[name=share] option");
                looks.Add((counter.Count, string.Concat(options.Select(option => option.GetAttribute("value")))));
            }

            return looks;
        }

        var withOne = await LookAsync();
        await team.SaveAsync([.. Enumerable.Range(0, 599).Select(n => new Firm { Key = $"f{n}", Name = $"Firm {n}", EndsOn = DateOnly.MaxValue })]);

        Assert.Equal(["north", "north", "north", "", ""], withOne.Select(look => look.ShareableFirms));
        Assert.Equal(withOne, await LookAsync());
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
        await BrowseAsync(page: 4);
        var known = counter.Texts.ToList();

        await BrowseAsync(page: 3);

        Assert.NotEmpty(known);
        Assert.Empty(counter.Texts.Except(known));
    }

    [Fact]
    public async Task Marking_many_threads_or_the_whole_inbox_takes_no_more_queries_than_marking_one()
    {
        var counter = new Counter();
        await using var app = AppWith(counter);
        var talk = await Talk.OnNewRecordAsync(app);
        var reader = talk.Team.Colleague;
        async Task<(int Inbox, int Threads)> MarkAsync(int threads)
        {
            List<(string, object?)> sightings = [];
            for (var n = 0; n < threads; n++)
            {
                var id = await talk.PostAsync(talk.Team.Admin, "For @colleague");
                sightings.Add(("selected", $"{id}.{id}.0"));
            }

            counter.Count = 0;
            await reader.PostAsync($"{talk.Team.Root}/inbox/read");
            var forInbox = counter.Count;
            Assert.Empty((await reader.PageAsync($"{talk.Team.Root}/inbox?unread=true")).QuerySelectorAll(".cm-lines a"));
            Assert.Equal(threads, (await reader.PageAsync($"{talk.Comments}?unread=true")).QuerySelectorAll(".cm-thread").Length);

            counter.Count = 0;
            await reader.PostAsync($"{talk.Comments}/seen", [.. sightings]);
            var forThreads = counter.Count;
            Assert.Empty((await reader.PageAsync($"{talk.Comments}?unread=true")).QuerySelectorAll(".cm-thread"));
            return (forInbox, forThreads);
        }

        // The first also signs the reader in.
        await MarkAsync(1);

        Assert.Equal(await MarkAsync(1), await MarkAsync(12));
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
