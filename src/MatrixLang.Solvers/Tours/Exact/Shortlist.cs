using System.Numerics;

namespace MatrixLang.Solvers.Tours.Exact;

/// <summary>Keeps the few cities with the least keys. Ties go to the lesser second key, then to the first offered.</summary>
internal sealed class Shortlist<T>(int capacity)
    where T : struct, IBinaryInteger<T>, IMinMaxValue<T>
{
    private readonly (T Key, T SecondKey, int City)[] entries = new (T, T, int)[capacity + 1];
    private int count;

    public void Offer(int city, T key, T secondKey)
    {
        var place = count;
        for (; place > 0 && Precedes(key, secondKey, place - 1); place--)
        {
            entries[place] = entries[place - 1];
        }

        entries[place] = (key, secondKey, city);
        count = Math.Min(count + 1, capacity);
    }

    /// <summary>Empties the list.</summary>
    public int[] Take()
    {
        int[] cities = [.. entries.Take(count).Select(entry => entry.City)];
        count = 0;
        return cities;
    }

    private bool Precedes(T key, T secondKey, int place) =>
        key < entries[place].Key || (key == entries[place].Key && secondKey < entries[place].SecondKey);
}
