using System.Text.Json;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;

namespace Comments.Core;

/// <summary>
/// An enum's values as they are stored, hashed and exported: <c>CommentClosed</c> is <c>comment_closed</c>.
/// </summary>
internal static class Words<T>
    where T : struct, Enum
{
    private static readonly Dictionary<T, string> ByValue =
        Enum.GetValues<T>().ToDictionary(value => value, value => Words.SnakeCase(value.ToString()));

    private static readonly Dictionary<string, T> ByWord = ByValue.ToDictionary(pair => pair.Value, pair => pair.Key);

    // A word that somebody wrote straight into the database must fail the log's check, not crash it.
    private static readonly T Unknown = (T)Enum.ToObject(typeof(T), -1);

    public static string Of(T value) => ByValue.GetValueOrDefault(value, "unknown");

    public static T? Parse(string? word) => word is not null && ByWord.TryGetValue(word, out var value) ? value : null;

    private static T Read(string word) => Parse(word) ?? Unknown;

    internal sealed class Converter() : ValueConverter<T, string>(value => Of(value), word => Read(word));
}

internal static class Words
{
    public static string Word<T>(this T value)
        where T : struct, Enum => Words<T>.Of(value);

    public static string SnakeCase(string name) => JsonNamingPolicy.SnakeCaseLower.ConvertName(name);
}
