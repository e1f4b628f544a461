using Comments.Core;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.WebUtilities;

namespace Comments.Web;

/// <summary>Reads a posted form before MVC does, whose answer to one that it cannot read is an empty 400.</summary>
internal static class PostedForm
{
    /// <summary>Twice the longest comment, at up to 12 bytes a character once it is percent-encoded.</summary>
    public const int MaxBytes = BodyText.MaxLength * 24;

    /// <param name="request">The request.</param>
    /// <param name="limits">What its files must keep to.</param>
    /// <param name="admitFiles">Refuses before a file is received from somebody who could not post it.</param>
    public static async Task ReadAsync(HttpRequest request, AttachmentOptions limits, Func<Task> admitFiles)
    {
        var features = request.HttpContext.Features;
        if (!request.HasFormContentType || features.Get<IFormFeature>()?.Form is not null)
        {
            return;
        }

        // MultipartForm enforces its own limits, as the server's limit would end the request before its text is read.
        var isMultipart = request.ContentType?.StartsWith("multipart/", StringComparison.OrdinalIgnoreCase) == true;
        if (!isMultipart && request.ContentLength > MaxBytes)
        {
            throw TooLarge();
        }

        if (features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } limit)
        {
            limit.MaxRequestBodySize = isMultipart ? null : MaxBytes;
        }

        try
        {
            if (isMultipart)
            {
                await new MultipartForm(request, limits, admitFiles).ReadAsync();
            }
            else
            {
                // The default reader rejects a whole URL-encoded form for one NUL in pasted text. This one does not.
                request.Form = await ReadUrlEncodedAsync(request.Body);
            }
        }
        catch (BadHttpRequestException failure) when (failure.StatusCode == StatusCodes.Status413PayloadTooLarge)
        {
            throw TooLarge();
        }
        catch (BadHttpRequestException failure) when (failure.StatusCode == StatusCodes.Status408RequestTimeout)
        {
            throw new CommentRefusedException(
                failure.StatusCode, "This arrived too slowly, so nothing was saved. Check your connection, then try again.");
        }
        catch (Exception failure) when (failure is InvalidDataException or IOException)
        {
            throw CommentRefusedException.Invalid("The form could not be read. Go back and try again.");
        }
    }

    /// <summary>What <see cref="ReadAsync"/> read, which is nothing if it failed.</summary>
    public static IFormCollection Of(HttpContext http) => http.Features.Get<IFormFeature>()?.Form ?? FormCollection.Empty;

    private static async Task<FormCollection> ReadUrlEncodedAsync(Stream body)
    {
        using var reader = new StreamReader(body, leaveOpen: true);
        return new FormCollection(QueryHelpers.ParseQuery(await reader.ReadToEndAsync()));
    }

    public static CommentRefusedException TooLarge() => new(
        StatusCodes.Status413PayloadTooLarge,
        FormattableString.Invariant($"That is too large. A comment can have up to {BodyText.MaxLength:N0} characters."));
}
