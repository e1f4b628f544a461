using System.Text.Json;
using Comments.Core;
using Comments.Web;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.Primitives;

namespace Comments.Api;

/// <summary>Reads a JSON object as the form that a page would have posted.</summary>
internal static class JsonFields
{
    public static async Task<FormCollection> ReadAsync(HttpRequest request)
    {
        if (request.HttpContext.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } limit)
        {
            limit.MaxRequestBodySize = null;
        }

        try
        {
            using var body = new MemoryStream();
            var buffer = new byte[16 * 1024];
            while (await request.Body.ReadAsync(buffer) is > 0 and var read)
            {
                body.Write(buffer, 0, body.Length + read > PostedForm.MaxBytes ? throw PostedForm.TooLarge() : read);
            }

            body.Position = 0;
            return body.Length == 0 ? FormCollection.Empty : Parse(body, request);
        }
        catch (IOException)
        {
            throw CommentRefusedException.Invalid("The request ended before its body did.");
        }
    }

    private static FormCollection Parse(Stream body, HttpRequest request)
    {
        if (!request.HasJsonContentType())
        {
            throw new CommentRefusedException(
                StatusCodes.Status415UnsupportedMediaType,
                "Send JSON with “Content-Type: application/json”, or files as multipart/form-data.");
        }

        try
        {
            using var json = JsonDocument.Parse(body);
            var fields = new Dictionary<string, StringValues>(StringComparer.OrdinalIgnoreCase);
            var sent = json.RootElement.ValueKind == JsonValueKind.Object
                ? json.RootElement.EnumerateObject()
                : throw CommentRefusedException.Invalid("The body must be one JSON object.");
            foreach (var field in sent.Where(field => field.Value.ValueKind != JsonValueKind.Null))
            {
                var problem = field.Value.ValueKind is JsonValueKind.Array or JsonValueKind.Object
                    ? "must be a text, a number, true or false. Files go as multipart/form-data"
                    : fields.TryAdd(field.Name, field.Value.ValueKind == JsonValueKind.String
                        ? field.Value.GetString()
                        : field.Value.GetRawText()) ? null : "is there twice";
                if (problem is not null)
                {
                    throw CommentRefusedException.Invalid($"“{Excerpt.Of(field.Name, 40)}” {problem}.");
                }
            }

            return new(fields);
        }
        catch (JsonException failure)
        {
            throw CommentRefusedException.Invalid(
                $"The body is not JSON, from line {failure.LineNumber + 1}, byte {failure.BytePositionInLine + 1}.");
        }
        catch (InvalidOperationException)
        {
            throw CommentRefusedException.Invalid("A text in the body is not UTF-8, or has half of a surrogate pair.");
        }
    }
}
