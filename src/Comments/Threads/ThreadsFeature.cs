using Comments.Core;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Comments.Threads;

internal sealed class ThreadsFeature : Feature
{
    public override void AddServices(IServiceCollection services) => services
        .ConfigureOptions<PollsDoNotRenewSignIn>()
        .AddSingleton<LastUnread>()
        .AddSingleton<LiveCursor>()
        .AddSingleton<PollReceipts>()
        .AddScoped<Branches>()
        .AddScoped<CardTexts>()
        .AddScoped<ChangeFollowing>()
        .AddScoped<FewThreads>()
        .AddScoped<FindPage>()
        .AddScoped<ListThreads>()
        .AddScoped<MarkSeen>()
        .AddScoped<ReadThreads>()
        .AddJob<Refold>(first: TimeSpan.FromSeconds(5), failureLevel: LogLevel.Information)
        .AddScoped<ResolveQuery>()
        .AddJob<SearchIndex>(
            first: TimeSpan.FromSeconds(10), every: TimeSpan.FromMinutes(1), afterFailure: TimeSpan.FromHours(1),
            when: options => options.IndexesSearch, failureLevel: LogLevel.Information)
        .AddScoped<StrandedThreads>()
        .AddScoped<TextSearch>()
        .AddScoped<ThreadFinder>()
        .AddScoped<ThreadLocator>()
        .AddScoped<ThreadMarks>()
        .AddScoped<ThreadsPanel>()
        .AddScoped<UsualList>();

    public override void AddTables(TableMapper tables)
    {
        tables.Add<ThreadFollow>("comment_thread_follows", ThreadFollow.Map);
        tables.Add<ItemFollow>("comment_parent_follows", ItemFollow.Map);
        tables.Add<ThreadRead>("comment_thread_reads", ThreadRead.Map);
    }
}
