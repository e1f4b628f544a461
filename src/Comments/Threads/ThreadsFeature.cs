using Comments.Core;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Comments.Threads;

internal sealed class ThreadsFeature : Feature
{
    public override void AddServices(IServiceCollection services)
    {
        foreach (var filter in ThreadFilters.All)
        {
            services.AddSingleton(filter);
        }

        services
            .ConfigureOptions<PollsDoNotRenewSignIn>()
            .AddSingleton<LiveCursor>()
            .AddSingleton<PollReceipts>()
            .AddSingleton<ThreadQueryParser>()
            .AddScoped<Branches>()
            .AddScoped<CardTexts>()
            .AddScoped<ChangeFollowing>()
            .AddScoped<ListThreads>()
            .AddScoped<MarkSeen>()
            .AddScoped<ReadThreads>()
            .AddScoped<StrandedThreads>()
            .AddScoped<TextSearch>()
            .AddScoped<ThreadFinder>()
            .AddScoped<ThreadLoader>()
            .AddScoped<ThreadLocator>()
            .AddScoped<ThreadMarks>()
            .AddScoped<ThreadPeople>()
            .AddScoped<ThreadReaders>()
            .AddScoped<ThreadsPanel>()
            .AddScoped<UnreadThreads>()
            .AddScoped<UserInbox>()
            .AddTransient<ICommentListener, UpdateReaders>()
            .AddTransient<ICommentListener, UpdateTotals>()
            .AddJob<Refold>(first: TimeSpan.FromSeconds(5), failureLevel: LogLevel.Information)
            .AddJob<SearchIndex>(
                first: TimeSpan.FromSeconds(10), every: TimeSpan.FromMinutes(1), afterFailure: TimeSpan.FromHours(1),
                when: options => options.IndexesSearch, failureLevel: LogLevel.Information);
    }

    public override void AddTables(TableMapper tables)
    {
        tables.Add<ItemFollow>("comment_parent_follows", ItemFollow.Map);
        tables.Add<ThreadReader>("comment_thread_readers", entity => ThreadReader.Map(entity, tables.Prefix));
        tables.Add<ItemTotal>("comment_item_totals", entity => ItemTotal.Map(entity, tables.Prefix));
        tables.Add<ReaderPosition>("comment_reader_positions", ReaderPosition.Map);
    }
}
