#include <algorithm>
#include <numbers>

#include "engine/symbolic/graph.hpp"

namespace ballast::engine {
namespace {

// Lets the rules below be written as ordinary formulas.
struct Term {
  Graph& graph;
  NodeId id;

  Term number(double value) const { return {graph, graph.constant(value)}; }
  Term then(Op op) const { return {graph, graph.apply(op, id)}; }
  Term with(Op op, Term other) const { return {graph, graph.apply(op, id, other.id)}; }
  Term operator+(Term other) const { return with(Op::add, other); }
  Term operator-(Term other) const { return with(Op::subtract, other); }
  Term operator*(Term other) const { return with(Op::multiply, other); }
  Term operator/(Term other) const { return with(Op::divide, other); }
  Term operator-() const { return then(Op::negate); }
};

// The derivative of f = op(a, b) with respect to a. At a tie, max and min follow their second
// argument, as Dynare's generated code does.
Term by_first(Op op, Term f, Term a, Term b) {
  const Term one = f.number(1);
  switch (op) {
    case Op::add:
    case Op::subtract:
    case Op::mod:
      return one;
    case Op::multiply:
      return b;
    case Op::divide:
      return one / b;
    case Op::power:
      return b * a.with(Op::power, b - one);
    case Op::max:
      return a.with(Op::greater, b);
    case Op::min:
      return a.with(Op::less, b);
    case Op::negate:
      return -one;
    case Op::exp:
      return f;
    case Op::log:
      return one / a;
    case Op::log10:
      return f.number(std::numbers::log10e) / a;
    case Op::sqrt:
      return f.number(0.5) / f;
    case Op::cbrt:
      return one / (f.number(3) * f * f);
    case Op::abs:
      return a.then(Op::sign);
    case Op::sin:
      return a.then(Op::cos);
    case Op::cos:
      return -a.then(Op::sin);
    case Op::tan:
      return one + f * f;
    case Op::asin:
      return one / (one - a * a).then(Op::sqrt);
    case Op::acos:
      return -one / (one - a * a).then(Op::sqrt);
    case Op::atan:
      return one / (one + a * a);
    case Op::sinh:
      return a.then(Op::cosh);
    case Op::cosh:
      return a.then(Op::sinh);
    case Op::tanh:
      return one - f * f;
    case Op::asinh:
      return one / (a * a + one).then(Op::sqrt);
    case Op::acosh:
      return one / (a * a - one).then(Op::sqrt);
    case Op::atanh:
      return one / (one - a * a);
    case Op::erf:
      return f.number(2 * std::numbers::inv_sqrtpi) * (-(a * a)).then(Op::exp);
    case Op::erfc:
      return f.number(-2 * std::numbers::inv_sqrtpi) * (-(a * a)).then(Op::exp);
    case Op::normcdf:
      return a.then(Op::normpdf);
    case Op::normpdf:
      return -(a * f);
    default:
      return f.number(0);  // comparisons, sign and rounding are flat between their steps
  }
}

Term by_second(Op op, Term f, Term a, Term b) {
  switch (op) {
    case Op::add:
      return f.number(1);
    case Op::subtract:
      return f.number(-1);
    case Op::multiply:
      return a;
    case Op::divide:
      return -(f / b);
    case Op::power:
      return f * a.then(Op::log);
    case Op::max:
      return a.with(Op::less_equal, b);
    case Op::min:
      return a.with(Op::greater_equal, b);
    case Op::mod:
      return -(a / b).then(Op::floor);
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
  const auto add_to = [&](NodeId operand, Term contribution) {
    NodeId& sum = adjoints[static_cast<std::size_t>(
        std::lower_bound(order.begin(), order.end(), operand) - order.begin())];
    sum = graph.apply(Op::add, sum, contribution.id);
  };
  std::vector<Partial> partials;
  for (std::size_t i = order.size(); i-- > 0;) {
    const Node node = graph[order[i]];
    const Term adjoint{graph, adjoints[i]};
    if (!node.varies || graph.equals(adjoint.id, 0)) continue;
    if (node.kind == Node::Kind::leaf) {
      partials.push_back({node.leaf, adjoint.id});
      continue;
    }
    const Term f{graph, order[i]};
    const Term a{graph, node.a};
    const Term b{graph, node.b};
    if (graph[node.a].varies) add_to(node.a, adjoint * by_first(node.op, f, a, b));
    if (operand_count(node.op) == 2 && graph[node.b].varies)
      add_to(node.b, adjoint * by_second(node.op, f, a, b));
  }
  return partials;
}

}  // namespace ballast::engine
