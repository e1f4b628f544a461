using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using Comments.Core;
using Comments.Files;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.Extensions.DependencyInjection;

namespace Comments.Export;

/// <summary>
/// Streams a zip that needs no server: the report, the CSV, the files, the log's head and their checksums.
/// </summary>
internal sealed class BundleDownload(Report report, Sheet sheet, CommentTables tables) : IActionResult
{
    private const string DamagedNote =
        "This bundle is incomplete. The files below are left out, because what is stored no longer matches their checksums "
        + "in the log. Ask an admin to verify the log, and to recover them from a backup.\n\n";

    private readonly StringBuilder _sums = new();

    /// <summary>The comment's number and the file's place keep two of one name apart.</summary>
    public static string PathOf(CommentParent item, long commentId, Attachment file) =>
        $"files/{FileNames.Safe(Excerpt.Of(item.Label, 60))}/{FileNames.Safe(file.Name, prefix: $"{commentId}-{file.Place} ")}";

    public async Task ExecuteResultAsync(ActionContext context)
    {
        var (response, aborted) = (context.HttpContext.Response, context.HttpContext.RequestAborted);
        response.ContentType = "application/zip";
        response.Headers.ContentDisposition = sheet.Disposition("zip");

        // Disposed of only at the end: that writes the directory, which would make a broken bundle look whole.
        var zip = await ZipArchive.CreateAsync(
            response.BodyWriter.AsStream(leaveOpen: true), ZipArchiveMode.Create, leaveOpen: true, Encoding.UTF8, aborted);
        await AddAsync(zip, "report.html", into => WriteReportAsync(context, into));
        await AddAsync(zip, "comments.csv", into => CsvDownload.WriteAsync(sheet, into, aborted));
        await AddAsync(zip, "log-head.txt", into => WriteAsync($"{report.Cover.LogHead}\n", into));
        var files =
            from exported in report.Threads
            from card in exported.Thread.Cards
            from file in Attachment.In(card.Files)
            select (Path: PathOf(exported.Item, card.Id, file), card.Id, File: file);
        List<string> damaged = [];
        foreach (var (path, id, file) in files)
        {
            // A damaged file is listed too, so that checking the sums fails.
            _sums.Append(file.Sha256).Append("  ").Append(path).Append('\n');
            await using var content = new FileContent(tables, id, file);
            if (!await content.IsIntactAsync(aborted))
            {
                damaged.Add(path);
                continue;
            }

            await using var entry = await zip.CreateEntry(path, CompressionLevel.Fastest).OpenAsync(aborted);
            await content.CopyToAsync(entry, aborted);
        }

        if (damaged.Count > 0)
        {
            await AddAsync(zip, "DAMAGED-FILES.txt", into => WriteAsync($"{DamagedNote}{string.Join('\n', damaged)}\n", into));
        }

        await AddAsync(zip, "SHA256SUMS", into => WriteAsync(_sums.ToString(), into));
        await zip.DisposeAsync();
    }

    private static async Task WriteAsync(string text, Stream into) => await into.WriteAsync(Encoding.UTF8.GetBytes(text));

    private async Task AddAsync(ZipArchive zip, string path, Func<Stream, Task> write)
    {
        using var sha256 = SHA256.Create();
        await using (var entry = new CryptoStream(await zip.CreateEntry(path).OpenAsync(), sha256, CryptoStreamMode.Write))
        {
            await write(entry);
        }

        _sums.Append(Convert.ToHexStringLower(sha256.Hash!)).Append("  ").Append(path).Append('\n');
    }

    private async Task WriteReportAsync(ActionContext context, Stream into)
    {
        var services = context.HttpContext.RequestServices;
        var view = services.GetRequiredService<IRazorViewEngine>().GetView(null, Report.View, isMainPage: false).View!;
        var data = new ViewDataDictionary(services.GetRequiredService<IModelMetadataProvider>(), new()) { Model = report };
        var temporary = services.GetRequiredService<ITempDataDictionaryFactory>().GetTempData(context.HttpContext);
        await using var html = new StreamWriter(into, leaveOpen: true);
        await view.RenderAsync(new ViewContext(context, view, data, temporary, html, new()));
    }
}
