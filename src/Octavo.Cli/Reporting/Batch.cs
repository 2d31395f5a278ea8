using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using Spectre.Console;

namespace Octavo.Cli.Reporting;

/// <summary>Runs many jobs in parallel, with a progress bar on a terminal. One that fails stops no other.</summary>
internal static class Batch
{
    /// <summary>Returns the exit code.</summary>
    /// <param name="jobs">Taken one at a time, as workers become free.</param>
    /// <param name="count">Gives their number, if there is a bar to show.</param>
    public static int Run(IEnumerable<Action> jobs, Func<int> count) =>
        Console.IsErrorRedirected ? Run(jobs, () => { }) : RunWithBar(jobs, count());

    private static int RunWithBar(IEnumerable<Action> jobs, int count)
    {
        var error = Console.Error;
        var console = AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(error) });
        using var aboveTheBar = new LinesAbove(console);
        Console.SetError(aboveTheBar);
        try
        {
            return console.Progress().AutoClear(true).Start(progress =>
            {
                var task = progress.AddTask(FormattableString.Invariant($"Writing {count:N0} files"), maxValue: count);
                return Run(jobs, () => task.Increment(1));
            });
        }
        finally
        {
            Console.SetError(error);
        }
    }

    private static int Run(IEnumerable<Action> jobs, Action onEach)
    {
        var exitCode = 0;
        void Attempt(Action job)
        {
            try
            {
                job();
            }
            catch (ToolException error)
            {
                Report.Error(error.Message);
                exitCode = ToolException.BadInputCode;
            }

            onEach();
        }

        try
        {
            Parallel.ForEach(
                Partitioner.Create(jobs, EnumerablePartitionerOptions.NoBuffering),
                new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount },
                Attempt);
        }
        catch (AggregateException error)
        {
            ExceptionDispatchInfo.Throw(error.InnerExceptions[0]);
        }

        return exitCode;
    }

    /// <summary>Lets the console that draws the bar write messages too, so that neither spoils the other.</summary>
    private sealed class LinesAbove(IAnsiConsole console) : StringWriter(formatProvider: null)
    {
        public override void WriteLine(string? value) => console.WriteLine(value ?? "");
    }
}
