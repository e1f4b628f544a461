using Comments.Core;

namespace Comments.Threads;

internal static class TextSearch
{
    public const int MaxLength = 200;

    /// <summary>By LIKE, which on SQLite is quicker than the function that <c>Contains</c> becomes.</summary>
    public static IQueryable<Comment> Containing(this IQueryable<Comment> comments, string text)
    {
        var literal = string.Concat(
            Folding.Fold(text).Select(letter => letter is '%' or '_' or '[' or '!' ? $"!{letter}" : $"{letter}"));
        var pattern = $"%{literal}%";
        return comments.Where(comment => EF.Functions.Like(comment.SearchText, pattern, "!"));
    }
}
