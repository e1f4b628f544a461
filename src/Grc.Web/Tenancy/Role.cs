namespace Grc.Web.Tenancy;

internal enum Role
{
    Analyst,
    Admin,
}
