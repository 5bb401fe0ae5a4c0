namespace MatrixLang.Rendering.Figures;

/// <summary>A picture as data. Outputs draw figures and know nothing of methods.</summary>
internal abstract record Figure
{
    public IReadOnlyList<LegendEntry> Legend { get; init; } = [];
}

/// <summary>The ways to single something out. Every output gives each a shape of its own, never only a colour.</summary>
[Flags]
internal enum Mark
{
    None = 0,
    Strong = 1,
    Muted = 2,
    Changed = 4,
    Selected = 8,
    Entering = 16,
    Leaving = 32,

    /// <summary>The one value that the step turns on, such as h.</summary>
    Pivot = 64,

    /// <summary>In a legend: a line through a row or column.</summary>
    Line = 128,

    /// <summary>In a legend: the small number in a cell's corner.</summary>
    Note = 256,
}

internal sealed record LegendEntry(Mark Mark, string Text);
