using System.Text.Encodings.Web;
using Comments.Core;
using Microsoft.AspNetCore.Html;

namespace Comments.Threads;

/// <summary>
/// A comment's text as HTML: every character encoded, with links and search hits marked, and each mention as the name.
/// </summary>
internal sealed class BodyMarkup(string body, string? mentionedHandles, string[] terms, Authors? people = null)
    : IHtmlContent
{
    public static IEnumerable<string> HandlesIn(string? mentionedHandles) => mentionedHandles?.Split(' ') ?? [];

    /// <summary>The same names in plain text, for an excerpt.</summary>
    public static string WithNames(string text, string? mentionedHandles, Authors people)
    {
        var handles = HandlesIn(mentionedHandles).ToHashSet();
        return TokensIn(text, handles, people).Reverse().Aggregate(text, (named, token) =>
            token.Handle is { } handle && handles.Contains(handle) && people.WithHandle(handle) is { } who
                ? $"{named[..token.Start]}@{who.DistinctName}{named[token.End..]}"
                : named);
    }

    public void WriteTo(TextWriter writer, HtmlEncoder encoder)
    {
        if (terms is [] && !BodyTokens.MayBeIn(body))
        {
            encoder.Encode(writer, body);
            return;
        }

        var (inHit, handles, position) = (Hits(), HandlesIn(mentionedHandles).ToHashSet(), 0);
        foreach (var token in TokensIn(body, handles, people))
        {
            var typed = body[token.Start..token.End];
            if (token.Handle is null)
            {
                WriteUpTo(token.Start);
                var address = encoder.Encode(typed[0] is 'w' or 'W' ? $"https://{typed}" : typed);
                writer.Write($"""<a href="{address}" rel="nofollow noopener noreferrer" target="_blank">""");
                WriteUpTo(token.End);
                writer.Write("</a>");
            }
            else if (handles.Contains(token.Handle))
            {
                // The title is also what the editor puts back.
                WriteUpTo(token.Start);
                var name = people?.WithHandle(token.Handle) is { } who ? $"@{who.DistinctName}" : typed;
                var isHit = inHit.AsSpan(token.Start..token.End).Contains(true)
                    || (terms is not [] && terms.Any(Searching.Fold(name).Contains));
                var shown = isHit ? $"<mark>{encoder.Encode(name)}</mark>" : encoder.Encode(name);
                writer.Write($"""<span class="cm-mention" title="{encoder.Encode(typed)}">{shown}</span>""");
                position = token.End;
            }
        }

        WriteUpTo(body.Length);

        void WriteUpTo(int end)
        {
            while (position < end)
            {
                var hit = inHit[position];
                var runEnd = Array.IndexOf(inHit, !hit, position, end - position) is >= 0 and var change ? change : end;
                writer.Write(hit ? "<mark>" : "");
                encoder.Encode(writer, body, position, runEnd - position);
                writer.Write(hit ? "</mark>" : "");
                position = runEnd;
            }
        }
    }

    /// <summary>A mentioned person's name that is typed in full is one token, with their handle.</summary>
    private static IEnumerable<BodyToken> TokensIn(string text, HashSet<string> handles, Authors? people)
    {
        var names = new FullNames(handles.Select(handle => people?.WithHandle(handle)).OfType<Author>());
        var end = 0;
        foreach (var token in BodyTokens.In(text).Where(token => token.Start >= end))
        {
            var read = token.Handle is not null && names.At(text, token) is { People: [var who] } name
                ? new(token.Start, name.End, who.Handle!.ToLowerInvariant())
                : token.Among(handles);
            end = read.End;
            yield return read;
        }
    }

    private bool[] Hits()
    {
        var (inHit, origins) = (new bool[body.Length], new List<Range>());
        var folded = terms is [] ? "" : Searching.Fold(body, origins);
        foreach (var term in terms)
        {
            for (var at = 0; (at = folded.IndexOf(term, at, StringComparison.Ordinal)) >= 0; at += term.Length)
            {
                inHit.AsSpan(origins[at].Start..origins[at + term.Length - 1].End).Fill(true);
            }
        }

        return inHit;
    }
}
