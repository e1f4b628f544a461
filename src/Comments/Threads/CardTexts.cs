using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Encodings.Web;
using Comments.Core;

namespace Comments.Threads;

/// <summary>
/// Bounds the text that a page or an export holds at once. The longest are cut first, so that one person's long texts never
/// shorten everybody's ordinary ones.
/// </summary>
internal sealed class CardTexts(CommentTables tables, Authors authors)
{
    /// <summary>What the query for cards reads of each text. Few are longer, so most pages need no second query.</summary>
    public const int ReadAtFirst = 8000;

    /// <summary>What is left of a text that is cut.</summary>
    private const int Beginning = 400;

    /// <summary>For the texts of a page that are longer than a beginning, as HTML.</summary>
    private const int MostBytesOnPage = 1_250_000;

    /// <summary>Reads cards, cutting the longest as it goes so that the others stay within a batch's size.</summary>
    public static async Task<List<Card>> ReadAsync(IAsyncEnumerable<Card> query, CancellationToken cancellationToken)
    {
        var (cards, longestFirst, kept) = (new List<Card>(), new PriorityQueue<Card, (int, long)>(), 0L);
        await foreach (var card in query.WithCancellation(cancellationToken))
        {
            // SQL Server leaves trailing spaces out of a length.
            (card.Length, card.IsCut) = (Math.Max(card.Length, card.Body.Length), card.Body.Length >= ReadAtFirst);
            cards.Add(card);
            if (card.Length > Beginning)
            {
                longestFirst.Enqueue(card, (-card.Length, -card.Id));
                kept += card.Length;
            }

            while (kept > Batches.MostCharacters)
            {
                var longest = longestFirst.Dequeue();
                kept -= longest.Length;
                Cut(longest);
            }
        }

        return cards;
    }

    /// <summary>Completes as many texts as a page has room for, and leaves the beginnings of the rest.</summary>
    public async Task FitPageAsync(
        List<CommentThread> threads, string[] terms, HtmlEncoder encoder, CancellationToken cancellationToken)
    {
        var candidates = threads.SelectMany(thread => thread.Cards)
            .Where(card => card.Length > Beginning && (!card.IsCut || card.Body.Length > Beginning))
            .OrderBy(card => (card.Length, card.Id))
            .ToList();
        var (whole, bytes) = (await WholeAsync(candidates, cancellationToken), 0L);
        foreach (var card in candidates)
        {
            (card.Body, card.IsCut) = whole.TryGetValue(card.Id, out var text) ? (text, false) : (card.Body, card.IsCut);

            // Escapes, links and marks can make a text twenty times its size.
            bytes += bytes > MostBytesOnPage ? 0 : SizeOf(new(card.Body, card.MentionedHandles, terms, authors), encoder);
            if (bytes > MostBytesOnPage || card.IsCut)
            {
                Cut(card);
            }
        }
    }

    /// <summary>Each card with its whole text, a batch at a time.</summary>
    public async IAsyncEnumerable<(Card Card, string Text)> EachWholeAsync(
        IEnumerable<Card> cards, [EnumeratorCancellation] CancellationToken cancellationToken = default)
    {
        foreach (var batch in cards.ChunkByWeight(card => card.IsCut ? card.Length : 0, Batches.MostCharacters))
        {
            var whole = await WholeAsync(batch, cancellationToken);
            foreach (var card in batch)
            {
                yield return (card, card.IsCut ? whole.GetValueOrDefault(card.Id) ?? throw Missing(card) : card.Body);
            }
        }
    }

    public async Task CompleteAsync(IEnumerable<CommentThread> threads, CancellationToken cancellationToken)
    {
        await foreach (var (card, text) in EachWholeAsync(threads.SelectMany(thread => thread.Cards), cancellationToken))
        {
            (card.Body, card.IsCut) = (text, false);
        }
    }

    private static InvalidOperationException Missing(Card card) =>
        new($"Version {card.Version} of comment {card.Id} is missing from the database. Verify the log.");

    private static void Cut(Card card)
    {
        var end = 0;
        while (end < card.Body.Length
            && end + StringInfo.GetNextTextElementLength(card.Body, end) is var next and <= Beginning)
        {
            end = next;
        }

        (card.Body, card.IsCut) = (card.Body[..end], true);
    }

    private static int SizeOf(BodyMarkup markup, HtmlEncoder encoder)
    {
        using var html = new StringWriter(CultureInfo.InvariantCulture);
        markup.WriteTo(html, encoder);
        return Encoding.UTF8.GetByteCount(html.ToString());
    }

    // By version, so that the text is the card's own after an edit meanwhile, and in an export of the past.
    private async Task<Dictionary<long, string>> WholeAsync(List<Card> cards, CancellationToken cancellationToken)
    {
        Dictionary<long, string> texts = [];
        foreach (var ofVersion in cards.Where(card => card.IsCut).GroupBy(card => card.Version, card => card.Id))
        {
            var (number, ids) = (ofVersion.Key, ofVersion.ToList());
            var found = await tables.Versions
                .Where(version => version.Version == number && EF.Parameter(ids).Contains(version.CommentId))
                .Select(version => new { version.CommentId, version.Body })
                .ToListAsync(cancellationToken);
            found.ForEach(version => texts[version.CommentId] = version.Body);
        }

        return texts;
    }
}
