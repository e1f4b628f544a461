using System.Text.Encodings.Web;
using Comments.Web;
using Microsoft.AspNetCore.Html;

namespace Comments.History;

/// <summary>A text as HTML, with its changes marked and its long unchanged stretches folded.</summary>
/// <param name="before">The earlier text, or null to show <paramref name="after"/> whole.</param>
/// <param name="after">The later text.</param>
internal sealed class DiffMarkup(string? before, string after) : IHtmlContent
{
    private const int ContextLength = 80;
    private const int MinFoldLength = 200;
    private const int MaxBriefChangeLength = 600;
    private const int MaxBriefLength = 10_000;

    /// <summary>For a line of the log: says how much it leaves out, where a page of versions has folds that open.</summary>
    public bool IsBrief { get; init; }

    /// <summary>Replaces one value by the other, as suits a status or a list of people.</summary>
    public bool IsWhole { get; init; }

    public void WriteTo(TextWriter writer, HtmlEncoder encoder)
    {
        if (before is null)
        {
            encoder.Encode(writer, after);
            return;
        }

        List<TextEdit> edits = IsWhole ? [new(.., ..)] : WordDiff.Between(before, after);
        var (position, written) = (Index.Start, 0);
        foreach (var (index, (deleted, inserted)) in edits.Index())
        {
            if (IsBrief && written > MaxBriefLength)
            {
                WriteNote($"{"more change".Counted(edits.Count - index)} not shown here");
                return;
            }

            WriteUnchanged(after.AsSpan(position..inserted.Start), index == 0 ? 0 : ContextLength, ContextLength);
            WriteChange("del", before.AsSpan(deleted));
            writer.Write(IsWhole ? " → " : "");
            WriteChange("ins", after.AsSpan(inserted));
            position = inserted.End;
        }

        WriteUnchanged(after.AsSpan(position..), ContextLength, 0);

        void Write(ReadOnlySpan<char> text)
        {
            encoder.Encode(writer, text.ToString());
            written += text.Length;
        }

        void WriteNote(string note) => writer.Write($"<i class=\"cm-fold\">{note}</i>");

        void WriteChange(string tag, ReadOnlySpan<char> text)
        {
            var end = IsBrief && text.Length > MaxBriefChangeLength + MinFoldLength
                ? FindBreak(text, MaxBriefChangeLength, -1)
                : text.Length;
            if (!text.IsEmpty)
            {
                writer.Write($"<{tag}>");
                Write(text[..end]);
                if (end < text.Length)
                {
                    WriteNote($"{"more character".Counted(text.Length - end)} not shown here");
                }

                writer.Write($"</{tag}>");
            }
        }

        void WriteUnchanged(ReadOnlySpan<char> text, int head, int tail)
        {
            if (text.Length < head + MinFoldLength + tail)
            {
                Write(text);
                return;
            }

            var (start, end) = (FindBreak(text, head, -1), FindBreak(text, text.Length - tail, 1));
            if (text[end..] is [' ', ..])
            {
                // The line after the fold should not start with a space.
                end = FindBreak(text, end + 1, 1);
            }

            var label = "unchanged character".Counted(end - start);
            Write(text[..start]);
            if (IsBrief)
            {
                WriteNote(label);
            }
            else
            {
                writer.Write($"<details><summary class=\"cm-fold\">{label}</summary>");
                Write(text[start..end]);
                writer.Write("</details>");
            }

            Write(text[end..]);
        }
    }

    private static int FindBreak(ReadOnlySpan<char> text, int position, int pair)
    {
        while (!WordBreaks.IsBreak(text, position))
        {
            position += pair;
        }

        return position;
    }
}
