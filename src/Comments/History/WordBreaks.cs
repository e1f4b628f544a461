using System.Globalization;
using DiffPlex;

namespace Comments.History;

/// <summary>
/// Where a diff may cut a text: between words, spaces and punctuation, and never inside a grapheme. DiffPlex's own word
/// chunker does not break at line ends, or in scripts that have no spaces.
/// </summary>
internal sealed class WordBreaks : IChunker
{
    /// <summary>How many characters on each side of a position decide whether it is a break.</summary>
    public const int Reach = 2;

    public static bool IsBreak(ReadOnlySpan<char> text, int position)
    {
        if (position == 0 || position == text.Length)
        {
            return true;
        }

        var (left, right) = (text[position - 1], text[position]);
        var isSameWord = CharacterClass(left) == CharacterClass(right) && !IsUnspaced(left) && !IsUnspaced(right);

        // The zero-width joiner, and the Myanmar and Khmer signs that stack the next letter.
        if (isSameWord || left is '\u200D' or '\u1039' or '\u17D2')
        {
            return false;
        }

        var start = Math.Max(0, position - (char.IsLowSurrogate(left) ? 2 : 1));
        return start + StringInfo.GetNextTextElementLength(text[start..Math.Min(text.Length, position + Reach)]) == position;
    }

    public IReadOnlyList<string> Chunk(string text)
    {
        List<string> words = [];
        for (int start = 0, end = 1; end <= text.Length; end++)
        {
            if (IsBreak(text, end))
            {
                words.Add(text[start..end]);
                start = end;
            }
        }

        return words;
    }

    private static char CharacterClass(char character) =>
        char.IsWhiteSpace(character) ? ' ' : char.GetUnicodeCategory(character) <= UnicodeCategory.OtherNumber ? 'a' : '.';

    // Thai and Lao, Myanmar, Khmer, kana and Chinese characters.
    private static bool IsUnspaced(char character) => character
        is (>= '\u0E00' and <= '\u0EFF') or (>= '\u1000' and <= '\u109F') or (>= '\u1780' and <= '\u17FF')
        or (>= '\u3040' and <= '\u30FF') or (>= '\u3400' and <= '\u9FFF');
}
