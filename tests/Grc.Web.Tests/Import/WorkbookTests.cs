using Grc.Web.Import;
using static Grc.Web.Tests.Import.Samples;

namespace Grc.Web.Tests.Import;

public class WorkbookTests
{
    [Fact]
    public void An_id_stored_as_a_number_reads_as_it_is_shown()
    {
        var content = Workbook(book =>
        {
            var sheet = book.AddRows("Rules", ["Id", "Title"], [1, "a"], [1.1, "b"], [1.1, "c"], [7, "d"], ["1.20", "e"]);
            sheet.Cell("A4").Style.NumberFormat.NumberFormatId = 2;
            sheet.Cell("A5").Style.NumberFormat.Format = "000";
        });

        Assert.Equal("1 1>1.1 1>1.10 1>1.20 007", Xlsx(content).Tree());
    }

    [Fact]
    public void Ids_that_the_spreadsheet_has_damaged_are_named_with_the_remedy()
    {
        var content = Workbook(book => book
            .AddRows("Rules", ["Id", "Title"], [1.1, "a"], [1.10, "b"], [new DateTime(2025, 2, 1), "c"], ["2", "d"])
            .Cell("B5").Value = ClosedXML.Excel.XLError.CellReference);

        var message = Refusal(() => Xlsx(content));

        Assert.Matches("Sheet \"Rules\", row 3, column A.*typed as 1.10.*format the column as text", message);
        Assert.Matches("row 4, column A.*the date \"2025-02-01", message);
        Assert.Matches("row 5, column B.*#REF!", message);
    }

    [Fact]
    public void A_formula_without_a_result_is_not_read_as_empty()
    {
        var content = Workbook(book => book.AddRows("Rules", ["Id", "Parent"], ["a"], ["b"]).Cell("B3").FormulaA1 = "A2");

        Assert.Contains("row 3, column B (\"Parent\"): the formula has no result", Refusal(() => Xlsx(content)));
    }

    [Fact]
    public void The_table_is_found_behind_a_notes_sheet_beneath_a_title_and_with_merged_groups()
    {
        var content = Workbook(book =>
        {
            book.AddRows("Read me", ["Made up for a test"], ["Version", "2"]);
            var sheet = book.AddRows(
                "Rules", ["Office rules"], [""], ["", "Family", "Id", "Title"], ["", "Doors", "D-1"],
                ["", "", "D-2", "b"]);
            sheet.Range("B4:B5").Merge();
            sheet.Cell("D4").GetRichText().AddText("Lock ").SetBold().AddText("up");
        });

        var library = Xlsx(content);

        Assert.Equal("D D>D-1 D>D-2", library.Tree());
        Assert.Equal("Lock up", library.Get("D-1").Title);
        Assert.Contains("Only the sheet \"Rules\" was read, not \"Read me\".", library.Notes);
    }

    [Fact]
    public void Of_two_sheets_with_the_same_ids_one_must_be_chosen()
    {
        var content = Workbook(book =>
        {
            book.AddRows("Old", ["Id", "Title"], ["A", "a"]);
            book.AddRows("New", ["Id", "Title"], ["A", "a"], ["B", "b"]);
        });

        Assert.Contains("\"Old\", \"New\". Choose the sheet", Refusal(() => Xlsx(content)));
        Assert.Equal("A B", Xlsx(content, new() { Sheet = ["new"] }).Tree());
        Assert.Contains("There is no sheet \"Next\"", Refusal(() => Xlsx(content, new() { Sheet = ["Next"] })));
    }

    [Fact]
    public void Sheets_that_each_count_from_one_are_asked_about_and_can_be_read_together()
    {
        var content = Workbook(book =>
        {
            book.AddRows("Doors", ["No", "Title"], ["1", "Lock"], ["2", "Bolt"]);
            book.AddRows("Keys", ["Title", "No"], ["Count", "1"], ["Mark", "2"]);
        });

        var library = Xlsx(content, new() { Sheet = ["Doors", "Keys"] });

        Assert.Equal(["--sheet NAME"], Assert.Throws<ImportException>(() => Xlsx(content)).Flags);
        Assert.Equal("Doors -Lock -Bolt Keys -Count -Mark", string.Join(' ', library.Requirements.Select(
            item => new string('-', item.Depth) + item.Title)));
    }

    [Theory]
    [InlineData("Retired rules", "Id", "K-")]
    [InlineData("Keys", "Id", null)]
    [InlineData("Keys", "K-0", "K-")]
    [InlineData("Keys", "Ref", "K-")]
    public void A_sheet_that_may_or_may_not_belong_is_asked_about(string name, string heading, string? prefix)
    {
        static object[][] Rows(string? prefix) => [.. Enumerable.Range(1, 5).Select(
            number => new object[] { prefix is null ? "" : prefix + number, $"Keep door number {number} locked." })];
        var content = Workbook(book =>
        {
            book.AddRows("Doors", [["Id", "Text"], .. Rows("D-")]);
            book.AddRows(name, [[heading, heading == "Ref" ? "Wording" : "Text"], .. Rows(prefix)]);
        });

        Assert.Contains("Several sheets", Refusal(() => Xlsx(content)));
        var both = Xlsx(content, new() { Sheet = ["Doors", name], WithoutId = WithoutId.MakeUp });
        Assert.Equal(2, both.Requirements.Count(item => item.Description == "Keep door number 5 locked."));
    }

    [Fact]
    public void A_damaged_or_old_workbook_is_refused_with_the_cause()
    {
        var content = Workbook(book => book.AddRows("Rules", ["Id"], ["A"]));

        Assert.Contains("damaged", Refusal(() => Xlsx(content[..(content.Length / 2)])));
        Assert.Contains("save it as .xlsx", Refusal(() => Xlsx([0xD0, 0xCF, 0x11, 0xE0, 0xA1])));
    }

    private static ImportedLibrary Xlsx(byte[] content, ImportOptions? options = null) =>
        Read(content, "sample.xlsx", options);
}
