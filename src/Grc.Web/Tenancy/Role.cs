namespace Grc.Web.Tenancy;

internal enum Role
{
    Analyst,
    Admin,

    /// <summary>Of an outside firm.</summary>
    Guest,
}
