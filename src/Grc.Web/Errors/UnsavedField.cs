using System.Text.RegularExpressions;

namespace Grc.Web.Errors;

internal sealed partial record UnsavedField(string Name, string Value)
{
    /// <summary>
    /// Whether a person wrote it. A post does not say, so ids, checkboxes and the forms' own fields are ruled out.
    /// </summary>
    public bool IsTyped =>
        Value != "" && (TextField().IsMatch(Name) || !(OwnField().IsMatch(Name) || IdOrBoolean().IsMatch(Value)));

    [GeneratedRegex("^(body|title|description|reference|name|customId|parent|before)$", RegexOptions.IgnoreCase)]
    private static partial Regex TextField();

    [GeneratedRegex(
        "^(id|key|kind|role|seen|was|baseline|link|unlink|view|returnUrl|commentableType"
            + "|previewed|firm|workspace|share|selected|drawn|readers|assigneeWas|dueWas)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex OwnField();

    [GeneratedRegex(@"^([0-9]{1,19}|true|false)\z", RegexOptions.IgnoreCase)]
    private static partial Regex IdOrBoolean();
}
