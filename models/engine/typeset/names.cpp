#include "engine/typeset/names.hpp"

#include "engine/text.hpp"

namespace ballast::engine {
namespace {

constexpr std::string_view greek =
    "alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu xi "
    "pi varpi rho varrho sigma varsigma tau upsilon phi varphi chi psi omega Gamma Delta Theta "
    "Lambda Xi Pi Sigma Upsilon Phi Psi Omega";

// None of these can link, load, define, colour or move anything.
constexpr std::string_view drawing_commands =
    "hat widehat bar overline underline tilde widetilde check breve dot ddot vec frac sqrt left "
    "right log ln exp max min ast star prime ell infty cdot times partial circ dagger mathrm "
    "mathit "
    "mathbf mathsf mathcal mathbb mathfrak boldsymbol text textrm textit rm bf it cal";

constexpr std::size_t longest_tex_name = 120;

bool is_letter(char c) {
  return is_name_start(c) && c != '_';
}

bool only_draws(std::string_view tex) {
  int depth = 0;
  for (std::size_t i = 0; i < tex.size() && depth >= 0; ++i) {
    const char c = tex[i];
    if (c == '\\') {
      std::size_t length = 0;
      while (i + 1 + length < tex.size() && is_letter(tex[i + 1 + length])) ++length;
      const std::string_view command = tex.substr(i + 1, length == 0 ? 1 : length);
      if (command.empty() || !(is_one_of(command, greek) || is_one_of(command, drawing_commands) ||
                               is_one_of(command, "_ , ; %"))) {
        return false;
      }
      i += command.size();
    } else if (c == '{' || c == '}') {
      depth += c == '{' ? 1 : -1;
    } else if (!is_name_part(c) && std::string_view(" ^*+-/,.'()[]|").find(c) == tex.npos) {
      return false;
    }
  }
  return depth == 0 && !trim(tex).empty() && tex.size() <= longest_tex_name;
}

std::string in_font(std::string_view font, std::string_view word) {
  std::string latex = join(font, "{");
  for (const char c : word) {
    if (c == '_') latex += '\\';
    latex += c;
  }
  return latex + "}";
}

// A Greek or Latin letter, or nothing.
std::string letter_for(std::string_view word) {
  if (word.empty()) return {};
  if (word.size() == 1 && word != "_") return std::string(word);
  if (word == "eps") return "\\epsilon";
  return is_one_of(word, greek) ? join("\\", word) : "";
}

}  // namespace

TypesetName typeset_name(const Symbol& symbol) {
  if (only_draws(symbol.tex_name)) return {join("{", symbol.tex_name, "}")};
  const std::string_view name = symbol.name;
  const std::size_t cut = name.find('_');
  const std::string head = letter_for(name.substr(0, cut));
  if (head.empty() || name.ends_with('_')) return {in_font("\\mathit", name), "", true};
  if (cut == name.npos) return {head};
  const std::string_view tail = name.substr(cut + 1);
  const std::string letter = letter_for(tail);
  return {head, letter.empty() ? in_font("\\mathrm", tail) : letter};
}

}  // namespace ballast::engine
