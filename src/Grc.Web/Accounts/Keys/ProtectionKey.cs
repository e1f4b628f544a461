using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Grc.Web.Accounts.Keys;

/// <summary>A key with which every instance protects cookies, forms and webhooks' secrets. Alone it grants nothing.</summary>
internal sealed class ProtectionKey
{
    public required int Number { get; init; }

    /// <summary>Encrypted by <see cref="SecretBox"/>, if that has a key.</summary>
    public required string Xml { get; init; }

    public static string PlaceOf(int number) => FormattableString.Invariant($"protection key {number}");

    private sealed class Mapping : IEntityTypeConfiguration<ProtectionKey>
    {
        public void Configure(EntityTypeBuilder<ProtectionKey> builder)
        {
            builder.ToTable("ProtectionKeys").HasKey(key => key.Number);
            builder.Property(key => key.Number).ValueGeneratedNever();
        }
    }
}
