using System.Text;
using static Shop.Users;

namespace Shop;

/// <summary>Writes comments 1 to 11. It never starts the app, so their events still wait for the handler.</summary>
public static class Seed
{
    public const string Evidence = "Glaze test ✓\r\n";

    public static readonly ImportedComment[] OldComments =
    [
        new("old-1", "ann", new DateTimeOffset(2019, 5, 6, 7, 8, 9, TimeSpan.Zero), "From the old system")
        {
            ClosedAt = new DateTimeOffset(2019, 6, 1, 0, 0, 0, TimeSpan.Zero),
            ClosedBy = "mia",
        },
        new("old-2", "mia", new DateTimeOffset(2019, 5, 7, 7, 8, 9, TimeSpan.Zero), "An old answer") { ReplyTo = "old-1" },
    ];

    public static IFormFile File(string name, string text) =>
        new FormFile(new MemoryStream(Encoding.UTF8.GetBytes(text)), 0, Encoding.UTF8.GetByteCount(text), "files", name);

    public static async Task RunAsync(WebApplication app)
    {
        await app.ActAsync(Mia, async (_, log, db) =>
        {
            db.AddRange(
                new Ticket(Ticket.Leak, "The pot leaks", "clay"),
                new Article("glaze", "Firing guide", Ticket.Leak, IsPublished: true),
                new Article("recall", "Recall plan", Ticket.Leak, IsPublished: false),
                new Note(7, "ann"),
                new Product(1, "Teapot"),
                new Product(2, "Mug"));
            await db.SaveChangesAsync();
            await log.TakeStartingStateAsync();
        });
        await app.ActAsync(Gil, (talk, _, _) => talk.PostDraftAsync(
            Gil, "ticket", Ticket.Leak, new CommentDraft("Send the glaze test") { Assignee = "ann", Due = new(2040, 1, 31) }));
        await app.ActAsync(Ann, async (talk, _, _) =>
        {
            await talk.ReplyDraftAsync(Ann, 1, new CommentDraft("Here it is") { Files = [File("glaze.txt", Evidence)] });
            await talk.DiscussInternallyAsync(Ann, 1, "Internal doubts");
            await talk.PostDraftAsync(Ann, "article", "glaze", new CommentDraft("Shared about the kiln") { Share = "clay" });
            await talk.PostAsync(Ann, "ticket", Ticket.Leak, "The password is swordfish");
            await talk.PostAsync(Ann, "ticket", Ticket.Leak, "Signed off");
            await talk.CloseAsync(Ann, 6);
        });
        await app.ActAsync(Mia, async (talk, _, _) =>
        {
            await talk.PostAsync(Mia, "article", "recall", "Unpublished words");
            await talk.PostAsync(Mia, "note", 7, "Private words");
            await talk.ImportAsync(Mia, "product", 1, OldComments);
            await talk.PostAsync(Mia, "product", 1, "A fine spout");
            await talk.RedactAsync(5, "It held a password", actorId: "mia");
        });
        await RenameTicketAsync(app, "The teapot leaks");
        await app.ActAsync(Mia, async (talk, _, db) =>
        {
            db.Add(new Receipt((await talk.VerifyLogAsync()).Head));
            await db.SaveChangesAsync();
        });
    }

    public static Task RenameTicketAsync(WebApplication app, string title) => app.ActAsync(Mia, async (_, log, db) =>
    {
        await using var transaction = await db.Database.BeginTransactionAsync();
        await log.BeginChangeAsync("ticket", new[] { Ticket.Leak });
        db.Tickets.Update(await db.Tickets.AsNoTracking().SingleAsync() with { Title = title });
        await log.AppendAsync(new HostEvent("ticket_renamed", "renamed {item}")
        {
            ActorId = "mia",
            Type = "ticket",
            Id = Ticket.Leak,
            Facts = { ["reason"] = "It was vague" },
        });
        await transaction.CommitAsync();
    });
}
