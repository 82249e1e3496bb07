#include "engine/macro/processor.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "engine/limits.hpp"
#include "engine/macro/environment.hpp"
#include "engine/text.hpp"

namespace ballast::engine {
namespace macro {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;
constexpr std::string_view directives =
    "define if ifdef ifndef elseif else endif for endfor include includepath echo error "
    "echomacrovars line";

struct Line {
  std::string_view text;
  std::size_t number = 0;
  std::string keyword;   // empty unless the line is a directive
  std::string argument;  // what follows the keyword, with continuation lines joined
  std::size_t next = 0;  // for a block or a branch: the line that ends it
};

struct File {
  std::size_t index = 0;
  std::vector<Line> lines;
  bool is_open = false;
};

// Splits off one line, which may end in LF, CRLF or CR.
std::string_view take_line(std::string_view& rest) {
  const std::size_t end = std::min(rest.find_first_of("\r\n"), rest.size());
  const std::string_view line = rest.substr(0, end);
  rest.remove_prefix(end);
  rest.remove_prefix(rest.starts_with("\r\n") ? 2 : rest.empty() ? 0 : 1);
  return line;
}

std::vector<Line> split_lines(std::string_view rest) {
  if (rest.starts_with("\xEF\xBB\xBF")) rest.remove_prefix(3);
  std::vector<Line> lines;
  for (std::size_t number = 1; !rest.empty(); ++number) {
    Line line{.text = take_line(rest), .number = number};
    std::string_view content = trim(line.text);
    if (content.empty()) continue;
    if (content.starts_with("@#")) {
      content = trim(content.substr(2));
      std::size_t length = 0;
      while (length < content.size() && is_name_part(content[length])) ++length;
      line.keyword = length == 0 ? "?" : lower_case(content.substr(0, length));
      line.argument = content.substr(length);
      for (; line.argument.ends_with("\\\\") && !rest.empty(); ++number) {
        line.argument.replace(line.argument.size() - 2, 2, " ");
        line.argument += trim(take_line(rest));
      }
    }
    lines.push_back(std::move(line));
  }
  return lines;
}

class Processor {
 public:
  Processor(const ModelFile& input, std::vector<std::string>& warnings)
      : input_(input), warnings_(warnings) {}

  Source run() {
    File& main = load(input_.name, input_.source);
    try {
      obey_options_line(main);
      here_ = {};  // what is defined from outside has no line
      for (const auto& define : input_.defines) predefine(define.first, define.second);
      expand_file(main);
    } catch (const Error& error) {
      if (error.location().line != 0 || here_.line == 0) throw;
      throw Error(error.kind(), error.what(), output_.locate(here_), error.subject());
    }
    return std::move(output_);
  }

 private:
  // A first line such as "// --+ options: -DN=2, nostrict +--" stands for Dynare's command line.
  void obey_options_line(const File& main) {
    const std::string_view text = main.lines.empty() ? "" : main.lines.front().text;
    const std::size_t start = text.find("--+ options:");
    if (start == nowhere) return;
    point_at(main, main.lines.front());
    std::string options(text.substr(start, text.rfind("+--") - start));
    std::replace(options.begin(), options.end(), ',', ' ');
    for (const std::string& option : split_words(options)) {
      const std::size_t equals = std::min(option.find('='), option.size());
      if (option.starts_with("-I")) folders_.push_back(option.substr(2) + "/");
      if (option.starts_with("-D"))
        predefine(option.substr(2, equals - 2),
                  equals < option.size() ? option.substr(equals + 1) : "true");
    }
  }

  // A shell strips the quotes from --define COUNTRY="US", so a bare word is taken as a string.
  void predefine(const std::string& name, const std::string& text) {
    const auto mentions = [&](const std::string& source) { return source.find(name) != nowhere; };
    environment_.budget().spend(static_cast<double>(input_.source.size()) / 100);
    if (!mentions(input_.source) &&
        std::none_of(input_.includes.begin(), input_.includes.end(),
                     [&](const auto& include) { return mentions(include.second); })) {
      warnings_.push_back(join("The file never uses the macro variable '", name, "'."));
    }
    try {
      const Expression expression = read_whole(text);
      const bool is_word = expression.kind == Expression::Kind::Variable;
      environment_.define(
          name, is_word ? Value::string(expression.name) : environment_.evaluate(expression));
    } catch (const Error& error) {
      throw Error(error.kind(), join("In the definition of ", name, ": ", error.what()));
    }
  }

  static Expression read_whole(std::string_view text) {
    ExpressionReader reader(text);
    Expression expression = reader.expression();
    reader.expect_end();
    return expression;
  }

  Value evaluate(const Line& line) { return environment_.evaluate(read_whole(line.argument)); }

  File& load(const std::string& name, const std::string& text) {
    if (const auto found = files_.find(name); found != files_.end()) return found->second;
    if (text.size() > limits::source_bytes) {
      throw Error(ErrorKind::Limit, join(name, " is larger than the limit of 2 MB."), {name});
    }
    File& file = files_[name] = {output_.add_file(name), split_lines(text)};
    match_blocks(file);
    return file;
  }

  void point_at(const File& file, const Line& line) {
    here_ = {file.index, line.number, line.keyword.empty() ? 1 : line.text.find('@') + 1};
  }

  void match_blocks(File& file) {
    const auto fail_at = [&](const Line& line, const std::string& message) {
      point_at(file, line);
      throw Error(ErrorKind::Macro, message, output_.locate(here_));
    };
    std::vector<Line*> open;
    for (std::size_t i = 0; i < file.lines.size(); ++i) {
      Line& line = file.lines[i];
      if (line.keyword.empty()) continue;
      if (is_one_of(line.keyword, "elseif else endif endfor")) {
        const bool ends_loop = line.keyword == "endfor";
        if (open.empty() || (open.back()->keyword == "for") != ends_loop ||
            (open.back()->keyword == "else" && line.keyword != "endif")) {
          fail_at(line,
                  join("This @#", line.keyword, " has no matching @#", ends_loop ? "for." : "if."));
        }
        open.back()->next = i;
        open.pop_back();
      }
      if (is_one_of(line.keyword, "if ifdef ifndef elseif else for")) open.push_back(&line);
    }
    if (!open.empty()) {
      const Line& line = *open.back();
      fail_at(line, join("This @#", line.keyword, " is never closed by @#",
                         line.keyword == "for" ? "endfor." : "endif."));
    }
  }

  void expand_file(File& file) {
    if (file.is_open) fail("This file includes itself, directly or through another.");
    file.is_open = true;
    expand(file, 0, file.lines.size());
    file.is_open = false;
  }

  void expand(const File& file, std::size_t begin, std::size_t end) {
    const NestingLevel level(depth_);
    if (level.too_deep()) fail_limit(NestingLevel::complaint());
    environment_.budget().spend(1);
    for (std::size_t i = begin; i < end; ++i) {
      const Line& line = file.lines[i];
      visit(file, line);
      if (line.keyword.empty()) {
        substitute(line.text);
      } else if (line.keyword == "for") {
        expand_loop(file, i);
        i = line.next;
      } else if (is_one_of(line.keyword, "if ifdef ifndef")) {
        i = expand_branches(file, i);
      } else {
        obey(line);
      }
    }
  }

  void visit(const File& file, const Line& line) {
    point_at(file, line);
    environment_.budget().spend(1 + static_cast<double>(line.argument.size()) / 2);
  }

  void expand_loop(const File& file, std::size_t at) {
    const Line& line = file.lines[at];
    ExpressionReader reader(line.argument);
    const Expression pattern = reader.pattern();
    reader.expect("in");
    const Expression range = reader.expression();
    Value list = environment_.evaluate(range);
    // Before Dynare 4.6, [1:4] meant 1:4.
    if (range.kind == Expression::Kind::Array && range.operands.size() == 1 &&
        range.operands.front().kind == Expression::Kind::Range) {
      list = Value(list.items().front());
    }
    const Expression condition =
        reader.accept("when") ? reader.expression() : Expression{.value = Value::boolean(true)};
    reader.expect_end();
    for (const Value& item : list.items()) {
      point_at(file, line);
      environment_.bind(pattern, item);
      if (environment_.evaluate(condition).is_true()) expand(file, at + 1, line.next);
    }
  }

  // Returns the line of the closing @#endif.
  std::size_t expand_branches(const File& file, std::size_t at) {
    for (bool done = false; file.lines[at].keyword != "endif"; at = file.lines[at].next) {
      const Line& line = file.lines[at];
      visit(file, line);
      if (done || !holds(line)) continue;
      expand(file, at + 1, line.next);
      done = true;
    }
    return at;
  }

  bool holds(const Line& branch) {
    if (branch.keyword == "else") return true;
    if (is_one_of(branch.keyword, "if elseif")) return evaluate(branch).is_true();
    return environment_.is_defined(read_whole(branch.argument).name) == (branch.keyword == "ifdef");
  }

  void obey(const Line& line) {
    if (line.keyword == "define") {
      define(line);
    } else if (line.keyword == "include") {
      include(evaluate(line).text());
    } else if (line.keyword == "includepath") {
      folders_.push_back(evaluate(line).text() + "/");
    } else if (line.keyword == "error") {
      fail(environment_.evaluate_to_text(read_whole(line.argument)));
    } else if (line.keyword == "echo") {
      const std::string text = environment_.evaluate_to_text(read_whole(line.argument));
      if (warnings_.size() < limits::warnings)
        warnings_.push_back(join("Line ", line.number, ": @#echo ", text));
    } else if (!is_one_of(line.keyword, directives)) {
      fail(join("Unknown directive @#", line.keyword, ".",
                suggestion(line.keyword, split_words(directives))));
    }
  }

  void define(const Line& line) {
    ExpressionReader reader(line.argument);
    const Expression target = reader.expression();
    const bool is_function = target.kind == Expression::Kind::Call;
    if (!is_function && target.kind != Expression::Kind::Variable) fail("@#define needs a name.");
    const Expression body =
        reader.accept("=") ? reader.expression() : Expression{.value = Value::real(1)};
    reader.expect_end();
    if (is_function) return environment_.define_function(target, body);
    if (input_.defines.contains(target.name) && warnings_.size() < limits::warnings) {
      warnings_.push_back(join("Line ", line.number,
                               ": this @#define replaces the value given for '", target.name,
                               "', as in Dynare. Put it inside @#ifndef to make it a default."));
    }
    environment_.define(target.name, environment_.evaluate(body));
  }

  void include(const std::string& name) {
    std::string tried;
    for (const std::string& folder : folders_) {
      std::string path = folder + name;
      environment_.budget().spend(1 + static_cast<double>(path.size()));
      auto found = input_.includes.find(path);
      if (found == input_.includes.end() && path.starts_with("./"))
        found = input_.includes.find(path.substr(2));
      if (found != input_.includes.end()) return expand_file(load(found->first, found->second));
      tried += (tried.empty() ? "" : "\n") + path;
    }
    throw Error(ErrorKind::MissingFile,
                join("The included file '", excerpt(name), "' is not among the files supplied."),
                {}, tried);
  }

  void substitute(std::string_view text) {
    const std::string_view line = text;
    for (std::size_t at = text.find("@{"); at != nowhere; at = text.find("@{")) {
      emit(text.substr(0, at));
      text.remove_prefix(at);
      try {
        ExpressionReader reader(text.substr(2));
        const Expression expression = reader.expression();
        reader.expect("}");
        const std::size_t length = text.size() - reader.rest().size();
        environment_.budget().spend(static_cast<double>(length) / 2);
        output_.append(environment_.evaluate_to_text(expression), here_);
        here_.column += count_characters(text.substr(0, length));
        text = reader.rest();
      } catch (const Error& error) {
        // A comment may speak of a macro variable that no longer exists.
        const std::string_view before = line.substr(0, line.size() - text.size());
        const bool in_comment = before.find("//") != nowhere || before.find('%') != nowhere;
        if (!in_comment || error.kind() != ErrorKind::Macro) throw;
        environment_.budget().spend(1000);
        break;
      }
    }
    emit(text);
    emit("\n");
  }

  void emit(std::string_view text) {
    output_.append(text, here_);
    here_.column += count_characters(text);
  }

  const ModelFile& input_;
  std::vector<std::string>& warnings_;
  Source output_;
  Environment environment_;
  std::map<std::string, File> files_;
  std::vector<std::string> folders_{""};
  Source::Origin here_;
  std::size_t depth_ = 0;
};

}  // namespace
}  // namespace macro

Source expand_macros(const ModelFile& file, std::vector<std::string>& warnings) {
  return macro::Processor(file, warnings).run();
}

}  // namespace ballast::engine
