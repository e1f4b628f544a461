using System.Text.Json;
using Comments.Core;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;

namespace Comments.Web;

/// <summary>A controller for pages and their script, which only a user of the tenant reaches.</summary>
[ServiceFilter<RequestGate>]
internal abstract class ModuleController : PrefixedController
{
    /// <summary>The TempData key of a message for the page after a redirect.</summary>
    public const string NoticeKey = "Comments.Notice";

    /// <summary>The script's names must not depend on the host's JSON settings.</summary>
    public static ContentResult ForScript(object value, int status = StatusCodes.Status200OK) => new()
    {
        Content = JsonSerializer.Serialize(value, JsonSerializerOptions.Web),
        ContentType = "application/json; charset=utf-8",
        StatusCode = status,
    };

    protected ViewResult Page(string name, object? model) => new ModulePage(name, model, MetadataProvider);

    protected void RequireAuditor()
    {
        if (!Me.MayAudit())
        {
            throw CommentRefusedException.Forbidden("Only admins can read the log and earlier states of a discussion.");
        }
    }
}
