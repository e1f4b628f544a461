using DiffPlex;
using static Comments.History.WordBreaks;

namespace Comments.History;

/// <summary>A range of the earlier text, and the range of the later one that replaced it. Either can be empty.</summary>
internal readonly record struct TextEdit(Range Deleted, Range Inserted);

/// <summary>
/// Finds the words that changed. DiffPlex takes quadratic time and cannot be stopped, so long texts are first split at
/// passages that both have. What is still too long, or over the budget, counts as replaced.
/// </summary>
internal sealed class WordDiff(string before, string after)
{
    private const int MaxDiffPlexLength = 4000;
    private const int ProbeCount = 8;

    // Longest first, because a short passage may be a phrase that the text repeats.
    private static readonly int[] AnchorLengths = [512, 128, 32, 16, 8];

    private readonly List<TextEdit> _edits = [];

    /// <summary>Words times changed words, which is what DiffPlex's time grows with.</summary>
    private int _budget = 10_000_000;

    public static List<TextEdit> Between(string before, string after)
    {
        var diff = new WordDiff(before, after);
        diff.Compare(0, before.Length, 0, after.Length);
        return diff._edits;
    }

    private void Compare(int oldStart, int oldEnd, int newStart, int newEnd)
    {
        var head = before.AsSpan(oldStart..oldEnd).CommonPrefixLength(after.AsSpan(newStart..newEnd));
        while (head > 0 && !(IsBreak(before, oldStart + head) && IsBreak(after, newStart + head)))
        {
            head--;
        }

        (oldStart, newStart) = (oldStart + head, newStart + head);
        var (tail, maxTail) = (0, Math.Min(oldEnd - oldStart, newEnd - newStart));
        while (tail < maxTail && before[oldEnd - tail - 1] == after[newEnd - tail - 1])
        {
            tail++;
        }

        while (tail > 0 && !(IsBreak(before, oldEnd - tail) && IsBreak(after, newEnd - tail)))
        {
            tail--;
        }

        (oldEnd, newEnd) = (oldEnd - tail, newEnd - tail);
        var isShort = oldEnd - oldStart + newEnd - newStart <= MaxDiffPlexLength;
        if (isShort && _budget > 0)
        {
            CompareWords(oldStart, oldEnd, newStart, newEnd);
        }
        else if (!isShort && FindAnchor(before.AsSpan(oldStart..oldEnd), after.AsSpan(newStart..newEnd)) is var (inOld, inNew))
        {
            Compare(oldStart, oldStart + inOld, newStart, newStart + inNew);
            Compare(oldStart + inOld, oldEnd, newStart + inNew, newEnd);
        }
        else
        {
            Add(oldStart..oldEnd, newStart..newEnd);
        }
    }

    /// <summary>A break in a passage that both texts have. It is in the old one's middle half, so recursion stays shallow.</summary>
    private static (int InOld, int InNew)? FindAnchor(ReadOnlySpan<char> old, ReadOnlySpan<char> @new)
    {
        foreach (var length in AnchorLengths)
        {
            for (var probe = 0; probe < ProbeCount && old.Length >= 4 * length; probe++)
            {
                // Uneven steps, because in a table even ones can all land in the column that changed.
                var start = (int)(old.Length * (0.25 + ((0.25 + (probe * 0.309017)) % 0.5)));
                var expected = (int)((long)start * @new.Length / old.Length);
                var passage = old.Slice(start, length);
                var cut = Reach;
                while (cut <= length - Reach && !IsBreak(passage, cut))
                {
                    cut++;
                }

                if (cut <= length - Reach && NearestIndexOf(@new, passage, expected) is >= 0 and var found)
                {
                    return (start + cut, found + cut);
                }
            }
        }

        return null;
    }

    private static int NearestIndexOf(ReadOnlySpan<char> text, ReadOnlySpan<char> passage, int position)
    {
        var earlier = text[..Math.Min(text.Length, position + passage.Length)].LastIndexOf(passage);
        var distance = text[position..].IndexOf(passage);
        return distance >= 0 && (earlier < 0 || distance < position - earlier) ? position + distance : earlier;
    }

    private void CompareWords(int oldStart, int oldEnd, int newStart, int newEnd)
    {
        var diff = Differ.Instance.CreateDiffs(
            before[oldStart..oldEnd], after[newStart..newEnd], ignoreWhiteSpace: false, ignoreCase: false, new WordBreaks());
        var (old, @new) = (Offsets(diff.PiecesOld, oldStart), Offsets(diff.PiecesNew, newStart));
        foreach (var block in diff.DiffBlocks)
        {
            _budget -= (old.Length + @new.Length) * (block.DeleteCountA + block.InsertCountB);
            Add(
                old[block.DeleteStartA]..old[block.DeleteStartA + block.DeleteCountA],
                @new[block.InsertStartB]..@new[block.InsertStartB + block.InsertCountB]);
        }
    }

    private static int[] Offsets(IReadOnlyList<string> words, int offset) => [offset, .. words.Select(word => offset += word.Length)];

    private void Add(Range deleted, Range inserted)
    {
        if (deleted.Start.Equals(deleted.End) && inserted.Start.Equals(inserted.End))
        {
            return;
        }

        // "only once" to "at most twice" reads as one change, not as two around a space that stayed.
        if (_edits is [.., var last] && before.AsSpan(last.Deleted.End..deleted.Start) is "" or " ")
        {
            _edits[^1] = new(last.Deleted.Start..deleted.End, last.Inserted.Start..inserted.End);
        }
        else
        {
            _edits.Add(new(deleted, inserted));
        }
    }
}
