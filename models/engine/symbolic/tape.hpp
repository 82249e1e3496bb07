// A system of equations and its Jacobian, flattened into straight-line code over registers.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "engine/linear/pair.hpp"
#include "engine/symbolic/graph.hpp"

namespace ballast::engine {

// Where one derivative belongs. The column is the input that it is taken with respect to.
struct Entry {
  std::size_t row = 0;
  std::size_t column = 0;
};

// The registers start with the inputs: first those that vary from call to call, then the fixed
// ones. Whatever depends only on fixed inputs is worked out once, when an Evaluator is made.
class Tape {
 public:
  struct Layout {
    std::size_t varying = 0;
    std::size_t fixed = 0;
    std::function<std::size_t(Leaf)> input_of;
  };

  Tape() = default;
  Tape(Graph& graph, const Layout& layout, const std::vector<NodeId>& residuals,
       const std::vector<NodeId>& derivatives, std::vector<Entry> pattern);

  std::size_t rows() const { return residuals_.size(); }
  const std::vector<Entry>& pattern() const { return pattern_; }
  std::size_t length() const { return for_residuals_.size() + for_derivatives_.size(); }

 private:
  friend class Evaluator;
  friend class LaneEvaluator;
  struct Instruction {
    Op op;
    std::uint32_t result;
    std::uint32_t a;
    std::uint32_t b;
  };
  std::size_t varying_ = 0;
  std::vector<double> registers_;  // with the constants in place
  std::vector<Instruction> once_;
  std::vector<Instruction> for_residuals_;
  std::vector<Instruction> for_derivatives_;
  std::vector<std::uint32_t> residuals_;
  std::vector<std::uint32_t> derivatives_;
  std::vector<Entry> pattern_;
};

// Holds the registers, so that one tape can serve any number of solves at once.
class Evaluator {
 public:
  Evaluator(const Tape& tape, std::span<const double> fixed_inputs);

  // Write the varying inputs here before asking for residuals.
  double* inputs() { return registers_.data(); }
  void residuals(double* out);
  // One value for each entry of the pattern, at the point of the last call to residuals().
  void derivatives(double* out);

 private:
  friend class LaneEvaluator;
  void run(const std::vector<Tape::Instruction>& instructions);

  const Tape& tape_;
  std::vector<double> registers_;
};

// Evaluates several points at once, which shares out the cost of reading each instruction.
class LaneEvaluator {
 public:
  LaneEvaluator(const Tape& tape, std::span<const double> fixed_inputs);

  Lanes* inputs() { return registers_.data(); }
  void find_residuals() { run(tape_.for_residuals_); }
  // At the points of the last call to find_residuals().
  void find_derivatives() { run(tape_.for_derivatives_); }
  const Lanes& residual(std::size_t row) const { return registers_[tape_.residuals_[row]]; }
  const Lanes& derivative(std::size_t entry) const { return registers_[tape_.derivatives_[entry]]; }

 private:
  void run(const std::vector<Tape::Instruction>& instructions);

  const Tape& tape_;
  std::vector<Lanes> registers_;
};

}  // namespace ballast::engine
