using System.Globalization;
using Comments.Threads;
using Microsoft.AspNetCore.Http;

namespace Comments.Inbox;

/// <summary>The inbox's parameters. Next and Previous name the notification at which their page ended or began.</summary>
internal sealed record InboxQuery(bool Unread, bool Mentioned, int Page = 1, long? After = null, long? Before = null)
{
    public static InboxQuery Read(IQueryCollection query)
    {
        bool Flag(string name) => ThreadFilter.IsTrue(query[name]);
        long? Number(string name) => long.TryParse(query[name], CultureInfo.InvariantCulture, out var number) ? number : null;
        return new(
            Flag("unread"), Flag("mentioned"), (int)Math.Clamp(Number("page") ?? 1, 1, int.MaxValue),
            Number(Paging.AfterName), Number(Paging.BeforeName));
    }

    public override string ToString() => QueryString.Create(new Dictionary<string, string?>
    {
        ["unread"] = Unread ? "true" : null,
        ["mentioned"] = Mentioned ? "true" : null,
        ["page"] = Page > 1 ? $"{Page}" : null,
        [Paging.AfterName] = After?.ToString(CultureInfo.InvariantCulture),
        [Paging.BeforeName] = Before?.ToString(CultureInfo.InvariantCulture),
    }.Where(pair => pair.Value is not null)).ToString();
}
