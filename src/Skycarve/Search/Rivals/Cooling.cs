namespace Skycarve.Search.Rivals;

/// <summary>A geometric fall in heat. At a heat of 1, a rise in cost as large as the chance scatter in one border's crossings often passes.</summary>
internal readonly record struct Cooling(double From, double To)
{
    public const double Hottest = 0.2;
    private const double Coldest = 0.008;

    public static Cooling Whole => new(Hottest, Coldest);

    public double At(double done) => From * Math.Pow(To / From, done);

    /// <summary>One of so many equal stages.</summary>
    public Cooling Stage(int stage, int stages) => new(At((double)stage / stages), At((stage + 1.0) / stages));
}
