#include "engine/symbolic/graph.hpp"

#include <algorithm>
#include <cstring>

#include "engine/error.hpp"
#include "engine/limits.hpp"

namespace ballast::engine {
namespace {

std::uint64_t pack(std::uint32_t high, std::uint32_t low) {
  return std::uint64_t{high} << 32U | low;
}

std::uint64_t tag(Node::Kind kind, std::uint8_t detail) {
  return pack(static_cast<std::uint32_t>(kind), detail);
}

[[noreturn]] void fail_too_large() {
  throw Error(ErrorKind::Limit,
              "The equations and their derivatives pass the limit of 5 million terms.");
}

}  // namespace

std::size_t Graph::KeyHash::operator()(const Key& key) const {
  constexpr std::uint64_t golden_ratio = 0x9E3779B97F4A7C15;
  std::uint64_t mixed = (key.first * golden_ratio) ^ key.second;
  mixed = (mixed ^ (mixed >> 32U)) * golden_ratio;
  return static_cast<std::size_t>(mixed >> 32U);
}

NodeId Graph::intern(const Key& key, const Node& node) {
  const auto [entry, is_new] = ids_.try_emplace(key, static_cast<NodeId>(nodes_.size()));
  if (is_new) {
    if (nodes_.size() == limits::expression_nodes) fail_too_large();
    nodes_.push_back(node);
  }
  return entry->second;
}

NodeId Graph::constant(double value) {
  std::uint64_t bits = 0;
  if (value != 0) std::memcpy(&bits, &value, sizeof bits);
  return intern({tag(Node::Kind::Constant, 0), bits}, {.value = value == 0 ? 0 : value});
}

NodeId Graph::leaf(Leaf leaf) {
  return intern(
      {tag(Node::Kind::Leaf, static_cast<std::uint8_t>(leaf.kind)),
       pack(static_cast<std::uint32_t>(leaf.index), static_cast<std::uint32_t>(leaf.lag))},
      {.kind = Node::Kind::Leaf, .varies = leaf.kind != Leaf::Kind::Parameter, .leaf = leaf});
}

std::optional<NodeId> Graph::simplify(Op op, NodeId a, NodeId b) {
  switch (op) {
    case Op::Add:
      if (equals(a, 0)) return b;
      if (equals(b, 0)) return a;
      break;
    case Op::Subtract:
      if (equals(b, 0)) return a;
      if (equals(a, 0)) return apply(Op::Negate, b);
      if (a == b) return constant(0);
      break;
    case Op::Multiply:
      if (equals(a, 0) || equals(b, 1)) return a;
      if (equals(b, 0) || equals(a, 1)) return b;
      if (equals(a, -1)) return apply(Op::Negate, b);
      if (equals(b, -1)) return apply(Op::Negate, a);
      break;
    case Op::Divide:
      if (equals(a, 0) || equals(b, 1)) return a;
      if (a == b) return constant(1);
      break;
    case Op::Power:
      if (equals(b, 0)) return constant(1);
      if (equals(b, 1)) return a;
      if (equals(b, 2)) return apply(Op::Multiply, a, a);
      break;
    case Op::Negate:
      if (nodes_[a].kind == Node::Kind::Operation && nodes_[a].op == Op::Negate) return nodes_[a].a;
      break;
    default:
      break;
  }
  return std::nullopt;
}

NodeId Graph::apply(Op op, NodeId a, NodeId b) {
  if (nodes_[a].kind == Node::Kind::Constant && nodes_[b].kind == Node::Kind::Constant) {
    return constant(engine::apply(op, nodes_[a].value, nodes_[b].value));
  }
  if (const std::optional<NodeId> simpler = simplify(op, a, b)) return *simpler;
  if ((op == Op::Add || op == Op::Multiply) && b < a) std::swap(a, b);
  return intern({tag(Node::Kind::Operation, static_cast<std::uint8_t>(op)), pack(a, b)},
                {.kind = Node::Kind::Operation,
                 .op = op,
                 .varies = nodes_[a].varies || nodes_[b].varies,
                 .a = a,
                 .b = b});
}

std::vector<NodeId> Graph::reachable(const std::vector<NodeId>& roots) {
  visited_.resize(nodes_.size());
  std::vector<NodeId> found;
  const auto visit = [&](NodeId id) {
    if (!visited_[id]) found.push_back(id);
    visited_[id] = true;
  };
  for (const NodeId root : roots) visit(root);
  for (std::size_t next = 0; next < found.size(); ++next) {
    const Node& node = nodes_[found[next]];
    if (node.kind != Node::Kind::Operation) continue;
    visit(node.a);
    visit(node.b);
  }
  for (const NodeId id : found) visited_[id] = false;
  steps_ += found.size();
  if (steps_ > limits::expression_steps) fail_too_large();
  std::sort(found.begin(), found.end());
  return found;
}

std::vector<NodeId> Graph::rewrite(const std::vector<NodeId>& roots,
                                   const std::function<NodeId(Leaf)>& replace) {
  copies_.resize(nodes_.size());
  for (const NodeId id : reachable(roots)) {
    const Node node = nodes_[id];
    copies_[id] = node.kind == Node::Kind::Constant ? id
                  : node.kind == Node::Kind::Leaf
                      ? replace(node.leaf)
                      : apply(node.op, copies_[node.a], copies_[node.b]);
  }
  std::vector<NodeId> result = roots;
  for (NodeId& root : result) root = copies_[root];
  return result;
}

}  // namespace ballast::engine
