namespace Grc.Web.Tenancy;

/// <summary>Marks an action that shows a guest only what the access rules give them, and no other person or firm.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
internal sealed class OpenToGuestsAttribute : Attribute;
