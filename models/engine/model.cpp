#include "engine/model.hpp"

#include <algorithm>
#include <map>
#include <tuple>
#include <utility>

#include "engine/language/equations.hpp"
#include "engine/language/program.hpp"
#include "engine/limits.hpp"
#include "engine/text.hpp"

namespace ballast::engine {

class ModelBuilder {
 public:
  ModelBuilder(Model& model, Program& program) : model_(model), program_(program) {}

  void build() {
    check_size();
    const LoweredModel dynamic = lower_equations(program_, graph_, Equation::Use::DynamicOnly);
    const LoweredModel at_rest = lower_equations(program_, graph_, Equation::Use::StaticOnly);
    model_.variables_ = program_.symbols.names_of(Symbol::Kind::Variable);
    model_.shocks_ = program_.symbols.names_of(Symbol::Kind::Shock);
    model_.parameters_ = program_.symbols.names_of(Symbol::Kind::Parameter);
    model_.parameter_is_used_.resize(model_.parameters_.size());
    check_counts(dynamic, at_rest);
    model_.dynamic_labels_ = labels_of(dynamic);
    model_.static_labels_ = labels_of(at_rest);
    build_dynamic(dynamic);
    build_static(at_rest, dynamic.expectations);
  }

 private:
  [[noreturn]] void fail(ErrorKind kind, const std::string& message) const {
    program_.source.fail(kind, *program_.model_at, message);
  }

  void check_size() const {
    for (const Symbol::Kind kind : {Symbol::Kind::Variable, Symbol::Kind::Shock}) {
      const std::vector<SymbolId>& ids = program_.symbols.of_kind(kind);
      const bool are_shocks = kind == Symbol::Kind::Shock;
      const std::size_t limit = are_shocks ? limits::shocks : limits::variables;
      if (ids.size() <= limit) continue;
      program_.source.fail(ErrorKind::Limit, program_.symbols[ids[limit]].declared_at,
                           join("The model has ", ids.size(), are_shocks ? " shocks" : " variables",
                                "; the limit is 1,000."));
    }
    if (program_.model_at) return;
    for (const Statement& statement : program_.statements) {
      const auto* skipped = std::get_if<Skipped>(&statement.action);
      if (skipped != nullptr && skipped->warning.ends_with("'model'?")) {
        program_.source.fail(ErrorKind::Syntax, statement.offset,
                             "The file has no model block. Did you mean 'model'?");
      }
    }
    program_.source.fail(
        ErrorKind::Model, 0,
        "The file has no model block: write the equations between 'model;' and 'end;'.");
  }

  // An optimal-policy model lacks an equation by design, and that is not what its author should
  // hear.
  void refuse_optimal_policy() const {
    for (const Statement& statement : program_.statements) {
      const auto* refused = std::get_if<Refused>(&statement.action);
      if (refused != nullptr &&
          is_one_of(refused->command, "ramsey_model ramsey_policy discretionary_policy")) {
        throw Error(ErrorKind::Unsupported,
                    join(refused->command, " is not supported. ", refused->reason),
                    program_.source.locate(statement.offset), refused->command);
      }
    }
  }

  void check_counts(const LoweredModel& dynamic, const LoweredModel& at_rest) {
    const auto unused = [&](Symbol::Kind kind) {
      std::vector<std::string> names;
      for (const SymbolId id : program_.symbols.of_kind(kind)) {
        if (!dynamic.is_mentioned[id]) names.push_back(program_.symbols[id].name);
      }
      return names;
    };
    const auto declared_at = [&](const std::string& name) {
      return program_.symbols[*program_.symbols.find(name)].declared_at;
    };
    const std::vector<std::string> idle = unused(Symbol::Kind::Variable);
    const std::string idle_note =
        idle.empty() ? "" : join(" Declared but unused in any equation: ", list_of(idle), ".");
    const std::size_t variables = model_.variables_.size();
    if (dynamic.equations.size() != variables || variables == 0) {
      refuse_optimal_policy();
      fail(ErrorKind::Model, join("The model has ", count_of(dynamic.equations.size(), "equation"),
                                  " for ", count_of(variables, "variable"),
                                  ". It needs one equation for each name in 'var'.", idle_note));
    }
    if (!idle.empty()) {
      program_.source.fail(ErrorKind::Model, declared_at(idle.front()),
                           join("Every variable must appear in the model.", idle_note));
    }
    if (at_rest.equations.size() != variables)
      fail(ErrorKind::Model, "Each [static] equation needs a [dynamic] one to stand in for.");
    if (const std::vector<std::string> shocks = unused(Symbol::Kind::Shock); !shocks.empty()) {
      program_.warn(program_.warnings, declared_at(shocks.front()),
                    join("shocks declared but unused in any equation: ", list_of(shocks), "."));
    }
  }

  std::vector<Model::EquationLabel> labels_of(const LoweredModel& lowered) const {
    std::vector<Model::EquationLabel> labels;
    const std::string_view text = program_.source.text();
    for (const LoweredEquation& equation : lowered.equations) {
      const Equation& written = *equation.written;
      labels.push_back(
          {written.offset,
           excerpt(written.name.empty() ? text.substr(written.offset, written.end - written.offset)
                                        : written.name)});
    }
    return labels;
  }

  NodeId unknown(std::size_t index, int lag) {
    return graph_.leaf({Leaf::Kind::Variable, index, lag});
  }

  // Adds an unknown that equals `value`, and returns its index.
  std::size_t add_auxiliary(Leaf origin, NodeId value) {
    const std::size_t index = model_.unknowns();
    if (index == limits::unknowns) {
      fail(ErrorKind::Limit, join("With its long leads and lags the model passes the limit of ",
                                  limits::unknowns, " unknowns in a period."));
    }
    model_.auxiliaries_.push_back({origin});
    auxiliary_equations_.push_back(graph_.apply(Op::Subtract, unknown(index, 0), value));
    return index;
  }

  // x(-3) becomes a2(-1), with a2 = a1(-1) and a1 = x(-1). A shock first gets a copy, a0 = e.
  NodeId shorten(Leaf leaf) {
    if (!leaf.is_dated() || leaf.lag == 0) return graph_.leaf(leaf);
    const int step = leaf.lag > 0 ? 1 : -1;
    std::size_t carrier = leaf.index;
    for (int lag = leaf.kind == Leaf::Kind::Shock ? 0 : step; lag != leaf.lag; lag += step) {
      const auto [entry, is_new] = carriers_.try_emplace({leaf.kind, leaf.index, lag});
      const Leaf origin{leaf.kind, leaf.index, lag};
      if (is_new)
        entry->second =
            add_auxiliary(origin, lag == 0 ? graph_.leaf(origin) : unknown(carrier, step));
      carrier = entry->second;
    }
    return unknown(carrier, step);
  }

  Tape::Layout layout(bool is_dynamic) {
    const std::size_t n = model_.unknowns();
    const std::size_t parameters = model_.parameters_.size();
    const std::size_t shocks = model_.shocks_.size();
    const std::size_t varying = is_dynamic ? 3 * n + shocks : model_.variables_.size();
    return {varying, parameters + n + shocks, [=, this](Leaf leaf) -> std::size_t {
              switch (leaf.kind) {
                case Leaf::Kind::Variable:
                  return is_dynamic ? static_cast<std::size_t>(leaf.lag + 1) * n + leaf.index
                                    : leaf.index;
                case Leaf::Kind::Shock:
                  return 3 * n + leaf.index;
                case Leaf::Kind::SteadyVariable:
                  return varying + parameters + leaf.index;
                case Leaf::Kind::SteadyShock:
                  return varying + parameters + n + leaf.index;
                case Leaf::Kind::Parameter:
                  break;
              }
              model_.parameter_is_used_[leaf.index] = true;
              return varying + leaf.index;
            }};
  }

  void check_linear(std::size_t row, NodeId derivative) {
    if (!graph_[derivative].varies || row >= model_.dynamic_labels_.size()) return;
    const std::vector<NodeId> parts = graph_.reachable({derivative});
    program_.is_linear = std::none_of(parts.begin(), parts.end(), [&](NodeId id) {
      return graph_[id].kind == Node::Kind::Leaf && graph_[id].leaf.is_dated();
    });
    if (program_.is_linear) return;
    program_.warn(program_.warnings, model_.dynamic_labels_[row].offset,
                  "this equation is not linear, despite model(linear). The model is solved as a "
                  "non-linear one.");
  }

  Tape dynamic_tape(const std::vector<NodeId>& residuals, bool should_be_linear) {
    const Tape::Layout inputs = layout(true);
    std::vector<NodeId> derivatives;
    std::vector<Entry> pattern;
    for (std::size_t row = 0; row < residuals.size(); ++row) {
      for (const Partial& partial : differentiate(graph_, residuals[row])) {
        if (!partial.leaf.is_dated()) continue;
        if (should_be_linear && program_.is_linear) check_linear(row, partial.derivative);
        derivatives.push_back(partial.derivative);
        pattern.push_back({row, inputs.input_of(partial.leaf)});
      }
    }
    return {graph_, inputs, residuals, derivatives, std::move(pattern)};
  }

  void build_dynamic(const LoweredModel& lowered) {
    for (const NodeId definition : lowered.expectations)
      add_auxiliary({Leaf::Kind::Variable, model_.unknowns()}, definition);
    std::vector<NodeId> plain;
    std::vector<NodeId> bounded;
    for (const LoweredEquation& equation : lowered.equations) {
      plain.push_back(equation.residual);
      bounded.push_back(equation.bounded.value_or(equation.residual));
    }
    const bool has_bounds = plain != bounded;
    const auto shorten_all = [&](const std::vector<NodeId>& roots) {
      return graph_.rewrite(roots, [&](Leaf leaf) { return shorten(leaf); });
    };
    plain = shorten_all(plain);
    bounded = shorten_all(bounded);
    // The equations of expectations may need carriers too. Those of carriers need none.
    const std::vector<NodeId> first = shorten_all(std::vector(auxiliary_equations_));
    std::copy(first.begin(), first.end(), auxiliary_equations_.begin());
    for (std::vector<NodeId>* system : {&plain, &bounded})
      system->insert(system->end(), auxiliary_equations_.begin(), auxiliary_equations_.end());
    model_.dynamic_ = dynamic_tape(plain, program_.is_linear);
    if (has_bounds) model_.bounded_ = dynamic_tape(bounded, false);

    const std::size_t n = model_.unknowns();
    std::vector<bool> appears(3 * n + model_.shocks_.size());
    for (const Entry& entry : model_.dynamic_.pattern()) appears[entry.column] = true;
    for (std::size_t i = 0; i < n; ++i) {
      if (appears[i]) model_.states_.push_back(i);
      if (appears[2 * n + i]) model_.forwards_.push_back(i);
    }
  }

  // Each date of a variable is differentiated apart before the dates are dropped. The solver can
  // then tell a unit root, whose terms cancel, from an equation with small coefficients.
  void build_static(const LoweredModel& lowered, const std::vector<NodeId>& expectations) {
    const std::size_t declared = model_.variables_.size();
    std::vector<NodeId> auxiliary_values;
    const auto at_rest = [&](Leaf leaf) {
      if (leaf.kind == Leaf::Kind::Parameter) return graph_.leaf(leaf);
      if (leaf.kind == Leaf::Kind::Shock || leaf.kind == Leaf::Kind::SteadyShock)
        return graph_.leaf({Leaf::Kind::SteadyShock, leaf.index});
      return leaf.index < declared ? unknown(leaf.index, 0)
                                   : auxiliary_values[leaf.index - declared];
    };
    for (std::size_t i = 0; i < model_.auxiliaries_.size(); ++i) {
      auxiliary_values.push_back(i < expectations.size()
                                     ? graph_.rewrite({expectations[i]}, at_rest).front()
                                     : at_rest(model_.auxiliaries_[i].origin));
    }
    std::vector<NodeId> residuals;
    std::vector<NodeId> derivatives;
    std::vector<Entry> pattern;
    for (const LoweredEquation& equation : lowered.equations) {
      for (const Partial& partial : differentiate(graph_, equation.residual)) {
        if (partial.leaf.kind != Leaf::Kind::Variable &&
            partial.leaf.kind != Leaf::Kind::SteadyVariable)
          continue;
        derivatives.push_back(partial.derivative);
        pattern.push_back({residuals.size(), partial.leaf.index});
      }
      residuals.push_back(equation.residual);
    }
    residuals = graph_.rewrite(residuals, at_rest);
    derivatives = graph_.rewrite(derivatives, at_rest);
    model_.static_ = Tape(graph_, layout(false), residuals, derivatives, std::move(pattern));
    model_.auxiliary_values_ = Tape(graph_, layout(false), auxiliary_values, {}, {});
  }

  Model& model_;
  Program& program_;
  Graph graph_;
  std::vector<NodeId> auxiliary_equations_;
  std::map<std::tuple<Leaf::Kind, std::size_t, int>, std::size_t> carriers_;
};

namespace {

std::size_t index_of(std::string_view name, const std::vector<std::string>& names,
                     std::string_view noun) {
  const auto found = std::find(names.begin(), names.end(), name);
  if (found != names.end()) return static_cast<std::size_t>(found - names.begin());
  throw Error(ErrorKind::UnknownName,
              join("The model has no ", noun, " '", name, "'.", suggestion(name, names)));
}

}  // namespace

Model::Model(const ModelFile& file) {
  const auto program = std::make_shared<Program>(parse_program(file));
  try {
    ModelBuilder(*this, *program).build();
  } catch (const Error& error) {
    // The graph of expressions knows nothing of files.
    if (error.location().line != 0) throw;
    program->source.fail(error.kind(), *program->model_at, error.what());
  }
  program_ = program;
}

const Source& Model::source() const {
  return program_->source;
}

std::size_t Model::variable_index(std::string_view name) const {
  return index_of(name, variables_, "variable");
}

std::size_t Model::shock_index(std::string_view name) const {
  return index_of(name, shocks_, "shock");
}

std::size_t Model::parameter_index(std::string_view name) const {
  return index_of(name, parameters_, "parameter");
}

std::string Model::describe_equation(const std::vector<EquationLabel>& labels,
                                     std::size_t row) const {
  if (row >= labels.size()) return join("the definition of ", describe_unknown(row));
  return join("equation ", row + 1, " (", source().line_of(labels[row].offset), ", '",
              labels[row].text, "')");
}

std::string Model::describe_unknown(std::size_t index) const {
  if (index < variables_.size()) return variables_[index];
  const Leaf origin = auxiliaries_[index - variables_.size()].origin;
  const bool is_shock = origin.kind == Leaf::Kind::Shock;
  if (!is_shock && origin.index >= variables_.size()) return "an expectation";
  const std::string& name = is_shock ? shocks_[origin.index] : variables_[origin.index];
  return origin.lag == 0 ? name
                         : join(name, origin.lag > 0 ? "(+" : "(", format_number(origin.lag), ")");
}

}  // namespace ballast::engine
