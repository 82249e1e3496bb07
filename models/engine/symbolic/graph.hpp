// Expressions as a graph in which equal subexpressions are one node. Operands always come before
// the nodes that use them, so every pass is a loop and none can overflow the stack.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <unordered_map>
#include <utility>
#include <vector>

#include "engine/symbolic/operation.hpp"

namespace ballast::engine {

using NodeId = std::uint32_t;

struct Leaf {
  enum class Kind : std::uint8_t { Variable, Shock, SteadyVariable, SteadyShock, Parameter };
  Kind kind = Kind::Variable;
  std::size_t index = 0;
  int lag = 0;  // negative for the past

  bool is_dated() const { return kind == Kind::Variable || kind == Kind::Shock; }
};

struct Node {
  enum class Kind : std::uint8_t { Constant, Leaf, Operation };
  Kind kind = Kind::Constant;
  Op op = Op::Add;
  bool varies = false;  // depends on more than parameters
  NodeId a = 0;
  NodeId b = 0;  // the same as `a` for one operand
  double value = 0;
  Leaf leaf;
};

class Graph {
 public:
  NodeId constant(double value);
  NodeId leaf(Leaf leaf);
  // Folds constants and drops identities such as x*1, x*0 and x-x.
  NodeId apply(Op op, NodeId a, NodeId b);
  NodeId apply(Op op, NodeId a) { return apply(op, a, a); }

  const Node& operator[](NodeId id) const { return nodes_[id]; }
  std::size_t size() const { return nodes_.size(); }
  bool equals(NodeId id, double value) const {
    return nodes_[id].kind == Node::Kind::Constant && nodes_[id].value == value;
  }

  // Every node that the roots depend on, operands first.
  std::vector<NodeId> reachable(const std::vector<NodeId>& roots);
  // Copies of the roots with each leaf replaced. `replace` must not itself call rewrite().
  std::vector<NodeId> rewrite(const std::vector<NodeId>& roots,
                              const std::function<NodeId(Leaf)>& replace);

 private:
  using Key = std::pair<std::uint64_t, std::uint64_t>;
  struct KeyHash {
    std::size_t operator()(const Key& key) const;
  };
  std::optional<NodeId> simplify(Op op, NodeId a, NodeId b);
  NodeId intern(const Key& key, const Node& node);

  std::vector<Node> nodes_;
  std::unordered_map<Key, NodeId, KeyHash> ids_;
  std::vector<bool> visited_;  // all false between calls
  std::vector<NodeId> copies_;
  std::size_t steps_ = 0;
};

struct Partial {
  Leaf leaf;
  NodeId derivative = 0;
};

// The non-zero derivatives of `root` with respect to every leaf but parameters, by one reverse
// sweep.
std::vector<Partial> differentiate(Graph& graph, NodeId root);

}  // namespace ballast::engine
