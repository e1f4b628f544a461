using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;

namespace Comments.Api;

/// <summary>A JSON answer, whose names and forms do not depend on the host's settings.</summary>
internal class Answer<T>(T value) : IActionResult
{
    public int Status { get; init; } = StatusCodes.Status200OK;

    public virtual Task ExecuteResultAsync(ActionContext context)
    {
        var (response, bytes) = (context.HttpContext.Response, ApiJson.Of(value));
        (response.StatusCode, response.ContentLength) = (Status, bytes.Length);
        response.ContentType = value is Problem ? Problem.MediaType : "application/json; charset=utf-8";
        return response.Body.WriteAsync(bytes).AsTask();
    }
}

/// <summary>The answer to a post that made a comment, or had made it at an earlier attempt.</summary>
internal sealed class Created : Answer<ApiComment>
{
    private readonly string _location;

    public Created(ApiComment comment, string location)
        : base(comment) => (Status, _location) = (StatusCodes.Status201Created, location);

    public override Task ExecuteResultAsync(ActionContext context)
    {
        context.HttpContext.Response.Headers.Location = _location;
        return base.ExecuteResultAsync(context);
    }
}

internal static class ApiJson
{
    /// <summary>For the items of one page, which with their envelope stay under a megabyte.</summary>
    private const int MaxPageBytes = 1_000_000;

    private static readonly JsonSerializerOptions Options =
        new(JsonSerializerDefaults.Web) { Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) };

    public static byte[] Of<T>(T value) => JsonSerializer.SerializeToUtf8Bytes(value, Options);

    public static string NameOf(string member) => JsonNamingPolicy.CamelCase.ConvertName(member);

    /// <summary>As many from the start as a page has room for.</summary>
    public static List<T> Fit<T>(List<T> items) => items.ChunkByWeight(item => Of(item).Length, MaxPageBytes).FirstOrDefault([]);
}
