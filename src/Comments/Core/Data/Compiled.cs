using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore.Metadata;

namespace Comments.Core;

/// <summary>A compiled query for each model, since one is tied to the model that it first ran on. No result is kept.</summary>
internal sealed class Compiled<TQuery>(Func<TQuery> compile)
    where TQuery : Delegate
{
    private readonly ConditionalWeakTable<IModel, TQuery> _byModel = [];

    public TQuery For(DbContext db) => _byModel.GetOrAdd(db.Model, static (_, make) => make(), compile);
}
