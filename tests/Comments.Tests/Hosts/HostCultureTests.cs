using System.Globalization;
using Comments.Core;
using Comments.Tests.Desk;
using Microsoft.AspNetCore.Builder;
using static Comments.Tests.Desk.DeskApp;

namespace Comments.Tests.Hosts;

public class HostCultureTests
{
    [Fact]
    public async Task The_hosts_calendar_and_separators_reach_neither_the_log_nor_pages_nor_exports()
    {
        const string Odd = "¤";
        var culture = new CultureInfo("th-TH")
        {
            NumberFormat = { NumberGroupSeparator = Odd, NumberDecimalSeparator = Odd, NegativeSign = Odd },
            DateTimeFormat = { DateSeparator = Odd, TimeSeparator = Odd },
        };
        await using var app = await new DeskApp
        {
            Map = web =>
            {
                web.Use(async (context, next) =>
                {
                    CultureInfo.CurrentCulture = CultureInfo.CurrentUICulture = culture;
                    await next(context);
                });
                web.MapControllers();
            },
        }.StartAsync();
        var (project, client) = (await app.AddAsync(new Project()), app.ClientOf(Boss));
        var item = $"/items/project/{project.Id}";

        await client.SubmitAsync(await client.PageAsync(item), "#cm-new", "For @ann", "/comments");
        Assert.Equal(["For @ann"], await app.VerifiedTextsAsync());
        await app.DoAsync(async (db, _) =>
        {
            db.AddRange(Enumerable.Range(0, 1000).Select(
                _ => Comment.Start(Ann, new("project", project.Id), "More", null, TimeProvider.System.Now())));
            await db.SaveChangesAsync();
            await db.Set<Comment>().ExecuteUpdateAsync(set => set.SetProperty(one => one.ThreadId, one => one.Id));
        });

        Assert.Contains("of 1,001", await client.GetStringAsync(item));
        foreach (var url in new[] { item, "/comments", "/comments/log", "/comments/log/export", "/comments/export?q=ann" })
        {
            Assert.DoesNotMatch($@"{Odd}|&#xA4;|\b{culture.Calendar.GetYear(DateTime.UtcNow)}\b", await client.GetStringAsync(url));
        }
    }
}
