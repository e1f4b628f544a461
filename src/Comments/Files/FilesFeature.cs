using Comments.Core;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Comments.Files;

internal sealed class FilesFeature : Feature
{
    public override void AddServices(IServiceCollection services)
    {
        services.AddOptions<CommentOptions>()
            .Validate(options => options.Files.MaxCount is >= 0 and <= 25, "Comments:Files:MaxCount must be from 0 to 25.")
            .Validate(options => options.Files.MaxMegabytes > 0, "Comments:Files:MaxMegabytes must be 1 or more.")
            .Validate(options => options.Files.QuotaMegabytes >= 0, "Comments:Files:QuotaMegabytes must be 0 or more.");
        services
            .AddScoped<DownloadFile>()
            .AddScoped<ReceiveFiles>()
            .AddTransient<ICommentListener, EraseFiles>()
            .AddJob<DiscardFiles>(
                first: TimeSpan.FromMinutes(1), every: TimeSpan.FromMinutes(5), failureLevel: LogLevel.Information);
    }

    public override void AddTables(TableMapper tables)
    {
        tables.Add<StoredFile>("comment_files", StoredFile.Map);
        tables.Add<FilePart>("comment_file_parts", FilePart.Map);
    }
}
