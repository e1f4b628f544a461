namespace Comments.Core;

/// <summary>Marks a column of any length. Any other string of the module's is as long as an id at most.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class LongTextAttribute : Attribute;
