namespace Grc.Web.Accounts;

/// <summary>Keeps an action from the guard against repeated forms, which needs a database that takes writes.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class SafeToRepeatAttribute : Attribute;
