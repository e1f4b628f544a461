using System.CommandLine;
using Comments;
using Grc.Web.Commands;
using Grc.Web.Hosting;

namespace Grc.Web.Discussion;

internal static class VerifyCommand
{
    public static Command Create(AppRunner app)
    {
        var tenant =
            new Option<string>("--tenant") { Description = "The tenant's slug.", HelpName = "SLUG", Required = true };
        var head = new Option<string>("--head")
        {
            Description = "A head from an earlier export, which must still be in the log.",
            HelpName = "DIGEST",
        };
        var known = new Option<long?>("--known")
        {
            Description = "Pass over the entries up to this one that record a change made outside the app.",
            HelpName = "ENTRY",
        };
        var command = new Command("verify", "Check a tenant's log, and its comments, items and members against it.")
        {
            tenant, head, known,
        };
        command.SetAction((parsed, cancellationToken) => app.RunInTenantAsync(
            parsed.GetRequiredValue(tenant),
            async services =>
            {
                var result = await services.GetRequiredService<Discussions>()
                    .VerifyLogAsync(parsed.GetValue(head), cancellationToken);
                if (result.Problem is { } problem
                    && !(result.OnlyRecordsOutsideChanges && result.FailedEntry <= parsed.GetValue(known)))
                {
                    throw new CommandFailedException(result.OnlyRecordsOutsideChanges
                        ? $"{problem} The Log page shows what changed. Once that is explained, pass --known {result.FailedEntry}."
                        : problem);
                }

                Console.WriteLine($"The log is intact: {result.Entries} entries, head {result.Head}");
                if (result.EarlierHeadEntry is { } entry)
                {
                    Console.WriteLine(entry == 0
                        ? "The earlier head is all zeros. Every log starts from that, so it proves nothing."
                        : $"The earlier head is entry {entry}.");
                }

                if (result.LastErasedSinceEarlierHead is { } erased)
                {
                    Console.WriteLine($"The text of entry {erased} was erased later. So that head proves only the entries after {erased}. "
                        + "Check that you know of the redaction, and keep the new head.");
                }

                if (result.OnlyRecordsOutsideChanges)
                {
                    Console.WriteLine($"Known changes made outside the app are recorded up to entry {result.FailedEntry}.");
                }

                if (result.Redactions > 0)
                {
                    Console.WriteLine($"Comments whose text was erased: {result.Redactions}");
                }
            },
            cancellationToken));
        return command;
    }
}
