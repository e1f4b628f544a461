using System.Text.Encodings.Web;
using AngleSharp.Html.Parser;
using Comments.Core;
using Comments.Threads;
using CsCheck;
using Shared;

namespace Comments.Tests;

public class TextTests
{
    private static readonly Gen<string> Awkward = Gen.OneOf(
        "a", "É", "e\u0301", "ß", "İ", "😀", " ", "\n", "\r", "\0", "\u0085", "\ud83d", "\uffff", "<b>", "&amp;", "\"",
        "'",
        "@", "@bob", ".", "(", ")",
        "http://", "https://x.test/?a=1&b=\"", "javascript:").Array[0, 14].Select(pieces => string.Concat(pieces));

    [Theory]
    [InlineData("Cher", "CH")]
    [InlineData("X", "X")]
    [InlineData(" Anne-Marie de la Tour ", "AT")]
    [InlineData("अनिल कुमार", "अकु")]
    [InlineData("𠮷田 明", "𠮷明")]
    [InlineData("👩‍👩‍👧 e\u0301mile", "👩‍👩‍👧E\u0301")]
    [InlineData("", "?")]
    public void Initials_are_whole_graphemes(string name, string initials) =>
        Assert.Equal(initials, new Author(new("1", name)).Initials);

    [Fact]
    public void An_avatars_colour_depends_on_the_id_alone_and_is_the_same_in_every_process() =>
        Assert.Equal(
            ["cm-c4", "cm-c4", "cm-c1"],
            new CommentPerson[] { new("1", "A"), new("1", "B"), new("2", "A") }.Select(person =>
                new Author(person).ColourClass));

    [Theory]
    [InlineData("@bob, @Ann.Lee. (@zoë_2) @a-b-", "@bob @Ann.Lee @zoë_2 @a-b")]
    [InlineData("@a1234567890123456789012345678901234567890123456789012345678901234", "")]
    [InlineData("bob@example.test @bob@example.test ops@analyst @analyst/charts example.org/@bob a.test/x/@bob", "")]
    [InlineData("@auditor/@analyst @a.b/@c Hmm...@d -@e (@f) «@g»", "@auditor @analyst @a.b @c @d @e @f @g")]
    [InlineData("请@analyst 确认 ＠bob、﹫ann กับ@cy", "@analyst ＠bob ﹫ann @cy")]
    [InlineData("«https://a.test/x» 见https://a.test/x。然后 “https://a.test/x”، https://a.test/x؟", "https://a.test/x https://a.test/x https://a.test/x https://a.test/x")]
    [InlineData("https://a.test/d?id={1A2B} [https://a.test/a[0]] (www.example.org). awww.no.pe", "https://a.test/d?id={1A2B} https://a.test/a[0] www.example.org")]
    [InlineData("**https://a.test/Zoë–東京** https://a.test/x👍 https://a.test/(", "https://a.test/Zoë–東京 https://a.test/x https://a.test/")]
    [InlineData("See (https://a.test/b_(c)), HTTP://d.test/@e! or ftp://f http://.", "https://a.test/b_(c) HTTP://d.test/@e")]
    [InlineData("https://a.test/ジョン・スミス https://a.test/L’Oréal’ ‘https://a.test/Col·legi’の", "https://a.test/ジョン・スミス https://a.test/L’Oréal https://a.test/Col·legi")]
    [InlineData("（https://a.test/東京（曖昧））。https://a.test/x，好 https://a.test/x—so", "https://a.test/東京（曖昧） https://a.test/x https://a.test/x")]
    [InlineData("www.example.orgをご覧 https://例え.テスト/a http://me:pw@[::1]:80/x http://wiki:8080.", "www.example.org https://例え.テスト/a http://me:pw@[::1]:80/x http://wiki:8080")]
    [InlineData("www.a.test,@bob https://a.test/x;@cy https://a.test/请@di", "www.a.test @bob https://a.test/x @cy https://a.test/请 @di")]
    [InlineData("请@bob和@cy确认 @diさん@edさん @fay请看A/B测试 @gus@hal", "@bob @cy @di @ed @fay @gus @hal")]
    [InlineData("www.a.test's https://a.test/x,https://a.test/y", "www.a.test https://a.test/x https://a.test/y")]
    [InlineData("@bob...please @cy--now @di请看https://a.test/x", "@bob @cy @di https://a.test/x")]
    [InlineData("_@bob_ __ask @cy__ ops_@example.test @di_@example.test", "@bob @cy")]
    [InlineData("@\u2068bob\u2069 @\u200Bcy", "@\u2068bob @\u200Bcy")]
    [InlineData("https://a.test/نرم\u200Cافزار https://a.test/x\u200D.", "https://a.test/نرم\u200Cافزار https://a.test/x")]
    public void Addresses_and_mentions_end_where_a_reader_would_end_them(string body, string tokens) =>
        Assert.Equal(
            tokens, string.Join(' ', BodyTokens.In(body).Select(token => body[token.Start..token.Among([]).End])));

    [Fact]
    public void Any_text_under_any_search_reads_back_from_its_markup_and_links_only_to_the_web()
    {
        foreach (var (body, sought) in RandomPairs())
        {
            var search = sought.Length > 0 ? sought[..(char.IsHighSurrogate(sought[0]) ? 2 : 1)] : null;
            using var html = new StringWriter();

            new BodyMarkup(body, "bob", Searching.Terms(search)).WriteTo(html, HtmlEncoder.Default);

            var element = new HtmlParser().ParseDocument($"<div>{html}</div>").QuerySelector("div")!;
            Assert.Equal(body, element.TextContent);
            Assert.Empty(element.QuerySelectorAll(":not(a[href^='http'], mark, .cm-mention)"));
        }
    }

    [Theory]
    [InlineData("auditor's", "auditor’s")]
    [InlineData("\"ISO 27001\"", "ISO\u00A0\n27001")]
    [InlineData("iptal", "İptal")]
    [InlineData("ILIK", "ılık")]
    [InlineData("o'zbek", "oʻzbek")]
    [InlineData("كيف", "کیف")]
    [InlineData("gudrun", "Gu\u3164ð\u180Brún")]
    [InlineData("MASSNAHME", "Maßnahme")]
    [InlineData("resume", "re\u0301sumé")]
    [InlineData("ac-2", "ＡＣ‑２")]
    [InlineData("file", "ﬁ\u00ADl\u200Be")]
    [InlineData("lodz", "Łódź")]
    [InlineData("كتب 3", "كَتَب ٣")]
    [InlineData("ガイド", "ｶﾞｲﾄﾞ")]
    public void What_is_typed_finds_and_marks_what_was_pasted(string sought, string text)
    {
        using var html = new StringWriter();

        new BodyMarkup($"z {text} z", null, Searching.Terms(sought)).WriteTo(html, HtmlEncoder.Default);

        var marks = new HtmlParser().ParseDocument(html.ToString()).QuerySelectorAll("mark");
        Assert.Equal(text, string.Join(' ', marks.Select(mark => mark.TextContent)));
    }

    [Theory]
    [InlineData("कल", "कुल")]
    [InlineData("かき", "がき")]
    [InlineData("가", "각")]
    public void A_mark_that_makes_another_word_still_counts(string sought, string text) =>
        Assert.DoesNotContain(Searching.Fold(sought), Searching.Fold(text));

    [Fact]
    public void An_excerpt_is_one_line_and_never_ends_in_half_a_character() =>
        Assert.Equal("a b 👩‍👩‍👧…", Excerpt.Of("a\n\n  b 👩‍👩‍👧 and more", 5));

    private static (string, string)[] RandomPairs() =>
        Gen.Select(Awkward, Awkward, (one, other) => (BodyText.Clean(one), BodyText.Clean(other))).Array[1500].Generate(
            new PCG(1, 1), null, out _);
}
