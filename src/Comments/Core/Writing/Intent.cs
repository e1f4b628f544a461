namespace Comments.Core;

/// <summary>What somebody is about to do on an item that they may see, and the text that it brings, if any.</summary>
internal sealed record Intent(CommentUser User, ItemKey Item, string Event, string? Body = null)
{
    /// <summary>For a closing, what the user had seen.</summary>
    public Drawn Drawn { get; init; }

    /// <summary>The firm that the thread is shared with.</summary>
    public string? Firm { get; init; }

    /// <summary>What they should know once it is done.</summary>
    public string? Notice { get; private set; }

    /// <summary>Adds a sentence once, as a transaction may run again.</summary>
    public void AddNotice(string? sentence)
    {
        if (sentence is not null && Notice?.Contains(sentence) != true)
        {
            Notice = $"{Notice} {sentence}".TrimStart();
        }
    }
}
