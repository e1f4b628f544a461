using Comments.Files;

namespace Comments.Tests;

public class PictureTests
{
    /// <summary>Pictures of a few pixels, as an image library writes them.</summary>
    public static TheoryData<string, string?> Real { get; } = new()
    {
        {
            "iVBORw0KGgoAAAANSUhEUgAAAAMAAAACCAIAAAASFvFNAAAAFUlEQVR4nGM8ISfHwMDAwMDAxAADABMuAQhqwGVhAAAAAElFTkSu"
            + "QmCC",
            "image/png"
        },
        {
            "/9j/4AAQSkZJRgABAQAAAQABAAD/2wBDAAgGBgcGBQgHBwcJCQgKDBQNDAsLDBkSEw8UHRofHh0aHBwgJC4nICIsIxwcKDcpLDAx"
            + "NDQ0Hyc5PTgyPC4zNDL/2wBDAQkJCQwLDBgNDRgyIRwhMjIyMjIyMjIyMjIyMjIyMjIyMjIyMjIyMjIyMjIyMjIyMjIyMjIyMjIy"
            + "MjIyMjIyMjL/wAARCAACAAMDASIAAhEBAxEB/8QAFQABAQAAAAAAAAAAAAAAAAAAAAb/xAAUEAEAAAAAAAAAAAAAAAAAAAAA/8QA"
            + "FQEBAQAAAAAAAAAAAAAAAAAABQf/xAAUEQEAAAAAAAAAAAAAAAAAAAAA/9oADAMBAAIRAxEAPwCQACqY/9k=",
            "image/jpeg"
        },
        {
            "UklGRjoAAABXRUJQVlA4IC4AAACwAQCdASoDAAIAAUAmJaACdLoABDAAAP7x3I/4DdfFtMv/vYL/3YL/3YL/WwAA",
            "image/webp"
        },
        {
            "UklGRh4AAABXRUJQVlA4TBEAAAAvAkAAAAdQjyLXo/+BiOh/AAA=",
            "image/webp"
        },
        {
            "UklGRlwAAABXRUJQVlA4WAoAAAAQAAAAAgAAAQAAQUxQSAcAAAAAZGRkZGRkAFZQOCAuAAAAsAEAnQEqAwACAAFAJiWgAnS6AAQw"
            + "AAD+8dyP+A3XxbTL/72C/92C/92C/1sAAA==",
            "image/webp"
        },
        {
            "R0lGODdhAwACAIEAAMgeHgAAAAAAAAAAACwAAAAAAwACAAAIBgABCBwYEAA7",
            null
        },
    };

    [Theory]
    [MemberData(nameof(Real))]
    public async Task A_picture_is_known_by_its_bytes_and_no_cut_or_changed_byte_makes_the_reader_fail(
        string base64, string? type)
    {
        var bytes = Convert.FromBase64String(base64);
        Assert.Equal(type, await TypeOfAsync(bytes));
        Assert.Null(await TypeOfAsync([.. bytes[..8], .. "<html><script>alert(1)</script></html>"u8]));

        for (var at = 0; at < bytes.Length; at++)
        {
            Assert.Contains(await TypeOfAsync(bytes[..at]), new[] { type, null });
            Assert.Contains(await TypeOfAsync([.. bytes[..at], 0xFF, .. bytes[(at + 1)..]]), new[] { type, null });
        }
    }

    [Fact]
    public async Task One_that_would_unpack_to_gigabytes_gets_no_preview()
    {
        var bytes = Convert.FromBase64String((string)Real.First()[0]);
        (bytes[18], bytes[22]) = (0x80, 0x80);

        Assert.Null(await TypeOfAsync(bytes));
    }

    private static Task<string?> TypeOfAsync(byte[] bytes) => Pictures.TypeOfAsync(new MemoryStream(bytes));
}
