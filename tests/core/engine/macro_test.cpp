// The macro processor. Most expected values are the examples in Dynare's manual.
#include "engine/macro/processor.hpp"
#include "support.hpp"

namespace ballast::engine {
namespace {

using Catch::Matchers::Contains;

// The expanded text, with a space for each line break.
std::string expanded(const ModelFile& file) {
  std::vector<std::string> warnings;
  std::string text = expand_macros(file, warnings).text();
  std::replace(text.begin(), text.end(), '\n', ' ');
  return text.substr(0, text.size() - 1);
}

}  // namespace

TEST_CASE("macro expressions") {
  const std::map<std::string, std::string> cases{
      {"1 + 2*3^2 - -1", "20"},
      {"-2^2", "-4"},
      {"6:-2.1:-1", "[6, 3.9, 1.8, -0.3]"},
      {"1:2+1", "[1, 2, 3]"},
      {"[i in 1:5 when mod(i,2) == 0]", "[2, 4]"},
      {"[i^2 for i in 1:5 when mod(i,2) == 0]", "[4, 16]"},
      {"[(j, i+1) for (i,j) in (1:2)^2]", "[(1, 2), (2, 2), (1, 3), (2, 3)]"},
      {"([1,2] | [2,3]) - [1] & [3, 4]", "[3]"},
      {R"("b" in ["a", "b"] && !("c" in ["a"]))", "true"},
      {R"("abcdef"[4:6] + "}")", "def}"},
      {R"((real) "1" + 2)", "3"},
      {R"((string) (3 + 4) + "x")", "7x"},
      {"(array) 5 + (array) 6", "[5, 6]"},
      {"(bool) 0 && true", "false"},
      {"length([1, [2, 3]]) + sum(1:4) + max(1, 2)", "14"},
      {"defined(nothing) && nothing > 1", "false"},
      {"isreal(1) == isstring(\"a\")", "true"},
  };
  for (const auto& each : cases) {
    INFO(each.first);
    CHECK(expanded({"@{" + each.first + "}"}) == each.second);
  }
}

TEST_CASE("macro directives") {
  CHECK(
      expanded({"@#define n = 2\n@#if n == 1\na\n@#elseif n == 2 // two\nb\n@#else\nc\n@#endif"}) ==
      "b");
  CHECK(expanded({"@#define f = false\n@#ifdef f\na\n@#endif\n @# ifndef f\nb\n@#endif"}) == "a");
  CHECK(expanded({"@#for (i, j) in (1:2)*(1:2) when i != j\r\nx@{i}@{j}\r\n@#endfor"}) ==
        "x12 x21");
  CHECK(expanded({"@#for i in [1:2]\nx@{i}\n@#endfor"}) == "x1 x2");
  CHECK(expanded({"@#define v = [1, \\\\\n 2]\n@{v[2]}"}) == "2");
  CHECK(expanded({"@#define x = 1\n@#define f(x) = 2*x + y\n@#define y = 10\n@{f(3)} @{x}"}) ==
        "16 1");
  CHECK(expanded({"a // once @{gone}"}) == "a // once @{gone}");
}

TEST_CASE("defines and includes come from the caller") {
  CHECK(expanded({.source = "@#ifndef N\n@#define N = 2\n@#endif\n@{N + 1}@{C}",
                  .defines = {{"N", "5"}, {"C", "US"}}}) == "6US");
  CHECK(expanded({.source = "@#includepath \"parts\"\n@#include \"a\" + \".mod\"\n@{x}",
                  .includes = {{"parts/a.mod", "@#define x = 3\nhello"}}}) == "hello 3");
  CHECK(expanded({"// --+ options: nostrict, -DN=3 +--\n@{N}"}).ends_with(" 3"));
  CHECK(failure_of("\n@#include \"absent.mod\"", ErrorKind::MissingFile).subject() == "absent.mod");
  CHECK_THROWS_WITH(expanded({.source = "@#include \"a\"", .includes = {{"a", "@#include \"a\""}}}),
                    Contains("includes itself"));
}

TEST_CASE("errors point at the text as it was written") {
  const FileResult result = run_file(
      ModelFile{.source = "var x_long;\nmodel;\n@#include \"part.mod\"\nend;",
                .includes = {{"part.mod", "@#define s = \"long\"\n\n/* é */ x_@{s} = oops;"}}});
  REQUIRE(result.error.has_value());
  CHECK(result.error->location().file == "part.mod");
  CHECK(result.error->location().line == 3);
  CHECK(result.error->location().column == 18);
  CHECK_THAT(message_of("@#define sectors = 2\n@{sector}", ErrorKind::Macro),
             Contains("Did you mean 'sectors'"));
  CHECK(failure_of("a\n@#if 1\nb", ErrorKind::Macro).location().line == 2);
  CHECK(message_of("@#error \"stop\"", ErrorKind::Macro) == "stop");
}

}  // namespace ballast::engine
