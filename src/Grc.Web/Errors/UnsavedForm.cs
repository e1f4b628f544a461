using System.Text.RegularExpressions;
using Grc.Web.Hosting;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Http.Extensions;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.WebUtilities;

namespace Grc.Web.Errors;

/// <summary>A form whose post failed, kept so that the error page can hand back what was typed.</summary>
/// <param name="Action">Where it was posted.</param>
/// <param name="Fields">Its fields, less the antiforgery token and any secret.</param>
/// <param name="IsComplete">False when a secret or a file was left out, so that it cannot be sent again from here.</param>
internal sealed partial record UnsavedForm(string Action, List<UnsavedField> Fields, bool IsComplete)
{
    public const string TokenField = "__RequestVerificationToken";

    /// <summary>
    /// The posted antiforgery token, reused when the user is unknown, because a new one would be anonymous.
    /// </summary>
    public string? Token { get; private init; }

    /// <summary>Where to fill it in anew, if it held a secret.</summary>
    public string? Page { get; private init; }

    public static async Task<bool> HasTypedTextAsync(HttpRequest request) => await ReadFieldsAsync(request) is { } posted
        && FieldsOf(posted).Exists(field => field.IsTyped && !Secret().IsMatch(field.Name));

    /// <summary>Null unless the failed request was a readable form from one of our own pages.</summary>
    public static async Task<UnsavedForm?> ReadAsync(HttpContext context)
    {
        var request = context.Request;
        var refused = context.Features.Get<IStatusCodeReExecuteFeature>();
        var thrown = context.Features.Get<IExceptionHandlerFeature>();
        if ((refused?.RouteValues ?? thrown?.RouteValues)?.ContainsKey("controller") != true
            || !HttpMethods.IsPost(request.Method)
            // Another site must not get its words onto our page, still less a button that sends them with a good token.
            || RequestOrigin.IsSame(request) == false
            || await ReadFieldsAsync(request) is not { } posted)
        {
            return null;
        }

        var fields = FieldsOf(posted);
        var withheld = fields.RemoveAll(field => Secret().IsMatch(field.Name));
        var path = new PathString(refused?.OriginalPath ?? thrown?.Path);
        var action = request.PathBase.Add(path) + (refused?.OriginalQueryString ?? request.QueryString.Value);
        var isStale = refused?.OriginalStatusCode == StatusCodes.Status400BadRequest;
        var pageQuery = QueryString.Create(posted.Where(field => field.Key is "token" or "returnUrl"));
        return new(action, fields, IsComplete: withheld + posted.Files.Count == 0)
        {
            Token = isStale || context.User.Identity?.IsAuthenticated == true ? null : posted[TokenField].FirstOrDefault(),
            Page = withheld == 0 ? null : FormPage.Nearest(context, path) + pageQuery,
        };
    }

    /// <summary>Null if there is no form, or it cannot be read.</summary>
    public static async Task<IFormCollection?> ReadFieldsAsync(HttpRequest request)
    {
        try
        {
            return request.GetMultipartBoundary() is { Length: > 0 } boundary ? await ReadCommentAsync(request, boundary)
                : request.HasFormContentType ? await request.ReadFormAsync()
                : null;
        }
        catch (Exception unreadable) when (unreadable is InvalidDataException or IOException or NotSupportedException)
        {
            return null;
        }
    }

    private static List<UnsavedField> FieldsOf(IFormCollection posted) =>
    [
        .. posted.Where(field => field.Key != TokenField)
            .SelectMany(field => field.Value.Select(value => new UnsavedField(field.Key, value ?? ""))),
    ];

    /// <summary>A comment's fields come before its files. An upload is not worth receiving only to be refused.</summary>
    private static async Task<IFormCollection?> ReadCommentAsync(HttpRequest request, string boundary)
    {
        const int MaxFields = 20;
        if (request.HttpContext.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } limit)
        {
            limit.MaxRequestBodySize = null;
        }

        var reader = new MultipartReader(boundary, request.Body) { BodyLengthLimit = BodyLimit.Bytes / 4 };
        var (fields, files) = (new KeyValueAccumulator(), new FormFileCollection());
        while (fields.ValueCount < MaxFields && files.Count == 0 && await reader.ReadNextSectionAsync() is { } section)
        {
            if (section.AsFormDataSection() is { } field)
            {
                fields.Append(field.Name, await field.GetValueAsync());
            }
            else
            {
                files.Add(new FormFile(Stream.Null, 0, 0, "", ""));
            }
        }

        return fields.GetResults() is var read && read.ContainsKey("body") ? new FormCollection(read, files) : null;
    }

    [GeneratedRegex("password|secret|token|code", RegexOptions.IgnoreCase)]
    private static partial Regex Secret();
}
