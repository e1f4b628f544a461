namespace Grc.Web.Editing;

/// <summary>One field of an <see cref="EditForm{TForm}"/>.</summary>
/// <param name="Name">Its name in the post.</param>
/// <param name="Label">What it is called.</param>
/// <param name="Read">Its value, as text to compare.</param>
/// <param name="Copy">Copies its value from the first form to the second.</param>
internal sealed record EditField<TForm>(string Name, string Label, Func<TForm, string> Read, Action<TForm, TForm> Copy)
{
    /// <summary>Its saved value as people read it, if that is not <see cref="Read"/>.</summary>
    public Func<TForm, string>? Display { get; init; }
}
