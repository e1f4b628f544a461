using System.CommandLine;
using System.Text.RegularExpressions;
using Comments;
using Grc.Web.Commands;
using Grc.Web.Hosting;

namespace Grc.Web.Discussion;

internal static partial class RedactCommand
{
    public static Command Create(AppRunner app)
    {
        var comment = new Argument<string>("COMMENT") { Description = "The number on its card, or its link." };
        var tenant =
            new Option<string>("--tenant") { Description = "The tenant's slug.", HelpName = "SLUG", Required = true };
        var reason = new Option<string>("--reason")
        {
            Description = "Why. Everybody who sees the comment reads this in place of its text.",
            HelpName = "TEXT",
            Required = true,
        };
        var command =
            new Command("redact", "Erase every version of one comment's text, for good.") { comment, tenant, reason };
        command.SetAction((parsed, cancellationToken) => app.RunInTenantAsync(
            parsed.GetRequiredValue(tenant),
            async services =>
            {
                var id = IdIn(parsed.GetRequiredValue(comment));
                try
                {
                    var head = await services.GetRequiredService<Discussions>()
                        .RedactAsync(id, parsed.GetRequiredValue(reason), actorId: null, cancellationToken);
                    Console.WriteLine($"The text of comment {id} is erased. Keep the log's new head: {head}");
                }
                catch (Exception failure) when (failure is CommentRefusedException or IOException)
                {
                    throw new CommandFailedException(failure.Message);
                }

                await Console.Error.WriteLineAsync(
                    "It remains in backups, exports and mail made before now, and in any comment that quotes it. "
                    + "If it was a password or a key, change that.");
            },
            cancellationToken));
        return command;
    }

    // A page's address can end in the number of a record, which must not be taken for a comment's.
    private static long IdIn(string given) =>
        Reference().Match(given) is { Success: true } match && long.TryParse(match.Groups[1].Value, out var id)
            ? id
            : throw new CommandFailedException($"\"{given}\" is not a comment. Give the number on its card, or its link.");

    [GeneratedRegex(@"(?:^#?|/comments/|#comment-)([0-9]+)\z")]
    private static partial Regex Reference();
}
