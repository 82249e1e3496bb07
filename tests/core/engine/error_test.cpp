// Errors should teach: the place, what was seen, and the likely cause.
#include "support.hpp"

namespace ballast::engine {

using Catch::Matchers::Contains;

TEST_CASE("a misspelt name gets its line, its column and a suggestion") {
  const Error error =
      failure_of("var c;\nparameters alpha;\nmodel;\n  c = 2*aplha;\nend;", ErrorKind::UnknownName);
  CHECK(error.location().line == 4);
  CHECK(error.location().column == 9);
  CHECK_THAT(error.what(), Contains("Did you mean 'alpha'?"));
  CHECK_THAT(message_of("var c; model; c = sqr(2); end;", ErrorKind::UnknownName),
             Contains("'sqrt'"));
  CHECK_THAT(message_of("var c; model; c = 1; end; stoch_simul(ordre=1);", ErrorKind::Syntax),
             Contains("'order'"));
  CHECK_THAT(warnings_of(run_ok("var c; model; c = 1; end;\nstoch_simull(order=1);")),
             Contains("'stoch_simul'"));
}

TEST_CASE("slips of punctuation are found where they were made") {
  CHECK(failure_of("var a b;\nmodel;\na = 1\n\nb = 2;\nend;", ErrorKind::Syntax).location().line ==
        3);
  CHECK(failure_of("var a\nparameters b;", ErrorKind::Syntax).location().line == 1);
  CHECK(failure_of("var a; model; a = (1 + 2; end;", ErrorKind::Syntax).location().column == 19);
  CHECK_THAT(message_of("var a; model; a = 1;", ErrorKind::Syntax), Contains("never closed"));
  CHECK_THAT(message_of("var a;\nmodel;\na = 1;\ninitval;\na = 1;\nend;", ErrorKind::Syntax),
             Contains("needs 'end;'"));
  CHECK_THAT(message_of("var a; parameters b; model; a = b(1 - a); end;", ErrorKind::Syntax),
             Contains("To multiply"));
  CHECK_THAT(message_of("var a; model; a = (1 - a)a; end;", ErrorKind::Syntax),
             Contains("needs a *"));
  CHECK_THAT(message_of("var a; model; a = a(t+1); end;", ErrorKind::Syntax),
             Contains("without t"));
  CHECK_THAT(warnings_of(run_ok("var a;\nmodel(linear);\na = a(-1)^2; end;")),
             Contains("Line 3: this equation is not linear"));
}

TEST_CASE("counts, unused variables and unset parameters") {
  CHECK_THAT(message_of("var a b c; model; a = 1; b = a; end;", ErrorKind::Model),
             Contains("2 equations for 3 variables") && Contains("equation: c."));
  CHECK_THAT(message_of("var a b; model; a = 1; a(+1) = 1; end;", ErrorKind::Model),
             Contains("equation: b."));
  const std::string unset =
      message_of("var a; parameters beta idle rho; betta = 1;\nmodel; a = beta*rho; end; steady;",
                 ErrorKind::MissingValue);
  CHECK_THAT(unset, Contains("beta and rho") && Contains("'betta'") && !Contains("idle"));
  CHECK_THAT(message_of("var a; parameters b c;\nb = 2*c;\nc = 1; model; a = b; end; steady;",
                        ErrorKind::MissingValue),
             Contains("needs 'c'") && Contains("line 2"));
}

TEST_CASE("steady-state residuals are ranked by equation") {
  const std::string message = message_of(
      "var a b c;\nmodel;\na = 1;\n[name='second'] b = 5;\nc = 0;\nend;\nsteady_state_model; a = "
      "0; b = 0; c = 0; end; steady;",
      ErrorKind::SteadyState);
  CHECK_THAT(message,
             Contains("equation 2 (line 4, 'second'): -5\n  equation 1 (line 3, 'a = 1'): -1") &&
                 !Contains("equation 3"));
  CHECK_THAT(
      message_of("var a b; model; a = 2; b = b(-1) + 1; end; steady;", ErrorKind::SteadyState),
      Contains("equation 2") && !Contains("equation 1"));
  CHECK_THAT(message_of("var a; model; 1/a = 0; end; initval; a = 1; end; steady;",
                        ErrorKind::SteadyState),
             Contains("No steady state"));
}

TEST_CASE("each failure of Blanchard and Kahn's conditions is told apart") {
  const std::string late =
      message_of("var k i; varexo e;\nmodel;\ni = e;\nk(+1) = 0.9*k + i;\nend; stoch_simul;",
                 ErrorKind::ManySolutions);
  CHECK_THAT(late, Contains("0 roots outside the unit circle for 1 forward") &&
                       Contains("line 4, k(+1) looks like a stock"));
  CHECK_THAT(
      message_of("var b; model; b = 1.05*b(-1); end; stoch_simul;", ErrorKind::NoStableSolution),
      Contains("1 root outside") && Contains("b is explosive"));
  CHECK_THAT(message_of("var b p; model; b = 2*b(-1); p = 2*p(+1); end; stoch_simul;",
                        ErrorKind::NoStableSolution),
             Contains("rank condition"));
  CHECK_THAT(
      message_of("var a b c; model; a = b(-1); c = 0.5*c(-1); 3*a = 3*b(-1); end; stoch_simul;",
                 ErrorKind::Singular),
      Contains("equation 1") && Contains("equation 3") && !Contains("equation 2"));
}

TEST_CASE("what is not supported is refused by name, after the runs before it") {
  const std::string solved = std::string(growth_model) + "stoch_simul(order=1);\n";
  for (const std::string command : {"estimation(datafile=a, mh_replic=0) c;", "ramsey_policy;",
                                    "osr;", "stoch_simul(order=3);", "extended_path(periods=9);"}) {
    const FileResult result = run_file(ModelFile{solved + command});
    CHECK(result.runs.size() == 1);
    REQUIRE(result.error.has_value());
    CHECK(result.error->kind() == ErrorKind::Unsupported);
    CHECK_THAT(command, Contains(result.error->subject()));
    CHECK(result.error->location().line == 11);
  }
  CHECK_THAT(message_of("var a r; model; a = r; end; planner_objective a^2; ramsey_model;",
                        ErrorKind::Unsupported),
             Contains("ramsey_model"));
  for (const std::string command : {"stoch_simul;", "stoch_simul(order=2);"}) {
    CHECK_THAT(warnings_of(run_ok(growth_model + command)), Contains("solved at first order"));
  }
}

}  // namespace ballast::engine
