using Grc.Web.Import.Reading;
using Grc.Web.Import.Sheets;

namespace Grc.Web.Import.Tables;

/// <summary>Finds each row's parent from a column of depths, whether it counts from 0 or from 1.</summary>
internal sealed class Depths(Column column, Outline outline)
{
    private readonly Stack<(int Depth, string Id)> _ancestors = new();
    private readonly int _top = Ids.WholeNumber(column.Values.FirstOrDefault() ?? "") is { } first and <= 1
        ? first
        : column.Values.Min(Ids.WholeNumber) ?? 0;

    private int _depth;
    private bool _isLost;

    public string? ParentOf(Row row)
    {
        var (cell, above) = (column[row], _ancestors.Count == 0 ? _top - 1 : _depth);
        var problem = Ids.WholeNumber(cell) switch
        {
            null => cell == "" ? "the depth is missing." : $"the depth {PlainText.Quote(cell)} is not a whole number.",
            { } depth when depth < _top => $"depth {depth} is above the first row's, {_top}.",
            { } depth when depth - 1 > above && !_isLost =>
                $"depth {depth} cannot follow depth {above}: a level is missing.",
            _ => null,
        };
        if (problem is not null)
        {
            outline.Refuse(
                $"{row.Place}, {column.Label}",
                $"{problem} Correct it, or if this column is not the depth in the tree, choose no depth column.",
                "--depth-column none");
        }

        // After a bad depth there is no telling what may follow, so the next row is not blamed.
        (_isLost, _depth) = (problem is not null, Ids.WholeNumber(cell) ?? _depth);
        while (_ancestors.TryPeek(out var ancestor) && ancestor.Depth >= _depth)
        {
            _ancestors.Pop();
        }

        return _ancestors.TryPeek(out var parent) ? parent.Id : null;
    }

    /// <summary>Gives the id of the row whose parent was just asked for.</summary>
    public void Enter(string id) => _ancestors.Push((_depth, id));
}
