namespace Skycarve.Benchmarks;

/// <summary>One table of measurements. The program finds every implementation that has a parameterless constructor.</summary>
internal interface IBenchmark
{
    /// <summary>What selects it on the command line, such as "quality".</summary>
    string Name { get; }

    /// <summary>Measures, and writes the results as Markdown.</summary>
    void Run(BenchmarkOptions options, TextWriter markdown);
}
