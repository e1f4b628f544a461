using static Shop.Users;

namespace Shop;

public static class Seed
{
    /// <summary>The times are fixed, so that every database, new or kept, has the same log and the same head.</summary>
    public static DateTime Minute(int minute) => new(2024, 3, 4, 9, minute, 0, 123, 456, DateTimeKind.Utc);

    public static async Task RunAsync(WebApplication app)
    {
        Check.Equal(false, app.Services.GetRequiredService<MailSender>().IsOn);
        (CommentUser User, Func<Discussions, Task> Does)[] steps =
        [
            (Ann, talk => talk.PostAsync(Ann, "product", 1, "Does it drip? @ben")),
            (Ben, talk => talk.ReplyAsync(Ben, 1, "Only when full 🫖")),
            (Cy, talk => talk.ReplyAsync(Cy, 2, "=1+1\n\nשלום", CancellationToken.None)),
            (Ann, talk => talk.EditAsync(Ann, 1, "Does it drip much? @ben", version: 1)),
            (Ben, talk => talk.PostAsync(user: Ben, type: "product", id: 1, body: "Is there a blue one?")),
            (Mia, talk => talk.CloseAsync(Mia, 4)),
            (Ben, talk => talk.ReopenAsync(Ben, commentId: 4)),
            (Ben, talk => talk.CloseAsync(Ben, 4, default)),
            (Mia, talk => talk.PostAsync(Mia, "product", 2L, "Secret margin", default)),
            (Ann, talk => talk.PostAsync(Ann, "part", 1, "The lid rattles", cancellationToken: default)),
            (Sam, talk => talk.PostAsync(Sam, "product", 3, "Southern whistle")),
        ];
        var clock = (Clock)app.Services.GetRequiredService<TimeProvider>();
        foreach (var (minute, (user, does)) in steps.Index())
        {
            clock.StoppedAt = Minute(minute);
            await Visitor.ActAsync(app, user, (talk, _) => does(talk));
        }
    }
}

public class Clock : TimeProvider
{
    public DateTimeOffset? StoppedAt { get; set; }

    public override DateTimeOffset GetUtcNow() => StoppedAt ?? base.GetUtcNow();
}
