using System.Text.Json.Nodes;
using Comments.Web;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using Microsoft.Extensions.Options;

namespace Comments.Api;

/// <summary>Open to anybody, so that a generator can fetch it. It says nothing of the tenant, not even that it exists.</summary>
[NeedsApiOn]
[AllowAnonymous]
internal sealed class OpenApiController(
    IActionDescriptorCollectionProvider actions, QueryParameters queryParameters, IOptions<CommentOptions> options)
    : PrefixedController
{
    private const string Name = "/openapi.json";

    [HttpGet(ApiEndpoints.Root + Name)]
    public Answer<JsonObject> Document()
    {
        var root = options.Value.PublicUrl?.AbsoluteUri.TrimEnd('/') ?? $"{Request.Scheme}://{Request.Host}{Request.PathBase}";
        var endpoints = actions.ActionDescriptors.Items.OfType<ControllerActionDescriptor>()
            .Where(action => action.ControllerTypeInfo.IsAssignableTo(typeof(ApiEndpoints)))
            .Select(action => action.MethodInfo);
        return new(new OpenApiDocument(queryParameters).Of(endpoints, root + $"{Request.Path}".TrimEnd('/')[..^Name.Length]));
    }
}
