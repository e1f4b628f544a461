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

    /// <summary>Stores them, and runs the post with their ids. Those that it has not claimed are then removed.</summary>
    public async Task<T> StoreForAsync<T>(
        IReadOnlyList<IFormFile> sent, Func<List<long>, Task<T>> post, CancellationToken cancellationToken)
    {
        if (sent.Count > 0)
        {
            // Only spares storing what cannot fit. The claim decides.
            await RequireRoomAsync(sent.Sum(file => file.Length), cancellationToken);
        }

        List<long> ids = [];
        try
        {
            foreach (var one in sent)
            {
                var file = new StoredFile
                {
                    TenantId = tables.TenantId!,
                    Place = ids.Count + 1,
                    Size = one.Length,
                    StoredAt = clock.Now(),
                };
                await SaveAsync(file, cancellationToken);
                ids.Add(file.Id);
                await StorePartsAsync(one, file.Id, cancellationToken);
            }

            return await post(ids);
        }
        finally
        {
            await discard.UnclaimedAsync(ids);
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

    private async Task StorePartsAsync(IFormFile sent, long id, CancellationToken cancellationToken)
    {
        await using var content = sent.OpenReadStream();
        byte[] bytes = [];
        for (var number = 0; content.Position < sent.Length; number++)
        {
            var size = (int)Math.Min(FilePart.Size, sent.Length - content.Position);
            bytes = bytes.Length == size ? bytes : new byte[size];
            await content.ReadExactlyAsync(bytes, cancellationToken);
            await SaveAsync(
                new FilePart { TenantId = tables.TenantId!, FileId = id, Number = number, Bytes = bytes },
                cancellationToken);
        }
    }

    private async Task SaveAsync(ITenantRow row, CancellationToken cancellationToken)
    {
        try
        {
            tables.Db.Add(row);
            await queue.RunAsync(tables.Db, () => tables.Db.SaveChangesAsync(CancellationToken.None), cancellationToken);
        }
        finally
        {
            tables.Untrack();
        }
    }
}
