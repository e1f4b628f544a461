using System.Globalization;
using System.Text.Encodings.Web;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using Comments.History;

namespace Comments.Tests;

public class DiffTests
{
    private static readonly string[] Pieces =
    [
        "the", "a", "Key", "7", " ", " ", " ", "\n", ".", "<b>", "&amp;", "e\u0301", "\u0301", "😀", "👩", "\u200D", "👧", "🏽", "🇩", "🇪",
        "❤\uFE0F", "1\uFE0F\u20E3", "ℹ", "密", "码", "ปี", "น", "\u0E33", "कु", "\u1100", "\u1161", "\u0600", "𠮷",
    ];

    [Fact]
    public void The_page_holds_both_texts_whole_and_no_mark_or_fold_splits_a_grapheme()
    {
        var random = new Random(1);
        for (var round = 0; round < 300; round++)
        {
            var pieces = random.GetItems(Pieces, random.Next(round % 10 == 0 ? 8000 : 400));
            var oneIn = random.GetItems([1, 5, 100, 1000], 1)[0];
            var before = string.Concat(pieces);
            var after = string.Concat(
                pieces.SelectMany(piece => random.Next(oneIn) == 0 ? random.GetItems(Pieces, random.Next(3)) : [piece]));

            var page = Draw(new(before, after));

            AssertHolds(before, page, "INS");
            AssertHolds(after, page, "DEL");
            Assert.Empty(page.QuerySelectorAll(":not(ins, del, details, summary)"));
        }
    }

    [Theory]
    [InlineData("word{0} ", 1400)]
    [InlineData("word{0} ", 11_000)]
    [InlineData("Control {0}. The owner reviews who has access, and records the result.\n", 1400)]
    [InlineData("All work and no play. ", 4500)]
    [InlineData("密码每{0}天更换", 9000)]
    public void Every_small_edit_in_a_long_text_is_shown_and_the_rest_is_folded(string pattern, int count)
    {
        var parts = Enumerable.Range(0, count).Select(number => string.Format(CultureInfo.InvariantCulture, pattern, number)).ToList();
        string Text(string word) => string.Concat(parts.Select((part, index) => index % (count / 20) == 3 ? $"{part}({word})" : part));

        foreach (var isBrief in new[] { false, true })
        {
            var page = Draw(new(Text("old"), Text("newer")) { IsBrief = isBrief });

            Assert.Equal(Enumerable.Repeat("old", 20), page.QuerySelectorAll("del").Select(mark => mark.TextContent));
            Assert.Equal(Enumerable.Repeat("newer", 20), page.QuerySelectorAll("ins").Select(mark => mark.TextContent));
            Assert.InRange(page.ChildNodes.OfType<IText>().Sum(text => text.Length), 1000, 4000);
        }
    }

    [Fact]
    public void A_long_insertion_does_not_misalign_paragraphs_that_look_alike()
    {
        var text = string.Concat(Enumerable.Range(0, 1000).Select(number => $"Control {number}. The owner reviews who has access.\n"));
        var preface = string.Concat(Enumerable.Repeat("Preface\n", 2000));

        var page = Draw(new($"{text}Old", $"{preface}{text}New"));

        Assert.Equal([preface, "Old", "New"], page.QuerySelectorAll("del, ins").Select(mark => mark.TextContent));
    }

    [Theory]
    [InlineData("a b c d e f ", "u v w x y z ")]
    [InlineData("a b ", "a b ")]
    [InlineData("密码", "密码")]
    [InlineData("x", "y")]
    [InlineData("\u0301", "\u0302")]
    public void A_rewrite_is_whole_on_its_page_and_short_in_the_log_which_says_so(string oldLetters, string newLetters)
    {
        var random = new Random(1);
        var (before, after) = (random.GetString(oldLetters, 100_000), random.GetString(newLetters, 100_000));

        var (page, line) = (Draw(new(before, after)), Draw(new(before, after) { IsBrief = true }));

        AssertHolds(before, page, "INS");
        AssertHolds(after, page, "DEL");
        Assert.InRange(page.InnerHtml.Length, 1, 500_000);
        Assert.InRange(line.TextContent.Length, 1, 15_000);
        Assert.Contains("not shown here", line.TextContent);
    }

    [Fact]
    public void The_log_counts_the_changes_that_it_has_no_room_for()
    {
        static string Text(string word) => string.Concat(Enumerable.Range(0, 2000).Select(number => $"Rule {number} is {word}.\n"));

        var line = Draw(new(Text("old"), Text("new")) { IsBrief = true });

        var shown = line.QuerySelectorAll("ins").Length;
        Assert.InRange(shown, 100, 1000);
        Assert.Equal(FormattableString.Invariant($"{2000 - shown:N0} more changes not shown here"), line.LastChild!.TextContent);
    }

    private static void AssertHolds(string text, IElement page, string otherTag)
    {
        var parts = page.Descendants<IText>().Where(part => part.ParentElement!.TagName is var tag && tag != otherTag && tag != "SUMMARY")
            .Select(part => part.Data).ToList();
        var (graphemes, offset) = (StringInfo.ParseCombiningCharacters(text).Append(text.Length).ToHashSet(), 0);
        Assert.Equal(text, string.Concat(parts));
        Assert.All(parts, part => Assert.Contains(offset += part.Length, graphemes));
    }

    private static IElement Draw(DiffMarkup diff)
    {
        using var html = new StringWriter();
        diff.WriteTo(html, HtmlEncoder.Default);
        return new HtmlParser().ParseDocument($"<div>{html}</div>").QuerySelector("div")!;
    }
}
