using MatrixLang.Language.Tests.Support;

namespace MatrixLang.Language.Tests.Diagnostics;

public class DiagnosticTests
{
    [Fact]
    public Task Slips_in_tables_are_marked_where_they_are() => Verify(Reading.Annotated("""
        assignment "Several slips"
             A   B  A
        Ann  1O  2  7
        Bo   6   4
        Cy   5   8  1  3
        Ann  9€  2  l
        assignment Header
             Paint  Weld
        Ann      9     2  7
        Bo       6     4  3
        assignment Commas
        1,000  2
        assignment Counting
        Who 1 2 3
        Ann 9 2 7
        Bo  6 4 3
        Cy  5 8 1
        assignment Quote
        "Ann Lee 9 2
        assignment Unfinished
        minimize
             Paint  Weld
        """));

    [Fact]
    public Task Slips_in_statements_say_how_to_write_them() => Verify(Reading.Annotated("""
        asignment Crews
        maximze
        These are our costs
             A  B
        Ann  9  2
        Bo   6  4
        expct Z = 8
        expect 8
        expect Z =
        solve hungrian, simplex, hungarian tick, exact fast, hungarian dummy, hungarian exact
        assignment Goals
        minimize
        9 2
        maximize
        6 4
        """));

    [Fact]
    public Task False_expectations_and_infeasible_tables_say_what_is_so() => Verify(Reading.Annotated("""
        assignment Wrong
        9 2
        6 4
        expect Z = 13
        expect infeasible
        expect Z = 8.0
        assignment Competing
               Ward  Lab  Desk
        Noor      3    -     -
        Pavel     2    -     -
        Rosa      -    1     1
        expect Z = 4
        assignment Tall
             A  B
        Ann  1  -
        Bo   2  -
        Cy   3  -
        assignment Meant
        -
        expect infeasible
        """));

    [Fact]
    public void A_method_above_its_limit_names_exact_and_the_problem_is_still_solved()
    {
        var document = AsgnDocument.Solve(string.Join(' ', Enumerable.Range(5, 31)) + "\nsolve hungarian");

        var warning = Assert.Single(document.Diagnostics);
        Assert.Equal(("ASGN032", Severity.Warning), (warning.Code, warning.Severity));
        Assert.Contains("“exact”", warning.Message, StringComparison.Ordinal);
        Assert.Equal(5, document.Problems[0].Z?.ToDecimal());
    }

    [Fact]
    public void A_table_full_of_slips_gets_a_bounded_number_of_errors() =>
        Assert.Equal(100, AsgnDocument.Solve(string.Concat(Enumerable.Repeat("1 2O 3O\n", 500))).Diagnostics.Count);
}
