using System.IO.Compression;
using Grc.Web.Import;
using Grc.Web.Import.Reading;
using static Grc.Web.Tests.Import.Samples;

namespace Grc.Web.Tests.Import;

public class LimitTests
{
    [Fact]
    public async Task A_file_past_50_MB_is_refused()
    {
        using var stream = new MemoryStream(new byte[ImportLimits.FileBytes + 1]);

        var refusal = await Assert.ThrowsAsync<ImportException>(() => LibraryFile.ReadAllAsync(stream, default));

        Assert.Contains("50 MB", refusal.Message);
    }

    [Fact]
    public void A_workbook_that_unpacks_past_250_MB_is_refused()
    {
        using var stream = new MemoryStream();
        using (var zip = new ZipArchive(stream, ZipArchiveMode.Create))
        {
            using var entry = zip.CreateEntry("xl/worksheets/sheet1.xml", CompressionLevel.Fastest).Open();
            var megabyte = new byte[1024 * 1024];
            for (var written = 0; written <= 250; written++)
            {
                entry.Write(megabyte);
            }
        }

        Assert.Contains("250 MB", Refusal(() => Read(stream.ToArray(), "sample.xlsx")));
    }

    [Fact]
    public void One_long_text_shared_by_many_cells_counts_each_time()
    {
        var text = new string('x', 32_000);
        var content = Workbook(
            book => book.AddRows("Rules", [.. Enumerable.Range(1, 4200).Select(id => new object[] { id, text })]));

        Assert.Contains("250 MB", Refusal(() => Read(content, "sample.xlsx")));
    }

    [Fact]
    public void Fifty_thousand_requirements_are_read_and_one_more_is_refused()
    {
        var csv = "Id,Title\n" + string.Concat(Enumerable.Range(1, 50_000).Select(id => $"R{id},a\n"));

        Assert.Equal(50_000, Csv(csv).Requirements.Count);
        Assert.Contains("more than 50,000 requirements", Refusal(() => Csv(csv + "last,a")));
    }

    [Fact]
    public void Thirty_two_levels_are_read_and_one_more_is_refused()
    {
        static string Chain(int levels) =>
            "Id,Parent\nR1,\n" + string.Concat(Enumerable.Range(2, levels - 1).Select(id => $"R{id},R{id - 1}\n"));
        static string Nested(int levels) => "{\"catalog\": {"
            + string.Concat(Enumerable.Range(1, levels).Select(id => $"\"controls\": [{{\"id\": \"R{id}\", "))
            + "\"title\": \"Last\"" + string.Concat(Enumerable.Repeat("}]", levels)) + "}}";

        Assert.Equal(31, Csv(Chain(32)).Get("R32").Depth);
        Assert.Equal(31, Json(Nested(32)).Get("R32").Depth);
        Assert.Equal(
            "Row 34, column B (\"Parent\"): \"R33\" is too deep: the limit is 32 levels.", Refusal(() =>
                Csv(Chain(20_000))));
        Assert.Contains("32 levels", Refusal(() => Json(Nested(33))));
        Assert.Contains("nested too deep", Refusal(() => Json(Nested(20_000))));
    }

    [Fact]
    public void YAML_and_XML_are_held_to_the_same_limits()
    {
        static string Times(int count, string text) => string.Concat(Enumerable.Repeat(text, count));
        var aliases = string.Concat(
            Enumerable.Range(1, 12).Select(line => $"  a{line}: &a{line} [{Times(10, $"*a{line - 1}, ")}]\n"));

        Assert.Contains("aliases stand for more than 50 MB", Refusal(() => Json($"catalog:\n  a0: &a0 text\n{aliases}")));
        Assert.Contains("nested too deep", Refusal(() => Json($"catalog:\n  groups: {Times(20_000, "[")}")));
        Assert.Contains("nested too deep", Refusal(() => Json($"<catalog>{Times(20_000, "<group>")}")));
        Assert.Contains("more than 50,000", Refusal(() => Json($"<catalog>{Times(50_001, "<control/>")}</catalog>")));
    }

    [Fact]
    public void An_id_or_title_that_is_too_long_is_refused_rather_than_cut()
    {
        var message = Refusal(() => Csv($"Id,Title\n{new string('1', 201)},a\n2,{new string('x', 1001)}"));

        Assert.Matches("Row 2, column A.*longer than 200", message);
        Assert.Matches("Row 3, column B.*longer than 1,000", message);
    }

    [Fact]
    public void A_long_list_of_problems_ends_with_a_count() =>
        Assert.EndsWith(
            "\nAnd 79 more.", Refusal(() => Csv("Id,Title\n" + string.Concat(Enumerable.Repeat("A,a\n", 100)))));
}
