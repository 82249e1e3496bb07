#include "engine/linear/blocks.hpp"

#include <algorithm>
#include <limits>
#include <utility>

namespace ballast::engine {
namespace {

constexpr std::size_t none = std::numeric_limits<std::size_t>::max();

// The row matched to each column, by breadth-first augmenting paths. Empty if one is left over.
Indices match_rows(const std::vector<Indices>& columns_of_row) {
  const std::size_t n = columns_of_row.size();
  Indices row_of(n, none);
  Indices column_of(n, none);
  for (std::size_t start = 0; start < n; ++start) {
    Indices reached_from(n, none);
    Indices queue{start};
    std::size_t free = none;
    for (std::size_t next = 0; next < queue.size() && free == none; ++next) {
      for (const std::size_t column : columns_of_row[queue[next]]) {
        if (reached_from[column] != none) continue;
        reached_from[column] = queue[next];
        if (row_of[column] == none) {
          free = column;
          break;
        }
        queue.push_back(row_of[column]);
      }
    }
    if (free == none) return {};
    while (free != none) {
      row_of[free] = reached_from[free];
      free = std::exchange(column_of[row_of[free]], free);
    }
  }
  return row_of;
}

}  // namespace

std::vector<Indices> strong_components(const std::vector<Indices>& edges) {
  const std::size_t n = edges.size();
  Indices visited_at(n, none);
  Indices lowest(n);  // `none` once the vertex is in a component
  Indices next_edge(n);
  Indices waiting;
  std::vector<Indices> components;
  std::size_t clock = 0;
  for (std::size_t root = 0; root < n; ++root) {
    if (visited_at[root] != none) continue;
    for (Indices path{root}; !path.empty();) {
      const std::size_t vertex = path.back();
      if (visited_at[vertex] == none) {
        visited_at[vertex] = lowest[vertex] = clock++;
        waiting.push_back(vertex);
      }
      if (next_edge[vertex] < edges[vertex].size()) {
        const std::size_t target = edges[vertex][next_edge[vertex]];
        if (visited_at[target] == none) {
          path.push_back(target);
        } else {
          lowest[vertex] = std::min(lowest[vertex], lowest[target]);
          ++next_edge[vertex];
        }
        continue;
      }
      path.pop_back();
      if (lowest[vertex] != visited_at[vertex]) continue;
      const auto first = std::find(waiting.begin(), waiting.end(), vertex);
      components.emplace_back(first, waiting.end());
      waiting.erase(first, waiting.end());
      for (const std::size_t member : components.back()) lowest[member] = none;
    }
  }
  return components;
}

std::vector<Block> triangular_blocks(const std::vector<Indices>& columns_of_row) {
  const Indices row_of = match_rows(columns_of_row);
  std::vector<Indices> needs;
  for (const std::size_t row : row_of) needs.push_back(columns_of_row[row]);
  std::vector<Block> blocks;
  for (Indices& columns : strong_components(needs)) {
    Block block{.columns = std::move(columns)};
    for (const std::size_t column : block.columns) block.rows.push_back(row_of[column]);
    blocks.push_back(std::move(block));
  }
  return blocks;
}

}  // namespace ballast::engine
