namespace Comments.Web;

/// <summary>Keeps element ids apart on a page that shows something twice.</summary>
internal sealed class ElementIds
{
    private readonly Dictionary<(string Kind, long Number), int> _drawn = [];

    /// <summary>
    /// What to put after the ids of a thing that is about to be drawn: nothing the first time, then "-2".
    /// </summary>
    public string SuffixFor(string kind, long number = 0)
    {
        var times = _drawn[(kind, number)] = _drawn.GetValueOrDefault((kind, number)) + 1;
        return times == 1 ? "" : $"-{times}";
    }

    public void Clear() => _drawn.Clear();
}
