using Grc.Web.Import;

namespace Grc.Web.Tests.Import;

internal enum Shape
{
    GroupColumn, MergedGroupColumn, GroupIdAndName, HeadingRows, TreeInIds, ParentColumn, DepthColumn, DepthWithoutIds,
    SheetPerGroup, StatementRows, MergedStatementRows, IdInText, SectionAndItemIds,
}

internal sealed record Rule(string Id, string Title, string[] Sentences)
{
    public string Text => string.Join(' ', Sentences);
}

internal sealed record Chapter(string Id, string Name, Rule[] Rules);

/// <summary>A known tree, written as one of the many ways in which people lay out a sheet.</summary>
internal sealed class Layout
{
    private static readonly string[][] Languages =
    [
        ["Domain", "Domain ID", "ID", "Title", "Description", "Parent", "Depth"],
        ["ACF Family", "ACF Family #", "ACF #", "ACF Control", "Acme (ACF) Control Description", "Parent ID", "Indent"],
        ["Bereich", "Bereich-Nr.", "Kontroll-ID", "Kontrollname", "Beschreibung", "Übergeordnet", "Tiefe"],
        ["chapter_name", "chapter_id", "req_id", "req_name", "req_text", "parent_id", "depth"],
        ["Osa-alue", "Osan tunnus", "Tunnus", "Otsikko", "Vaatimus", "Ylempi", "Depth"],
        ["الفصل", "رمز الفصل", "الرمز", "الضابط", "المتطلب", "الأصل", "Depth"],
    ];

    private static readonly string[] Words =
        ["visitor", "badge", "door", "locker", "yearly", "shred", "escort", "gate", "paper", "drawer", "alarm", "camera"];

    private readonly Random _random;
    private readonly string[] _headings;

    public Layout(int seed)
    {
        _random = new(seed);
        Shape = Enum.GetValues<Shape>()[seed % Enum.GetValues<Shape>().Length];
        _headings = Languages[_random.Next(Languages.Length)];
        var style = _random.Next(3);
        Chapters = [.. Enumerable.Range(1, _random.Next(2, 5)).Select(chapter =>
        {
            var id = new[] { $"{chapter}", $"A.{chapter}", $"P{(char)('A' + chapter)}" }[style];
            return new Chapter(
                id, Phrase(2) + $" zone {Words[chapter]}", [.. Enumerable.Range(1, _random.Next(3, 12)).Select(rule =>
                new Rule($"{id}{(style == 2 ? '-' : '.')}{rule}", Phrase(4), [Phrase(9) + ".", Phrase(7) + "."]))]);
        })];
    }

    public Shape Shape { get; }

    public Chapter[] Chapters { get; }

    public string Shown { get; private set; } = "";

    public (string Name, byte[] Content) Write()
    {
        var (mapping, owner, banner, footer) = (Toss(), Toss(), Toss(), Toss());
        var mappingAt = _random.Next(2, 4);
        List<string[]> Sheet(Chapter[] chapters)
        {
            var rows = chapters.SelectMany(Rows).Prepend(Headings()).Select((row, index) =>
            {
                var (cells, isRule) = (row.ToList(), row[^1] != "");
                string Extra(string heading, string value) => index == 0 ? heading : isRule ? value : "";
                cells.InsertRange(Math.Min(mappingAt, cells.Count), mapping
                    ? [Extra("Other Standard v2", $"{index}.1 - {Phrase(9)}\n{index}.2 - {Phrase(9)}")]
                    : []);
                return (string[])[.. cells, .. owner ? new[] { Extra("Owner", Phrase(1)) } : []];
            });
            string[][] above = banner ? [["Made-up rules"], [""]] : [], below = footer ? [[""], ["© Nobody. Made up."]] : [];
            return [.. above, .. rows, .. below];
        }

        var sheets = (Shape == Shape.SheetPerGroup
            ? Chapters.Select(one => (one.Name, Rows: Sheet([one])))
            : [("Rules", Sheet(Chapters))]).ToList();
        Shown = string.Join('\n', sheets.SelectMany(sheet => sheet.Rows)
            .Select(row => string.Join(';', row.Select(cell => cell.Contains('\n') ? $"\"{cell}\"" : cell))));
        return sheets.Count == 1 && _random.Next(8) > 0
            ? ("rules.csv", System.Text.Encoding.UTF8.GetBytes(Shown))
            : ("rules.xlsx", Samples.Workbook(book =>
            {
                book.AddRows("Read me", ["Made up for a test."], ["Version", "2"]);
                sheets.ForEach(
                    sheet => book.AddRows(sheet.Name[^Math.Min(sheet.Name.Length, 31)..].Trim(), [.. sheet.Rows]));
                book.AddRows("Summary", [["Domain", "Count"], .. Chapters.Select(
                    one => new object[] { one.Name, one.Rules.Length })]);
            }));
    }

    /// <summary>What was written, or else the first thing that came back otherwise.</summary>
    public void AssertReadBack(ImportedLibrary library)
    {
        var expected = Chapters.SelectMany(chapter => chapter.Rules, (chapter, rule) => (
            Shape == Shape.DepthWithoutIds ? "R-" : rule.Id,
            Shape == Shape.IdInText ? "" : rule.Title,
            rule.Text,
            chapter.Name[^12..]));
        var read = library.Requirements.Where(item => item.Parent is not null).Select(item => (
            Shape == Shape.DepthWithoutIds ? item.Id[..2] : item.Id,
            item.Title,
            item.Description.Replace("\nb ", " ").Replace('\n', ' ')[(Shape == Shape.StatementRows ? 2 : 0)..],
            library.Get(item.Parent!).Title.PadLeft(12)[^12..]));

        Assert.Equal(expected, read);
        Assert.Equal(Chapters.Length, library.Requirements.Count(item => item.Parent is null));
        Assert.Empty(library.Doubts);
    }

    private string[] Headings() =>
        _headings is [var group, var groupId, var id, var title, var text, var parent, var depth]
        ? Shape switch
        {
            Shape.GroupIdAndName => [groupId, group, id, title, text],
            Shape.HeadingRows or Shape.TreeInIds or Shape.SheetPerGroup => [id, title, text],
            Shape.ParentColumn => [id, parent, title, text],
            Shape.DepthColumn or Shape.DepthWithoutIds => [depth, id, title, text],
            Shape.StatementRows => [group, id, title, "Pt", text],
            Shape.IdInText => [group, text],
            Shape.SectionAndItemIds => [groupId, id, title, text],
            _ => [group, id, title, text],
        }
        : [];

    private IEnumerable<string[]> Rows(Chapter chapter)
    {
        string[][] own = Shape switch
        {
            Shape.HeadingRows => [[chapter.Name, "", ""]],
            Shape.TreeInIds => [[chapter.Id, chapter.Name, ""]],
            Shape.ParentColumn or Shape.SectionAndItemIds => [[chapter.Id, "", chapter.Name, ""]],
            Shape.DepthColumn => [["1", "", chapter.Name, ""]],
            Shape.DepthWithoutIds => [["1", chapter.Id, chapter.Name, ""]],
            _ => [],
        };
        return own.Concat(chapter.Rules.SelectMany((rule, index) => (string[][])(Shape switch
        {
            Shape.GroupColumn => [[chapter.Name, rule.Id, rule.Title, rule.Text]],
            Shape.MergedGroupColumn => [[index == 0 ? chapter.Name : "", rule.Id, rule.Title, rule.Text]],
            Shape.GroupIdAndName => [[chapter.Id, chapter.Name, rule.Id, rule.Title, rule.Text]],
            Shape.ParentColumn => [[rule.Id, chapter.Id, rule.Title, rule.Text]],
            Shape.DepthColumn => [["2", rule.Id, rule.Title, rule.Text]],
            Shape.DepthWithoutIds => [["2", "", rule.Title, rule.Text]],
            Shape.StatementRows =>
                [[chapter.Name, rule.Id, rule.Title, "a", rule.Sentences[0]], [chapter.Name, rule.Id, rule.Title, "b", rule.Sentences[1]]],
            Shape.MergedStatementRows =>
                [[index == 0 ? chapter.Name : "", rule.Id, rule.Title, rule.Sentences[0]], ["", "", "", rule.Sentences[1]]],
            Shape.IdInText => [[chapter.Name, $"{rule.Id}: {rule.Text}"]],
            Shape.SectionAndItemIds => [[chapter.Id, rule.Id, rule.Title, rule.Text]],
            _ => [[rule.Id, rule.Title, rule.Text]],
        })));
    }

    private bool Toss() => _random.Next(2) == 0;

    private string Phrase(int words) => string.Join(' ', _random.GetItems(Words, words)) is var text
        ? char.ToUpperInvariant(text[0]) + text[1..]
        : "";
}
