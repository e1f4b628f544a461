using Comments.Core;
using Microsoft.Extensions.DependencyInjection;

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
        .AddScoped<Refold>()
        .AddHostedService<RefoldWorker>()
        .AddScoped<ResolveQuery>()
        .AddScoped<SearchIndex>()
        .AddHostedService<SearchIndexWorker>()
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
