// A model file, parsed and differentiated once. It is immutable: solves keep their own state.
//
// The dynamic form is f(y[t-1], y[t], y[t+1], e[t]) = 0. Longer leads and lags, and all those on
// shocks, are carried by auxiliary unknowns that follow the declared variables in y.
#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "engine/source.hpp"
#include "engine/symbolic/tape.hpp"

namespace ballast::engine {

struct Program;

class Model {
 public:
  // An unknown that equals `origin`, taken at its lag.
  struct Auxiliary {
    Leaf origin;
  };
  struct EquationLabel {
    Offset offset = 0;
    std::string text;  // its name tag, or how it starts
  };

  explicit Model(const ModelFile& file);  // throws Error

  // In the order of declaration, which is the order of every vector and matrix.
  const std::vector<std::string>& variables() const { return variables_; }
  const std::vector<std::string>& shocks() const { return shocks_; }
  const std::vector<std::string>& parameters() const { return parameters_; }
  // These throw an `unknown_name` error with a suggestion.
  std::size_t variable_index(std::string_view name) const;
  std::size_t shock_index(std::string_view name) const;
  std::size_t parameter_index(std::string_view name) const;

  // The length of y: the declared variables and then the auxiliaries.
  std::size_t unknowns() const { return variables_.size() + auxiliaries_.size(); }
  const std::vector<Auxiliary>& auxiliaries() const { return auxiliaries_; }
  const std::vector<std::size_t>& states() const { return states_; }      // appear with a lag
  const std::vector<std::size_t>& forwards() const { return forwards_; }  // appear with a lead
  const std::vector<bool>& parameter_is_used() const { return parameter_is_used_; }

  // Every tape's fixed inputs are the parameters, the steady state's y, then its shocks.
  // Varying inputs: y[t-1], y[t], y[t+1], e[t].
  const Tape& dynamic_tape() const { return dynamic_; }
  // The same with the mcp bounds, if the model has any.
  const std::optional<Tape>& bounded_tape() const { return bounded_; }
  // Varying inputs: the declared variables. Each dated use of one has its own Jacobian entry.
  const Tape& static_tape() const { return static_; }
  // The same inputs. Its residuals are the auxiliaries' values at rest.
  const Tape& auxiliary_tape() const { return auxiliary_values_; }

  const std::vector<EquationLabel>& static_labels() const { return static_labels_; }
  const std::vector<EquationLabel>& dynamic_labels() const { return dynamic_labels_; }
  // "equation 3 (line 14, 'Euler')".
  std::string describe_equation(const std::vector<EquationLabel>& labels, std::size_t row) const;
  // "k", or "k(-2)" for an auxiliary.
  std::string describe_unknown(std::size_t index) const;

  const Program& program() const { return *program_; }
  const Source& source() const;

 private:
  friend class ModelBuilder;
  std::shared_ptr<const Program> program_;
  std::vector<std::string> variables_;
  std::vector<std::string> shocks_;
  std::vector<std::string> parameters_;
  std::vector<Auxiliary> auxiliaries_;
  std::vector<std::size_t> states_;
  std::vector<std::size_t> forwards_;
  std::vector<bool> parameter_is_used_;
  std::vector<EquationLabel> static_labels_;
  std::vector<EquationLabel> dynamic_labels_;
  Tape dynamic_;
  std::optional<Tape> bounded_;
  Tape static_;
  Tape auxiliary_values_;
};

}  // namespace ballast::engine
