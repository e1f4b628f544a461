namespace Grc.Web.Accounts;

/// <summary>Exempts an action from <c>FormGuard</c>, so that it works while the database is read-only.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class SafeToRepeatAttribute : Attribute;
