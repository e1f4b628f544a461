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
                if (body.Length + read > PostedForm.MaxBytes)
                {
                    throw PostedForm.TooLarge();
                }

                body.Write(buffer, 0, read);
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
            if (json.RootElement.ValueKind != JsonValueKind.Object)
            {
                throw CommentRefusedException.Invalid("The body must be one JSON object.");
            }

            foreach (var field in json.RootElement.EnumerateObject().Where(field => field.Value.ValueKind != JsonValueKind.Null))
            {
                if (field.Value.ValueKind is JsonValueKind.Array or JsonValueKind.Object)
                {
                    throw CommentRefusedException.Invalid(
                        $"“{Excerpt.Of(field.Name, 40)}” must be a text, a number, true or false. Files go as multipart/form-data.");
                }

                var text = field.Value.ValueKind == JsonValueKind.String ? field.Value.GetString() : field.Value.GetRawText();
                if (!fields.TryAdd(field.Name, text))
                {
                    throw CommentRefusedException.Invalid($"“{Excerpt.Of(field.Name, 40)}” is there twice.");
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
