using System.Security.Cryptography;
using Comments.Core;
using Comments.Web;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Options;

namespace Comments.Files;

/// <summary>Checks the files of a post, and stores them so that its comment has only to claim them.</summary>
internal sealed class ReceiveFiles(
    CommentTables tables, WriteQueue queue, DiscardFiles discard, IOptions<CommentOptions> options, TimeProvider clock)
{
    /// <summary>Their list, or null for none. Nothing is stored yet.</summary>
    public async Task<string?> DescribeAsync(IReadOnlyList<IFormFile> sent, CancellationToken cancellationToken)
    {
        List<Attachment> files = [];
        foreach (var one in sent)
        {
            var (place, name) = (files.Count + 1, FileNames.Accept(one.FileName));
            options.Value.Files.Require(place, name, one.Length);
            if (one.Length == 0)
            {
                throw CommentRefusedException.Invalid($"“{Excerpt.Of(name, 80)}” is empty, so it would show nothing.");
            }

            await using var content = one.OpenReadStream();
            var sha256 = Convert.ToHexStringLower(await SHA256.HashDataAsync(content, cancellationToken));
            files.Add(new(place, sha256, one.Length, await Pictures.TypeOfAsync(content) ?? Attachment.AnyType, name));
        }

        return Attachment.ListOf(files);
    }

    /// <summary>Stores them, before the tenant's lock is taken. Disposing the result removes those that were not claimed.</summary>
    public async Task<StagedFiles> StoreAsync(IReadOnlyList<IFormFile> sent, CancellationToken cancellationToken)
    {
        var staged = new StagedFiles(discard);
        if (sent.Count == 0)
        {
            return staged;
        }

        // Only spares storing what cannot fit. The claim decides.
        await RequireRoomAsync(sent.Sum(file => file.Length), cancellationToken);
        try
        {
            foreach (var file in sent)
            {
                staged.Ids.Add(await InsertFileAsync(staged.Ids.Count + 1, file.Length, cancellationToken));
                await InsertPartsAsync(file, staged.Ids[^1], cancellationToken);
            }

            return staged;
        }
        catch
        {
            await staged.DisposeAsync();
            throw;
        }
    }

    /// <summary>Gives stored files to their comment, under the tenant's lock, so that two posts cannot pass the quota.</summary>
    public async Task ClaimAsync(List<long> ids, Comment comment)
    {
        if (ids.Count == 0)
        {
            return;
        }

        var waiting = tables.Of<StoredFile>().Where(file => ids.Contains(file.Id) && !file.IsDiscarded);
        if (ids.Count != await tables.Db.CountedAsync(
            () => waiting.ExecuteUpdateAsync(set => set.SetProperty(file => file.CommentId, comment.Id))))
        {
            throw new InvalidOperationException("The files of a post waited so long that they were taken for abandoned.");
        }

        await RequireRoomAsync(0, CancellationToken.None);
    }

    // Unclaimed files do not count, or those that a killed process left would crowd out their own retry.
    // The message does not say how much is used, which would tell of files that the sender may not see.
    private async Task RequireRoomAsync(long moreBytes, CancellationToken cancellationToken)
    {
        var quota = options.Value.Files.QuotaMegabytes;
        var used = await tables.Of<StoredFile>().Where(file => file.CommentId != null)
            .SumAsync(file => file.Size, cancellationToken);
        if (used + moreBytes > quota * AttachmentOptions.Megabyte)
        {
            throw new CommentRefusedException(
                StatusCodes.Status413PayloadTooLarge,
                FormattableString.Invariant($"These files do not fit in the {quota:N0} MB that there are for all files. ")
                + "Post without them, or ask whoever runs this site for more room.");
        }
    }

    private async Task<long> InsertFileAsync(int place, long size, CancellationToken cancellationToken)
    {
        var file = new StoredFile { TenantId = tables.TenantId!, Place = place, Size = size, StoredAt = clock.Now() };
        var entry = await queue.RunAsync(tables.Db, () => tables.Db.InsertAsync(file), cancellationToken);
        return entry.GetCurrentValue<long>(entry.EntityType.GetProperty(nameof(StoredFile.Id)));
    }

    private async Task InsertPartsAsync(IFormFile sent, long id, CancellationToken cancellationToken)
    {
        await using var content = sent.OpenReadStream();
        byte[] bytes = [];
        for (var number = 0; content.Position < sent.Length; number++)
        {
            var size = (int)Math.Min(FilePart.Size, sent.Length - content.Position);
            bytes = bytes.Length == size ? bytes : new byte[size];
            await content.ReadExactlyAsync(bytes, cancellationToken);
            var part = new FilePart { TenantId = tables.TenantId!, FileId = id, Number = number, Bytes = bytes };
            await queue.RunAsync(tables.Db, () => tables.Db.InsertAsync(part), cancellationToken);
        }
    }
}

/// <summary>The stored files of a post that is under way.</summary>
internal sealed class StagedFiles(DiscardFiles discard) : IAsyncDisposable
{
    public List<long> Ids { get; } = [];

    public async ValueTask DisposeAsync() => await discard.UnclaimedAsync(Ids);
}
