using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using Skycarve.Search.Refining;

namespace Skycarve.Search;

/// <summary>
/// Runs a search's jobs on several threads. Each job has its own random source and a board that it must
/// <see cref="DrawingBoard.Begin"/>, so its result does not depend on the thread that runs it.
/// </summary>
internal sealed class Workshop(DesignSpace space, int mostSectors, int threads, CancellationToken stop)
{
    private readonly ConcurrentStack<DrawingBoard> idle = new();

    public DesignSpace Space => space;

    public CancellationToken Stop => stop;

    /// <summary>Runs numbered jobs, taking them in order as threads come free.</summary>
    public static T[] InParallel<T>(int jobs, int threads, Func<int, T> job)
    {
        var (results, next) = (new T[jobs], -1);
        try
        {
            Parallel.For(0, Math.Min(threads, jobs), new() { MaxDegreeOfParallelism = threads }, _ =>
            {
                for (var number = Interlocked.Increment(ref next); number < jobs; number = Interlocked.Increment(ref next))
                {
                    results[number] = job(number);
                }
            });
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
        return results;
    }

    public T[] Run<T>(int jobs, Rng rng, Func<DrawingBoard, Rng, int, T> job)
    {
        var sources = Enumerable.Range(0, jobs).Select(_ => rng.Fork()).ToArray();
        return InParallel(jobs, threads, number => Run(board => job(board, sources[number], number)));
    }

    public T Run<T>(Func<DrawingBoard, T> job)
    {
        var board = idle.TryPop(out var spare) ? spare : new(space, mostSectors);
        var result = job(board);
        idle.Push(board);
        return result;
    }
}
