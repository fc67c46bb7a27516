using System.Runtime.ExceptionServices;

namespace Skycarve.Planning.Combining;

/// <summary>Work on several threads whose results, and whose first failure, do not depend on their number.</summary>
internal static class InParallel
{
    public static TOut[] Map<TIn, TOut>(IReadOnlyList<TIn> items, Func<TIn, TOut> work, int? threads, CancellationToken cancellation)
    {
        var (results, failures) = (new TOut[items.Count], new ExceptionDispatchInfo?[items.Count]);
        Parallel.For(0, items.Count, new() { MaxDegreeOfParallelism = threads ?? Environment.ProcessorCount, CancellationToken = cancellation }, (i, loop) =>
        {
            try
            {
                results[i] = work(items[i]);
            }
            catch (InputException error)
            {
                failures[i] = ExceptionDispatchInfo.Capture(error);
                loop.Break();
            }
        });
        Array.Find(failures, failure => failure is not null)?.Throw();
        return results;
    }
}
