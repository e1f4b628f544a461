using Comments.Core;
using Microsoft.AspNetCore.Http;

namespace Comments.Posting;

/// <summary>A change to a thread's assignee and due date, as typed. Null leaves one as it is, and empty clears it.</summary>
internal sealed record Assignment(string? Assignee = null, string? Due = null)
{
    public static Assignment None { get; } = new();

    /// <summary>What a form was drawn with, for the fields that it changes.</summary>
    public (string? Assignee, string? Due) Was { get; private init; }

    /// <summary>A field that still holds what the form was drawn with must not undo what somebody else has set since.</summary>
    public static Assignment In(IFormCollection form)
    {
        string? Changed(string name) =>
            form[name] is [{ } typed, ..] && form[$"{name}Was"].FirstOrDefault() != typed ? typed : null;

        string? Was(string name) => Changed(name) is null ? null : form[$"{name}Was"].FirstOrDefault();

        return new(Changed("assignee"), Changed("due")) { Was = (Was("assignee"), Was("due")) };
    }
}

/// <summary>An <see cref="Assignment"/> with its person found and its date read.</summary>
internal sealed record CheckedAssignment(Assignment Typed, Author? Assignee, DateOnly? DueOn)
{
    public static CheckedAssignment None { get; } = new(Assignment.None, null, null);

    public bool Changes(Comment thread) =>
        (Typed.Assignee is not null && Assignee?.Id != thread.AssigneeId) || (Typed.Due is not null && DueOn != thread.DueOn);
}
