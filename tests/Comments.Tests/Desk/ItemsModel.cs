using System.Globalization;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Comments.Tests.Desk;

/// <summary>Any item's page. It checks nothing itself, and shows a second panel for <c>also=type:key</c>.</summary>
public sealed class ItemsModel : PageModel
{
    public List<(string Type, object Key)> Shown { get; } = [];

    public static string UrlOf(string type, object key) => $"/items/{type}?id={Uri.EscapeDataString($"{key}")}";

    public void OnGet(string type, string id, string? also)
    {
        Shown.Add((type, KeyOf(type, id)));
        if (also?.Split(':') is [var otherType, var otherId])
        {
            Shown.Add((otherType, KeyOf(otherType, otherId)));
        }
    }

    private static object KeyOf(string type, string id) => type switch
    {
        "asset" => int.Parse(id, CultureInfo.InvariantCulture),
        "ticket" => Guid.Parse(id),
        "article" => id,
        _ => long.Parse(id, CultureInfo.InvariantCulture),
    };
}
