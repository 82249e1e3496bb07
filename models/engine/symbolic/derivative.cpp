#include <algorithm>
#include <numbers>

#include "engine/symbolic/graph.hpp"

namespace ballast::engine {
namespace {

// Lets the rules below be written as ordinary formulas.
struct Expression {
  Graph& graph;
  NodeId id;

  Expression number(double value) const { return {graph, graph.constant(value)}; }
  Expression then(Op op) const { return {graph, graph.apply(op, id)}; }
  Expression with(Op op, Expression other) const { return {graph, graph.apply(op, id, other.id)}; }
  Expression operator+(Expression other) const { return with(Op::Add, other); }
  Expression operator-(Expression other) const { return with(Op::Subtract, other); }
  Expression operator*(Expression other) const { return with(Op::Multiply, other); }
  Expression operator/(Expression other) const { return with(Op::Divide, other); }
  Expression operator-() const { return then(Op::Negate); }
};

// The derivative of f = op(a, b) with respect to a. At a tie, max and min follow their second
// argument, as Dynare's generated code does.
Expression by_first(Op op, Expression f, Expression a, Expression b) {
  const Expression one = f.number(1);
  switch (op) {
    case Op::Add:
    case Op::Subtract:
    case Op::Mod:
      return one;
    case Op::Multiply:
      return b;
    case Op::Divide:
      return one / b;
    case Op::Power:
      return b * a.with(Op::Power, b - one);
    case Op::Max:
      return a.with(Op::Greater, b);
    case Op::Min:
      return a.with(Op::Less, b);
    case Op::Negate:
      return -one;
    case Op::Exp:
      return f;
    case Op::Log:
      return one / a;
    case Op::Log10:
      return f.number(std::numbers::log10e) / a;
    case Op::Sqrt:
      return f.number(0.5) / f;
    case Op::Cbrt:
      return one / (f.number(3) * f * f);
    case Op::Abs:
      return a.then(Op::Sign);
    case Op::Sin:
      return a.then(Op::Cos);
    case Op::Cos:
      return -a.then(Op::Sin);
    case Op::Tan:
      return one + f * f;
    case Op::Asin:
      return one / (one - a * a).then(Op::Sqrt);
    case Op::Acos:
      return -one / (one - a * a).then(Op::Sqrt);
    case Op::Atan:
      return one / (one + a * a);
    case Op::Sinh:
      return a.then(Op::Cosh);
    case Op::Cosh:
      return a.then(Op::Sinh);
    case Op::Tanh:
      return one - f * f;
    case Op::Asinh:
      return one / (a * a + one).then(Op::Sqrt);
    case Op::Acosh:
      return one / (a * a - one).then(Op::Sqrt);
    case Op::Atanh:
      return one / (one - a * a);
    case Op::Erf:
      return f.number(2 * std::numbers::inv_sqrtpi) * (-(a * a)).then(Op::Exp);
    case Op::Erfc:
      return f.number(-2 * std::numbers::inv_sqrtpi) * (-(a * a)).then(Op::Exp);
    case Op::Normcdf:
      return a.then(Op::Normpdf);
    case Op::Normpdf:
      return -(a * f);
    default:
      return f.number(0);  // comparisons, sign and rounding are flat between their steps
  }
}

Expression by_second(Op op, Expression f, Expression a, Expression b) {
  switch (op) {
    case Op::Add:
      return f.number(1);
    case Op::Subtract:
      return f.number(-1);
    case Op::Multiply:
      return a;
    case Op::Divide:
      return -(f / b);
    case Op::Power:
      return f * a.then(Op::Log);
    case Op::Max:
      return a.with(Op::LessEqual, b);
    case Op::Min:
      return a.with(Op::GreaterEqual, b);
    case Op::Mod:
      return -(a / b).then(Op::Floor);
    default:
      return f.number(0);
  }
}

}  // namespace

std::vector<Partial> differentiate(Graph& graph, NodeId root) {
  const std::vector<NodeId> order = graph.reachable({root});
  // The derivative of the root with respect to each node of `order`.
  std::vector<NodeId> adjoints(order.size(), graph.constant(0));
  adjoints.back() = graph.constant(1);
  const auto add_to = [&](NodeId operand, Expression contribution) {
    NodeId& sum = adjoints[static_cast<std::size_t>(
        std::lower_bound(order.begin(), order.end(), operand) - order.begin())];
    sum = graph.apply(Op::Add, sum, contribution.id);
  };
  std::vector<Partial> partials;
  for (std::size_t i = order.size(); i-- > 0;) {
    const Node node = graph[order[i]];
    const Expression adjoint{graph, adjoints[i]};
    if (!node.varies || graph.equals(adjoint.id, 0)) continue;
    if (node.kind == Node::Kind::Leaf) {
      partials.push_back({node.leaf, adjoint.id});
      continue;
    }
    const Expression f{graph, order[i]};
    const Expression a{graph, node.a};
    const Expression b{graph, node.b};
    if (graph[node.a].varies) add_to(node.a, adjoint * by_first(node.op, f, a, b));
    if (operand_count(node.op) == 2 && graph[node.b].varies)
      add_to(node.b, adjoint * by_second(node.op, f, a, b));
  }
  return partials;
}

}  // namespace ballast::engine
