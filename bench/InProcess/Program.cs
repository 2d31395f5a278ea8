// Usage: InProcess BOOK FOLDER. It leaves each median, in milliseconds, in FOLDER/medians.json.
using System.Text.Json;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using InProcess;
using Perfolizer.Horology;

BookBenchmarks.Json = File.ReadAllBytes(args[0]);
var job = Job.Default
    .WithToolchain(InProcessEmitToolchain.Instance)
    .WithIterationTime(TimeInterval.FromMilliseconds(200))
    .WithWarmupCount(10)
    .WithIterationCount(12);
var summary = BenchmarkRunner.Run<BookBenchmarks>(DefaultConfig.Instance.AddJob(job).WithArtifactsPath(args[1]));

var figures = summary.Reports.ToDictionary(
    report => report.BenchmarkCase.Descriptor.WorkloadMethod.Name, report => report.ResultStatistics!.Median / 1e6);
figures["Pages"] = new BookBenchmarks().SetPages();
File.WriteAllText(Path.Combine(args[1], "medians.json"), JsonSerializer.Serialize(figures));
