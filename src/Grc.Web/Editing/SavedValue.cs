namespace Grc.Web.Editing;

/// <summary>What somebody else saved in a field while this person's form was open.</summary>
internal sealed record SavedValue(string Label, string Value);
