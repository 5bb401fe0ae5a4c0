using MatrixLang.Benchmarks;

var suites = new Dictionary<string, Action<string[]>>
{
    ["editor"] = _ => EditorBenchmark.Run(),
    ["taught"] = _ => TaughtBenchmark.Run(),
    ["grade"] = _ => GradeBenchmark.Run(),
};

if (args is not [var name, .. var rest] || !suites.TryGetValue(name, out var suite))
{
    Console.Error.WriteLine($"Usage: dotnet run -c Release --project tests/MatrixLang.Benchmarks -- {string.Join('|', suites.Keys)}");
    return 2;
}

suite(rest);
return 0;
