using System.Text;
using System.Text.RegularExpressions;
using DiffPlex;
using DiffPlex.DiffBuilder.Model;

namespace Comments.History;

/// <summary>A stretch of text that stayed, went or came.</summary>
internal sealed record DiffRun(ChangeType Change, string Text);

internal static partial class WordDiff
{
    /// <summary>
    /// The time grows with the square of the difference, so past this many pieces a rewrite is shown whole.
    /// </summary>
    private const int MostPieces = 6000;

    public static List<DiffRun> Between(string? before, string after)
    {
        string[] old = Pieces.Split(before ?? after), @new = Pieces.Split(after);
        var head = old.Zip(@new).TakeWhile(pair => pair.First == pair.Second).Count();
        var tail = old[head..].Reverse().Zip(@new[head..].Reverse()).TakeWhile(pair => pair.First == pair.Second).Count();
        List<DiffRun> runs =
        [
            Run(ChangeType.Unchanged, @new[..head]),
            .. Middle(old[head..^tail], @new[head..^tail]),
            Run(ChangeType.Unchanged, @new[^tail..]),
        ];
        return Joined(runs.FindAll(run => run.Text.Length > 0));
    }

    // "only once" to "at most twice" reads as one change, not as two around a space that stayed.
    private static List<DiffRun> Joined(List<DiffRun> runs)
    {
        List<DiffRun> joined = [];
        StringBuilder deleted = new(), inserted = new();
        foreach (var (index, run) in runs.Append(new(ChangeType.Unchanged, "")).Index())
        {
            var isGap = run is { Change: ChangeType.Unchanged, Text: " " } && index > 0 && index < runs.Count - 1;
            deleted.Append(isGap || run.Change == ChangeType.Deleted ? run.Text : "");
            inserted.Append(isGap || run.Change == ChangeType.Inserted ? run.Text : "");
            if (run.Change == ChangeType.Unchanged && !isGap)
            {
                joined.AddRange([new(ChangeType.Deleted, $"{deleted}"), new(ChangeType.Inserted, $"{inserted}"), run]);
                (deleted.Length, inserted.Length) = (0, 0);
            }
        }

        return joined.FindAll(run => run.Text.Length > 0);
    }

    private static List<DiffRun> Middle(string[] old, string[] @new)
    {
        if (old.Length + @new.Length > MostPieces)
        {
            return [Run(ChangeType.Deleted, old), Run(ChangeType.Inserted, @new)];
        }

        List<DiffRun> runs = [];
        var position = 0;
        var difference = Differ.Instance.CreateDiffs(
            string.Concat(old), string.Concat(@new), ignoreWhiteSpace: false, ignoreCase: false, Pieces.Instance);
        foreach (var block in difference.DiffBlocks)
        {
            runs.Add(Run(ChangeType.Unchanged, @new[position..block.InsertStartB]));
            runs.Add(Run(ChangeType.Deleted, old.Skip(block.DeleteStartA).Take(block.DeleteCountA)));
            position = block.InsertStartB + block.InsertCountB;
            runs.Add(Run(ChangeType.Inserted, @new[block.InsertStartB..position]));
        }

        return [.. runs, Run(ChangeType.Unchanged, @new[position..])];
    }

    private static DiffRun Run(ChangeType change, IEnumerable<string> pieces) => new(change, string.Concat(pieces));

    /// <summary>DiffPlex's own word chunker does not break at line ends.</summary>
    private sealed partial class Pieces : IChunker
    {
        private const string Unspaced =
            @"\p{IsCJKUnifiedIdeographs}\p{IsCJKUnifiedIdeographsExtensionA}\p{IsHiragana}\p{IsKatakana}\p{IsThai}\p{IsLao}"
            + @"\p{IsKhmer}\p{IsMyanmar}";

        public static Pieces Instance { get; } = new();

        public static string[] Split(string text) => [.. Piece().Matches(text).Select(match => match.Value)];

        public IReadOnlyList<string> Chunk(string text) => Split(text);

        // Scripts that put no spaces between words go by the letter.
        [GeneratedRegex($@"[{Unspaced}]\p{{M}}*|[\w-[{Unspaced}]]+|\s+|[^\w\s]+")]
        private static partial Regex Piece();
    }
}
