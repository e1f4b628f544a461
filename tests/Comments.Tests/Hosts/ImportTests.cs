using System.Security.Cryptography;
using System.Text;
using ClosedXML.Excel;
using Comments.Core;
using Comments.Inbox;
using Comments.Tests.Desk;
using Microsoft.VisualBasic.FileIO;
using static Comments.Tests.Desk.DeskApp;

namespace Comments.Tests.Hosts;

public class ImportTests
{
    private static readonly DateTimeOffset Then = new(2019, 3, 4, 12, 0, 0, TimeSpan.FromHours(2));

    private static readonly ImportedComment[] Old =
    [
        new("3", "ann", Then.AddDays(2), "Thanks") { ReplyTo = "2" },
        new("1", "ann", Then, "Is it signed,\r\n@bob?") { ClosedBy = "gone", ClosedAt = Then.AddDays(3) },
        new("2", "bob", Then.AddDays(1), "It is") { ReplyTo = "1" },
        new("4", "bob", Then.AddDays(5), "Still open"),
    ];

    public static TheoryData<int, string> BadOnes => new()
    {
        { 0, "can’t be empty" }, { 1, "answers \"none\"" }, { 2, "answers \"bad\"" }, { 3, "in the future" },
        { 4, "missing, or before 1900" }, { 5, "1 to 64 characters" }, { 6, "A reply cannot be closed" },
        { 7, "comes twice" }, { 8, "has no author" },
    };

    [Fact]
    public async Task An_import_adds_to_its_items_summary()
    {
        await using var app = await new DeskApp().StartAsync();
        var ticket = await app.AddAsync(new Ticket());
        await app.InAsync((_, talk) => talk.ImportAsync(Boss, "ticket", ticket.Id, [new("0", "ann", Then, "Earlier")]));

        await app.InAsync((_, talk) => talk.ImportAsync(Boss, "ticket", ticket.Id, Old));

        var summaries = await app.InAsync((_, talk) => talk.SummarizeAsync("ticket", [ticket.Id]));
        Assert.Equal(new CommentSummary(2, 3, Then.AddDays(5).UtcDateTime), summaries[ticket.Id]);
    }

    [Fact]
    public async Task Old_comments_keep_their_authors_and_dates_tell_nobody_and_are_logged_as_imported_now()
    {
        await using var app = await new DeskApp().StartAsync();
        var (ticket, began) = (await app.AddAsync(new Ticket()), DateTime.UtcNow.AddSeconds(-1));

        var ids = await app.InAsync((_, talk) => talk.ImportAsync(Boss, "ticket", ticket.Id, Old));

        var threads = await app.InAsync((_, talk) => talk.GetThreadsAsync(Ann, "ticket", ticket.Id));
        Assert.Equal(
            [
                (ids["1"], null, "ann", Then.UtcDateTime, "Is it signed,\n@bob?"),
                (ids["2"], ids["1"], "bob", Then.AddDays(1).UtcDateTime, "It is"),
                (ids["3"], (long?)ids["2"], "ann", Then.AddDays(2).UtcDateTime, "Thanks"),
            ],
            threads[0].Comments.Select(c => (c.Id, c.ReplyToId, c.AuthorId, c.CreatedAt, c.Body)));
        Assert.Equal(
            [("gone", Then.AddDays(3).UtcDateTime), (null, null)], threads.Select(t => (t.ClosedBy, t.ClosedAt)));
        var rest = await app.InAsync((_, talk) => talk.GetThreadsAsync(Ann, "ticket", ticket.Id, after: ids["1"]));
        Assert.Equal(ids["4"], Assert.Single(rest).Id);
        Assert.Equal(3, (await app.InAsync((_, talk) => talk.GetThreadAsync(Ann, ids["3"]))).Comments.Count);
        Assert.Equal(4, (await app.VerifiedTextsAsync()).Count);
        Assert.Empty(await app.InAsync((db, _) => db.Set<Notification>().ToListAsync()));
        var log = await app.InAsync((db, _) => db.Set<LogEntry>().ToListAsync());
        Assert.Equal(
            Enumerable.Repeat((LogEvent.CommentImported, "boss", true), 5),
            log.Select(e => (e.Event, e.ActorId, e.OccurredAt > began)));
        var boss = app.ClientOf(Boss);
        Assert.Matches(
            @"(?s)The boss\s+imported a comment\s+by The ann of 4 Mar 2019, 10:00:00 UTC",
            (await boss.PageAsync("/comments/log")).Texts(".cm-lines li")[^1]);
        Assert.DoesNotContain("signed", await boss.GetStringAsync("/comments/export?status=all&asOf=2020-01-01"));
        async Task<IEnumerable<string>> RowsAsync(string url) =>
            (await boss.GetStringAsync(url)).Split("\r\n").Select(row => row.Split("http://")[0]);
        Assert.Equal(
            await RowsAsync("/comments/export?status=all"), await RowsAsync("/comments/export?status=all&asOf=2999-01-01"));
    }

    [Fact]
    public async Task Importing_again_adds_only_what_is_new_and_the_discussion_goes_on_from_there()
    {
        await using var app = await new DeskApp().StartAsync();
        var project = await app.AddAsync(new Project());
        var first = await app.InAsync((_, talk) => talk.ImportAsync(Boss, "project", project.Id, Old));
        await app.DoAsync((_, talk) => talk.EditAsync(Ann, first["3"], "Thank you", version: 1));

        var second = await app.InAsync((_, talk) =>
            talk.ImportAsync(
                Boss, "project", project.Id, [.. Old, new("5", "bob", Then.AddDays(9), "Late") { ReplyTo = "3" }]));
        var changed = await Assert.ThrowsAsync<CommentRefusedException>(() =>
            app.DoAsync(
                (_, talk) => talk.ImportAsync(Boss, "project", project.Id, [new("4", "bob", Then.AddDays(5), "Other")])));

        Assert.Equal(first, second.Where(pair => pair.Key != "5").ToDictionary());
        Assert.Equal(409, changed.StatusCode);
        Assert.Equal(
            Then.AddDays(5).UtcDateTime,
            await app.InAsync((db, _) => db.Set<Comment>().MinAsync(comment => comment.LastActivityAt)));
        await app.DoAsync((_, talk) => talk.ReopenAsync(Boss, first["1"]));
        await app.DoAsync((_, talk) => talk.ImportAsync(
            Boss, "project", project.Id,
            [Old[1], new("4", "bob", Then.AddDays(5), "Still open") { ClosedAt = Then.AddDays(6) }]));
        var threads = await app.InAsync((_, talk) => talk.GetThreadsAsync(Ann, "project", project.Id));
        Assert.Equal([null, "bob"], threads.Select(thread => thread.ClosedBy));
        Assert.Equal(
            ["Is it signed,\n@bob?", "Still open", "It is", "Thank you", "Late"], await app.VerifiedTextsAsync());
        var told = await app.InAsync((db, _) => db.Set<Notification>().Select(n => n.UserId).ToListAsync());
        Assert.Equal(["ann", "bob"], told.Order());
    }

    [Theory]
    [MemberData(nameof(BadOnes))]
    public async Task One_bad_comment_is_named_and_nothing_is_imported(int which, string why)
    {
        await using var app = await new DeskApp().StartAsync();
        var project = await app.AddAsync(new Project());
        ImportedComment[][] bad =
        [
            [new("bad", "ann", Then, " ")],
            [new("bad", "ann", Then, "Text") { ReplyTo = "none" }],
            [new("bad", "ann", Then, "Text") { ReplyTo = "bad" }],
            [new("bad", "ann", DateTimeOffset.UtcNow.AddDays(1), "Text")],
            [new("bad", "ann", default, "Text")],
            [new("bad", new string('x', 65), Then, "Text")],
            [new("bad", "ann", Then, "Text") { ReplyTo = "1", ClosedAt = Then }],
            [new("bad", "ann", Then, "One"), new("bad", "ann", Then, "Two")],
            [new("bad", null!, Then, "Text")],
        ];

        var refusal = await Assert.ThrowsAsync<CommentRefusedException>(
            () => app.DoAsync((_, talk) => talk.ImportAsync(Boss, "project", project.Id, [.. Old, .. bad[which]])));

        Assert.Contains("because of comment \"bad\"", refusal.Message);
        Assert.Contains(why, refusal.Message);
        Assert.Empty(await app.VerifiedTextsAsync());
    }

    [Fact]
    public async Task Only_a_moderator_imports()
    {
        await using var app = await new DeskApp().StartAsync();
        var project = await app.AddAsync(new Project());

        var refusal = await Assert.ThrowsAsync<CommentRefusedException>(
            () => app.DoAsync((_, talk) => talk.ImportAsync(Ann, "project", project.Id, Old)));

        Assert.Equal(403, refusal.StatusCode);
    }

    [Theory]
    [InlineData("UPDATE comments SET created_by = 'boss' WHERE body = 'It is'", "the author of comment")]
    [InlineData("UPDATE comments SET closed_by = 'boss' WHERE closed_by = 'gone'", "the closer of comment")]
    [InlineData("UPDATE comment_log SET original_actor_id = 'boss' WHERE sequence = 1", "its digest")]
    [InlineData("UPDATE comment_log SET original_time = occurred_at WHERE sequence = 1", "its digest")]
    [InlineData("UPDATE comment_log SET original_actor_id = 'ann' WHERE original_actor_id IS NULL", "its digest")]
    public async Task Changing_what_was_imported_or_passing_a_post_off_as_imported_is_found(string sql, string problem)
    {
        await using var app = await new DeskApp().StartAsync();
        var project = await app.AddAsync(new Project());
        await app.DoAsync((_, talk) => talk.ImportAsync(Boss, "project", project.Id, Old));
        await app.DoAsync((_, talk) => talk.PostAsync(Boss, "project", project.Id, "New"));

        await app.DoAsync((db, _) => db.Database.ExecuteSqlRawAsync(sql));

        Assert.Contains(problem, (await app.InAsync((_, talk) => talk.VerifyLogAsync())).Problem);
    }

    [Fact]
    public async Task The_logs_export_holds_all_that_is_needed_to_recompute_the_chain_also_for_a_Guid_key()
    {
        await using var app = await new DeskApp().StartAsync();
        var ticket = await app.AddAsync(new Ticket());
        await app.DoAsync((_, talk) => talk.ImportAsync(Boss, "ticket", ticket.Id, Old));
        using var csv = new TextFieldParser(await app.ClientOf(Boss).GetStreamAsync("/comments/log/export"))
        {
            Delimiters = [","],
            TrimWhiteSpace = false,
        };
        using var workbook = new XLWorkbook(
            new MemoryStream(await app.ClientOf(Boss).GetByteArrayAsync("/comments/log/export?format=xlsx")));

        var (titles, digest) = (csv.ReadFields()!, new string('0', 64));
        while (csv.ReadFields() is { } cells)
        {
            var row = titles.Zip(cells).ToDictionary();
            string[] columns =
            [
                "Entry", "Event", "Person id", "Time (UTC)", "Parent type", "Parent id", "Comment", "Thread", "Reply to",
                "Version", "Previous status", "New status", "Text",
            ];
            string[] fields = ["comments-log-1", digest, "north", .. columns.Select(title => row[title])];
            digest = Convert.ToHexStringLower(SHA256.HashData(
                Encoding.UTF8.GetBytes(
                    string.Concat(fields.Select(field => $"{Encoding.UTF8.GetByteCount(field)}:{field},")))));
            Assert.Equal((digest, $"{ticket.Id}"), (row["Digest"], row["Parent key"]));
            Assert.Equal(row["Parent id"], workbook.Worksheet(1).Cell(2, 8).GetString());
        }

        Assert.Equal(digest, (await app.InAsync((_, talk) => talk.VerifyLogAsync())).Head);
    }

    [Fact]
    public async Task An_import_can_be_run_again_after_a_redaction_and_does_not_bring_the_text_back()
    {
        await using var app = await new DeskApp().StartAsync();
        var project = await app.AddAsync(new Project());
        var first = await app.InAsync((_, talk) => talk.ImportAsync(Boss, "project", project.Id, Old));
        await app.DoAsync((_, talk) => talk.RedactAsync(first["4"], "A password", Boss.Id));

        Assert.Equal(first, await app.InAsync((_, talk) => talk.ImportAsync(Boss, "project", project.Id, Old)));
        Assert.DoesNotContain("Still open", await app.VerifiedTextsAsync());
    }
}
