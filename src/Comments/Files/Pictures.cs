using static System.Buffers.Binary.BinaryPrimitives;

namespace Comments.Files;

/// <summary>Tells from its bytes whether a file is a picture that a page can show.</summary>
internal static class Pictures
{
    /// <summary>
    /// A small file can unpack to gigabytes, and would stall the browser of everybody who reads the thread.
    /// </summary>
    private const long MaxPixels = 50_000_000;

    private const int MaxSegments = 1000;

    /// <summary>The media type of a PNG, JPEG or WebP whose header is whole and states a sound size, or else null.</summary>
    public static async Task<string?> TypeOfAsync(Stream file)
    {
        var start = await ReadAsync(file, 0, 30);
        var (type, pixels) = start switch
        {
            { Length: < 30 } => (null, 0),
            [0x89, (byte)'P', (byte)'N', (byte)'G', 0x0D, 0x0A, 0x1A, 0x0A, ..] => ("image/png", PixelsOfPng(start)),
            [0xFF, 0xD8, ..] => ("image/jpeg", await PixelsOfJpegAsync(file)),
            _ => ((string?)"image/webp", PixelsOfWebp(start, file.Length)),
        };
        return pixels is > 0 and <= MaxPixels ? type : null;
    }

    private static long PixelsOfPng(ReadOnlySpan<byte> start) => start[8..].StartsWith("\0\0\0\rIHDR"u8)
        ? (long)Math.Max(0, ReadInt32BigEndian(start[16..])) * ReadInt32BigEndian(start[20..])
        : 0;

    private static async Task<long> PixelsOfJpegAsync(Stream file)
    {
        var at = 2L;
        for (var seen = 0; seen < MaxSegments; seen++)
        {
            if (await ReadAsync(file, at, 9) is not [0xFF, var kind, _, _, _, _, _, _, _] segment)
            {
                break;
            }

            // The frames that browsers decode: baseline, extended and progressive.
            if (kind is >= 0xC0 and <= 0xC2)
            {
                return (long)ReadUInt16BigEndian(segment.AsSpan(5)) * ReadUInt16BigEndian(segment.AsSpan(7));
            }

            at += kind == 0xFF ? 1 : 2 + ReadUInt16BigEndian(segment.AsSpan(2));
        }

        return 0;
    }

    private static long PixelsOfWebp(ReadOnlySpan<byte> start, long length)
    {
        const int Bits14 = 0x3FFF, Bits24 = 0xFFFFFF;
        if (!start.StartsWith("RIFF"u8) || !start[8..].StartsWith("WEBPVP8"u8)
            || ReadUInt32LittleEndian(start[4..]) + 8L > length)
        {
            return 0;
        }

        var lossless = ReadUInt32LittleEndian(start[21..]);
        return (char)start[15] switch
        {
            ' ' when start[23..26] is [0x9D, 0x01, 0x2A] =>
                (ReadUInt16LittleEndian(start[26..]) & Bits14) * (ReadUInt16LittleEndian(start[28..]) & Bits14),
            'L' when start[20] == 0x2F => ((lossless & Bits14) + 1L) * (((lossless >> 14) & Bits14) + 1),
            'X' => ((ReadUInt32LittleEndian(start[24..]) & Bits24) + 1L) * ((ReadUInt32LittleEndian(start[26..]) >> 8) + 1),
            _ => 0,
        };
    }

    private static async Task<byte[]> ReadAsync(Stream file, long at, int count)
    {
        var bytes = new byte[count];
        file.Position = Math.Min(at, file.Length);
        return bytes[..await file.ReadAtLeastAsync(bytes, count, throwOnEndOfStream: false)];
    }
}
