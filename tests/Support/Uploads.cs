using System.Globalization;

namespace Grc.Web.Testing;

internal static class Uploads
{
    /// <summary>A picture of one pixel.</summary>
    public static readonly byte[] Png = Convert.FromBase64String(
        "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAADElEQVR4nGM4IScHAAK2AQU0pnWqAAAAAElFTkSuQmCC");

    /// <summary>Bytes that differ from part to part, so that a part out of place shows.</summary>
    public static byte[] Noise(int length)
    {
        var bytes = new byte[length];
        new Random(length).NextBytes(bytes);
        return bytes;
    }

    public static Task<HttpResponseMessage> TryAttachAsync(
        this Talk talk, Person who, (string Name, byte[] Bytes)[] files, params (string, object?)[] more) =>
        who.UploadAsync(talk.Comments, files, [("commentableType", talk.Type), ("commentableId", talk.Id), .. more]);

    public static async Task<long> AttachAsync(this Talk talk, Person who, params (string Name, byte[] Bytes)[] files) =>
        Talk.IdIn(await talk.TryAttachAsync(who, files));

    /// <summary>Posts a form as a browser does: the fields, with a text unless they have one, and then the files.</summary>
    public static async Task<HttpResponseMessage> UploadAsync(
        this Person who, string url, (string Name, byte[] Bytes)[] files, params (string Name, object? Value)[] fields)
    {
        using var form = new MultipartFormDataContent();
        foreach (var (name, value) in fields.Append(("body", "See attached"))
            .Append((Person.TokenField, await who.TokenAsync()))
            .DistinctBy(field => field.Item1))
        {
            form.Add(new StringContent(Convert.ToString(value, CultureInfo.InvariantCulture)!), name);
        }

        form.HeaderEncodingSelector = (_, _) => System.Text.Encoding.UTF8;
        foreach (var (name, bytes) in files)
        {
            var content = new ByteArrayContent(bytes) { Headers = { { "Content-Type", "image/png" } } };
            content.Headers.TryAddWithoutValidation(
                "Content-Disposition", $"form-data; name=\"files\"; filename=\"{name.Replace("\"", "%22")}\"");
            form.Add(content);
        }

        return await who.Client.PostAsync(url, form);
    }
}
