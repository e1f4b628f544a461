using System.Security.Cryptography;
using Comments.Core;

namespace Comments.Files;

/// <summary>Reads a stored file a part at a time, with no connection held in between.</summary>
internal sealed class FileContent(CommentTables tables, long commentId, Attachment file) : Stream
{
    private (long Number, byte[] Bytes) _part = (-1, []);

    public override bool CanRead => true;

    public override bool CanSeek => true;

    public override bool CanWrite => false;

    public override long Length => file.Size;

    public override long Position { get; set; }

    /// <summary>Reads it all to see whether it has the checksum that its comment lists, and goes back to the start.</summary>
    public async Task<bool> IsIntactAsync(CancellationToken cancellationToken)
    {
        try
        {
            return Convert.ToHexStringLower(await SHA256.HashDataAsync(this, cancellationToken)) == file.Sha256;
        }
        catch (FileNotFoundException)
        {
            return false;
        }
        finally
        {
            Position = 0;
        }
    }

    /// <exception cref="FileNotFoundException">A part is gone, or is not of the size that it should be.</exception>
    public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default)
    {
        if (Position >= Length)
        {
            return 0;
        }

        var (number, offset) = Math.DivRem(Position, FilePart.Size);
        if (_part.Number != number)
        {
            _part = (number, await PartAsync((int)number, cancellationToken));
        }

        var count = Math.Min(buffer.Length, _part.Bytes.Length - (int)offset);
        _part.Bytes.AsMemory((int)offset, count).CopyTo(buffer);
        Position += count;
        return count;
    }

    public override Task<int> ReadAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
        ReadAsync(buffer.AsMemory(offset, count), cancellationToken).AsTask();

    public override long Seek(long offset, SeekOrigin origin) =>
        Position = offset + origin switch { SeekOrigin.Current => Position, SeekOrigin.End => Length, _ => 0 };

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Flush()
    {
    }

    private async Task<byte[]> PartAsync(int number, CancellationToken cancellationToken)
    {
        // The comment is already known to be this tenant's. A tenant filter could make the database scan all of its files.
        var ids = tables.InEveryTenant<StoredFile>()
            .Where(stored => stored.CommentId == commentId && stored.Place == file.Place).Select(stored => stored.Id);
        var found = await tables.Of<FilePart>().Where(part => ids.Contains(part.FileId) && part.Number == number)
            .Select(part => part.Bytes).ToListAsync(cancellationToken);
        return found is [var bytes] && bytes.Length == Math.Min(FilePart.Size, Length - ((long)number * FilePart.Size))
            ? bytes
            : throw new FileNotFoundException(
                $"File {file.Place} of comment {commentId} has been redacted meanwhile, or is damaged. Verify the log.");
    }
}
