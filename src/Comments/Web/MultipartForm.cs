using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Net.Http.Headers;

namespace Comments.Web;

/// <summary>
/// Reads a form with files, which wait in temporary files until the request ends. Unlike the framework's reader, it
/// leaves the fields that it has read so far on the request when it stops, so that a refusal can hand the text back.
/// </summary>
internal sealed class MultipartForm(HttpRequest request, AttachmentOptions limits, Func<Task> admitFiles)
{
    private const int MaxParts = 250;
    private const int MaxBytesInMemory = 64 * 1024;

    private readonly byte[] _buffer = new byte[16 * 1024];
    private readonly FormFileCollection _files = [];
    private KeyValueAccumulator _fields;
    private long _bytesOfFields;

    public async Task ReadAsync()
    {
        var boundary = HeaderUtilities.RemoveQuotes(request.GetTypedHeaders().ContentType?.Boundary ?? default);
        if (boundary.Length is 0 or > 128)
        {
            throw Malformed();
        }

        var reader = new MultipartReader($"{boundary}", request.Body);
        try
        {
            for (var parts = 1; await reader.ReadNextSectionAsync() is { } section; parts++)
            {
                if (parts > MaxParts || section.GetContentDispositionHeader() is not { } header)
                {
                    throw Malformed();
                }

                await (header.IsFileDisposition() ? ReadFileAsync(new(section, header)) : ReadFieldAsync(section, header));
            }
        }
        finally
        {
            request.Form = new FormCollection(_fields.GetResults(), _files);
        }
    }

    private static InvalidDataException Malformed() => new("The form is not well formed.");

    private async Task ReadFieldAsync(MultipartSection section, ContentDispositionHeaderValue header)
    {
        using var value = new MemoryStream();
        while (await section.Body.ReadAsync(_buffer) is > 0 and var read)
        {
            if ((_bytesOfFields += read) > PostedForm.MaxBytes)
            {
                throw PostedForm.TooLarge();
            }

            value.Write(_buffer, 0, read);
        }

        _fields.Append($"{HeaderUtilities.RemoveQuotes(header.Name)}", Encoding.UTF8.GetString(value.ToArray()));
    }

    private async Task ReadFileAsync(FileMultipartSection file)
    {
        await admitFiles();
        Stream content = new MemoryStream();
        int read;
        do
        {
            limits.Require(_files.Count + 1, file.FileName, content.Length);
            read = await file.Section.Body.ReadAtLeastAsync(_buffer, _buffer.Length, throwOnEndOfStream: false);
            content = await AppendAsync(content, _buffer.AsMemory(0, read));
        }
        while (read > 0);

        _files.Add(new FormFile(content, 0, content.Length, file.Name, file.FileName));
    }

    /// <returns>The stream that now holds the content, which is a temporary file once it has outgrown memory.</returns>
    private async Task<Stream> AppendAsync(Stream content, ReadOnlyMemory<byte> bytes)
    {
        try
        {
            if (content is MemoryStream memory && memory.Length + bytes.Length > MaxBytesInMemory)
            {
                content = TemporaryFile.Create(TemporaryFile.Folder);
                request.HttpContext.Response.RegisterForDisposeAsync(content);
                await content.WriteAsync(memory.ToArray());
            }

            await content.WriteAsync(bytes);
            return content;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new TemporaryFileException(failure);
        }
    }
}
