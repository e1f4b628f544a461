namespace Grc.Web.Tests.Release;

public sealed class ReleasedDataTests100() : ReleasedDataTests("1.0.0")
{
    protected override long NextCommentId => 22;

    protected override string[] NewEvents =>
        ["log_starting_state", "log_export", "log_export", "log_export", "log_export", "comment_created"];

    // The release had a line for each notification: four on thread 11, and nine unread on the first.
    private protected override async Task ReadStateIsAsItWasAsync(Person noa)
    {
        var released = Released.Read("inbox.txt").TrimEnd().Split('\n');
        var inbox = await noa.PageAsync($"{Acme}/inbox");

        Assert.Equal(
            [released[0].Replace("/21 ", "/11 "), released[4].Replace("/10 ", "/2 ")],
            inbox.QuerySelectorAll(".cm-unread p:first-child > a")
                .Select(link => $"unread {link.GetAttribute("href")} {link.TextContent}"));
        Assert.Equal(["4 new", "9 new"], inbox.Texts(".cm-lines .cm-count"));
        Assert.Empty((await noa.PageAsync($"{Acme}/comments?status=all&unread=true")).QuerySelectorAll(".cm-thread"));
    }
}
