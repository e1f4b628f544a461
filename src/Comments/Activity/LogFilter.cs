using System.Globalization;
using Comments.Core;
using Microsoft.AspNetCore.Http;

namespace Comments.Activity;

/// <summary>Which entries of the tenant's log an admin wants. The dates are whole days in UTC, both included.</summary>
internal sealed record LogFilter(string? Person, string? Event, DateOnly? From, DateOnly? To)
{
    public static LogFilter None { get; } = new(null, null, null, null);

    /// <summary>Only the changes that were made with the token of this name.</summary>
    public string? Token { get; init; }

    public static LogFilter Read(IQueryCollection query)
    {
        string? Text(string name) => query[name] is [{ Length: > 0 } value, ..] ? BodyText.Clean(value) : null;
        DateOnly? Day(string name) => Text(name) is not { } text ? null
            : DateOnly.TryParseExact(text, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day) ? day
            : throw CommentRefusedException.Invalid($"\"{text}\" is not a date. Write \"{name}\" like 2026-03-31.");

        if (Text("event") is { } what && !LogEvent.IsName(what))
        {
            throw CommentRefusedException.Invalid(
                $"\"{Excerpt.Of(what, 40)}\" is not an event. Write \"event\" like {LogEvent.CommentClosed}.");
        }

        return new(Text("person"), Text("event"), Day("from"), Day("to"))
        {
            Token = Text("token"),
        };
    }

    public IQueryable<LogEntry> Apply(IQueryable<LogEntry> entries)
    {
        if (Token is not null)
        {
            // The entries of one change share their time.
            var fact = $"\n{new Facts { { Facts.Token, Token } }}\n";
            var times = entries.Where(use => use.Event == LogEvent.TokenUsed && use.Facts!.Contains(fact))
                .Select(use => use.OccurredAt);
            entries = entries.Where(entry => times.Contains(entry.OccurredAt) && entry.Event != LogEvent.OutsideChange);
        }

        if (Person is { } person)
        {
            entries = entries.Where(entry => entry.ActorId == person);
        }

        if (Event is { } what)
        {
            entries = entries.Where(entry => entry.Event == what);
        }

        if (From?.ToDateTime(TimeOnly.MinValue, DateTimeKind.Utc) is { } start)
        {
            entries = entries.Where(entry => entry.OccurredAt >= start);
        }

        if (To?.ToDateTime(new TimeOnly(23, 59, 59, 999, 999), DateTimeKind.Utc) is { } end)
        {
            entries = entries.Where(entry => entry.OccurredAt <= end);
        }

        return entries;
    }
}
