#include "engine/symbolic/tape.hpp"

#include <algorithm>
#include <limits>
#include <utility>

namespace ballast::engine {
namespace {

// Whatever is at rest has the same value in period after period, and is worked out once.
void apply_by_lane(Op op, const Lanes& a, const Lanes& b, Lanes& result) {
  for (std::size_t i = 0; i < Lanes::count; ++i) {
    const bool repeats = i > 0 && a[i] == a[i - 1] && b[i] == b[i - 1];
    result[i] = repeats ? result[i - 1] : apply(op, a[i], b[i]);
  }
}

}  // namespace

Tape::Tape(Graph& graph, const Layout& layout, const std::vector<NodeId>& residuals,
           const std::vector<NodeId>& derivatives, std::vector<Entry> pattern)
    : varying_(layout.varying),
      registers_(layout.varying + layout.fixed),
      pattern_(std::move(pattern)) {
  constexpr std::uint32_t unplaced = std::numeric_limits<std::uint32_t>::max();
  std::vector<std::uint32_t> register_of(graph.size(), unplaced);
  std::vector<bool> varies(graph.size());
  const auto compile = [&](const std::vector<NodeId>& roots, std::vector<Instruction>& code) {
    for (const NodeId id : graph.reachable(roots)) {
      if (register_of[id] != unplaced) continue;
      const Node& node = graph[id];
      if (node.kind == Node::Kind::Leaf) {
        register_of[id] = static_cast<std::uint32_t>(layout.input_of(node.leaf));
        varies[id] = register_of[id] < layout.varying;
        continue;
      }
      register_of[id] = static_cast<std::uint32_t>(registers_.size());
      registers_.push_back(node.value);
      if (node.kind == Node::Kind::Constant) continue;
      varies[id] = varies[node.a] || varies[node.b];
      (varies[id] ? code : once_)
          .push_back({node.op, register_of[id], register_of[node.a], register_of[node.b]});
    }
    std::vector<std::uint32_t> outputs(roots.size());
    for (std::size_t i = 0; i < roots.size(); ++i) outputs[i] = register_of[roots[i]];
    return outputs;
  };
  residuals_ = compile(residuals, for_residuals_);
  derivatives_ = compile(derivatives, for_derivatives_);
}

Evaluator::Evaluator(const Tape& tape, std::span<const double> fixed_inputs)
    : tape_(tape), registers_(tape.registers_) {
  std::copy(fixed_inputs.begin(), fixed_inputs.end(), registers_.data() + tape.varying_);
  run(tape.once_);
}

void Evaluator::run(const std::vector<Tape::Instruction>& instructions) {
  double* const registers = registers_.data();
  for (const Tape::Instruction& step : instructions) {
    const double a = registers[step.a];
    const double b = registers[step.b];
    // Nine steps in ten are one of these, and a call would cost more than they do.
    switch (step.op) {
      case Op::Add:
        registers[step.result] = a + b;
        break;
      case Op::Subtract:
        registers[step.result] = a - b;
        break;
      case Op::Multiply:
        registers[step.result] = a * b;
        break;
      case Op::Divide:
        registers[step.result] = a / b;
        break;
      case Op::Negate:
        registers[step.result] = -a;
        break;
      default:
        registers[step.result] = apply(step.op, a, b);
    }
  }
}

void Evaluator::residuals(double* out) {
  run(tape_.for_residuals_);
  for (const std::uint32_t at : tape_.residuals_) *out++ = registers_[at];
}

void Evaluator::derivatives(double* out) {
  run(tape_.for_derivatives_);
  for (const std::uint32_t at : tape_.derivatives_) *out++ = registers_[at];
}

LaneEvaluator::LaneEvaluator(const Tape& tape, std::span<const double> fixed_inputs)
    : tape_(tape), registers_(tape.registers_.size()) {
  const Evaluator single(tape, fixed_inputs);
  for (std::size_t i = 0; i < registers_.size(); ++i)
    registers_[i].values.fill(single.registers_[i]);
}

void LaneEvaluator::run(const std::vector<Tape::Instruction>& instructions) {
  Lanes* const registers = registers_.data();
  for (const Tape::Instruction& step : instructions) {
    const Lanes& a = registers[step.a];
    const Lanes& b = registers[step.b];
    Lanes& result = registers[step.result];
    const auto in_pairs = [&](auto operation) {
#pragma GCC unroll 4
      for (std::size_t p = 0; p < Lanes::pairs; ++p)
        result.set_pair(p, operation(a.pair(p), b.pair(p)));
    };
    switch (step.op) {
      case Op::Add:
        in_pairs([](Pair x, Pair y) { return x + y; });
        break;
      case Op::Subtract:
        in_pairs([](Pair x, Pair y) { return x - y; });
        break;
      case Op::Multiply:
        in_pairs([](Pair x, Pair y) { return x * y; });
        break;
      case Op::Divide:
        in_pairs([](Pair x, Pair y) { return x / y; });
        break;
      case Op::Negate:
        in_pairs([](Pair x, Pair /*unused*/) { return -x; });
        break;
      default:
        apply_by_lane(step.op, a, b, result);
    }
  }
}

}  // namespace ballast::engine
