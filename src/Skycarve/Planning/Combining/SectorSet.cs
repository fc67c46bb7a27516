namespace Skycarve.Planning.Combining;

/// <summary>Some of the elementary sectors, one bit each.</summary>
internal readonly record struct SectorSet(UInt128 Bits)
{
    public const int Capacity = 128;

    public bool IsEmpty => Bits == 0;

    public int Count => (int)UInt128.PopCount(Bits);

    public int First => (int)UInt128.TrailingZeroCount(Bits);

    public static SectorSet operator |(SectorSet a, SectorSet b) => new(a.Bits | b.Bits);

    public static SectorSet operator &(SectorSet a, SectorSet b) => new(a.Bits & b.Bits);

    public static SectorSet operator -(SectorSet a, SectorSet b) => new(a.Bits & ~b.Bits);

    public static SectorSet Of(int sector) => new(UInt128.One << sector);

    public static SectorSet Of(IEnumerable<int> sectors) => sectors.Aggregate(default(SectorSet), (set, sector) => set | Of(sector));

    public bool Contains(int sector) => Overlaps(Of(sector));

    public bool Contains(SectorSet other) => (other - this).IsEmpty;

    public bool Overlaps(SectorSet other) => !(this & other).IsEmpty;

    public int[] ToArray()
    {
        var (members, next) = (new int[Count], 0);
        foreach (var sector in this)
        {
            members[next++] = sector;
        }
        return members;
    }

    public Enumerator GetEnumerator() => new(Bits);

    public struct Enumerator(UInt128 rest)
    {
        public int Current { get; private set; }

        public bool MoveNext()
        {
            Current = new SectorSet(rest).First;
            rest &= rest - 1;
            return Current < Capacity;
        }
    }
}
