using System.IO.Compression;
using System.Xml.Linq;
using ClosedXML.Excel;
using Comments.Core;
using Comments.Export;
using Comments.Tests.Desk;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;

namespace Comments.Tests;

public class WorkbookTests
{
    [Fact]
    public async Task Rows_that_a_worksheet_cannot_hold_go_on_to_the_next_and_white_space_at_the_ends_is_kept()
    {
        await using var app = await new DeskApp().StartAsync();
        string[] texts = ["  indented", "ends in a line break\n", "plain"];
        var cover = new ExportCover("north", "All", "None", new Author(new("1", "Ann")), DateTime.UtcNow, "head");
        using var file = new MemoryStream();
        var http = new DefaultHttpContext { Response = { Body = file } };

        await app.DoAsync((db, _) => new WorkbookDownload(
            new Sheet(
                "comments",
                cover,
                [new("Text", 80)],
                texts.Select(object?[] (text) => [text]).ToAsyncEnumerable(),
                db.Assets.Select(asset => asset.Id)),
            "comments.xlsx")
        { RowsPerSheet = 2 }.ExecuteResultAsync(new ActionContext { HttpContext = http }));

        using var workbook = new XLWorkbook(file);
        Assert.Equal(["Comments", "Comments 2", "About"], workbook.Worksheets.Select(sheet => sheet.Name));
        Assert.Equal(
            ["Text", texts[0], texts[1], "Text", texts[2]],
            workbook.Worksheets.Take(2).SelectMany(sheet => sheet.CellsUsed()).Select(cell => cell.GetText()));
        // Excel trims a text unless it, or something around it, says this.
        var xml = XDocument.Load(new ZipArchive(file).GetEntry("xl/worksheets/sheet1.xml")!.Open());
        Assert.Contains(
            xml.Descendants().Last(element => element.Value == texts[0]).AncestorsAndSelf(),
            element => element.Attribute(XNamespace.Xml + "space")?.Value == "preserve");
    }
}
