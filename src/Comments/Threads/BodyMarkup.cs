using System.Text.Encodings.Web;
using Comments.Core;
using Microsoft.AspNetCore.Html;

namespace Comments.Threads;

/// <summary>
/// A comment's text as HTML: every character encoded, with links, mentions and search hits marked around it.
/// </summary>
internal sealed class BodyMarkup(string body, string? mentionedHandles, string? search) : IHtmlContent
{
    public void WriteTo(TextWriter writer, HtmlEncoder encoder)
    {
        if (search is null && !BodyTokens.MayBeIn(body))
        {
            encoder.Encode(writer, body);
            return;
        }

        // Hits are found in composed text, which looks the same.
        var text = search is null ? body : body.Normalize();
        var inHit = Hits(text);
        var handles = mentionedHandles?.Split(' ') ?? [];
        var position = 0;
        foreach (var token in BodyTokens.In(text).Where(token => token.Handle is null || handles.Contains(token.Handle)))
        {
            WriteUpTo(token.Start);
            writer.Write(token.Handle is null
                ? $"""<a href="{encoder.Encode(text[token.Start..token.End])}" rel="nofollow noopener noreferrer" target="_blank">"""
                : """<span class="cm-mention">""");
            WriteUpTo(token.End);
            writer.Write(token.Handle is null ? "</a>" : "</span>");
        }

        WriteUpTo(text.Length);

        void WriteUpTo(int end)
        {
            while (position < end)
            {
                var hit = inHit[position];
                var runEnd = Array.IndexOf(inHit, !hit, position, end - position) is >= 0 and var change ? change : end;
                writer.Write(hit ? "<mark>" : "");
                encoder.Encode(writer, text, position, runEnd - position);
                writer.Write(hit ? "</mark>" : "");
                position = runEnd;
            }
        }
    }

    private bool[] Hits(string text)
    {
        var inHit = new bool[text.Length];
        if (search is not null)
        {
            var (folded, sought) = (Folding.Fold(text), Folding.Fold(search));
            for (var at = 0; (at = folded.IndexOf(sought, at, StringComparison.Ordinal)) >= 0; at += sought.Length)
            {
                Array.Fill(inHit, true, at, sought.Length);
            }
        }

        return inHit;
    }
}
