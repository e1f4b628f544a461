using System.Text;
using AngleSharp.Html.Dom;

namespace Grc.Web.Tests.Import;

/// <summary>The steps of an import over HTTP, as a browser without script takes them.</summary>
internal static class Wizard
{
    public static Task<HttpResponseMessage> UploadAsync(
        this Person person, Team team, byte[] content, string fileName, long? library = null) =>
        person.UploadAsync(team.Root, content, fileName, library);

    public static async Task<HttpResponseMessage> UploadAsync(
        this Person person, string root, byte[] content, string fileName, long? library = null)
    {
        using var form = new MultipartFormDataContent
        {
            { new StringContent(await person.TokenAsync()), Person.TokenField },
            { new StringContent($"{library}"), "library" },
            { new ByteArrayContent(content), "file", fileName },
        };
        return await person.Client.PostAsync($"{root}/imports", form);
    }

    /// <summary>Uploads CSV as the admin, and returns the pending import's address.</summary>
    public static async Task<string> StartAsync(this Team team, string csv, long? library = null) =>
        (await team.Admin.UploadAsync(team, Encoding.UTF8.GetBytes(csv), "rules.csv", library)).Location()
            .Replace("/columns", "");

    public static Task<HttpResponseMessage> ConfirmAsync(
        this Person person, IHtmlDocument preview, params (string, object?)[] overrides) =>
        person.PostAsync(
            preview.QuerySelector("form[data-import]")!.GetAttribute("action")!,
            [.. overrides, ("previewed", preview.Field("previewed")), ("name", preview.Field("name"))]);

    public static async Task<HttpResponseMessage> ImportAsync(this Team team, string csv, long? library = null) =>
        await team.Admin.ConfirmAsync(await team.Admin.PageAsync($"{await team.StartAsync(csv, library)}/preview"));

    /// <summary>The tenant's requirements in order, with a dash for each level and ~ after the withdrawn.</summary>
    public static async Task<string> StoredAsync(this Team team) => string.Join(' ',
        (await team.InDbAsync(db => db.Requirements.OrderBy(row => row.LibraryId).ThenBy(row => row.Position)
            .ToListAsync()))
        .Select(row => $"{new string('-', row.Depth)}{row.CustomId}{(row.IsWithdrawn ? "~" : "")}"));
}
