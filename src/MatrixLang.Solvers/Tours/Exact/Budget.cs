namespace MatrixLang.Solvers.Tours.Exact;

/// <summary>Counts work in units of about a nanosecond. The search is steered by this count and never by the clock.</summary>
internal sealed class Budget(long limit, CancellationToken stop)
{
    public long Spent { get; private set; }

    public CancellationToken Stop => stop;

    /// <summary>Once true it stays true, so a caller can tell afterwards that a pass may have been cut short.</summary>
    public bool IsOver => Spent >= limit || stop.IsCancellationRequested;

    public void Spend(long work) => Spent += work;

    /// <summary>False when the work should not be started.</summary>
    public bool TrySpend(long work)
    {
        Spent += work;
        return !IsOver;
    }
}
