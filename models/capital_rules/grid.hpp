// The paper's search: every pairing of 11 capital rules with 33 interest-rate rules.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "capital_rules/economy.hpp"

namespace ballast::capital_rules {

constexpr std::array<double, 11> grid_strengths{0, 3, 6, 9, 12, 15, 18, 21, 24, 27, 30};
constexpr std::array<double, 11> grid_inflation_responses{0.3, 0.6, 0.9, 1.2, 1.5, 1.8,
                                                          2.1, 2.4, 2.7, 3,   10};
constexpr std::array<double, 3> grid_output_responses{0, 0.02, 0.56};
constexpr std::size_t grid_size =
    grid_strengths.size() * grid_inflation_responses.size() * grid_output_responses.size();

struct Candidate {
  Policy policy;
  double loss;
};

// The part of the grid to look in. What is left empty is free.
struct Among {
  std::optional<double> strength;
  std::optional<double> inflation_response;
};

class Grid {
 public:
  // Solves what is left of this grid, or only the next slice of it. The last few grids are kept,
  // finished or not, and hold the scores for every shock and loss function.
  static const Grid& advance(const Structure& structure, Signal signal, bool one_slice);

  double progress() const { return static_cast<double>(points_.size()) / grid_size; }
  // Among the points tried so far: those with no unique stable path.
  std::size_t failures() const;
  // Empty if no such point has been solved.
  std::optional<Candidate> best(const LossFunction& loss, const Among& among = {}) const;

 private:
  struct Point {
    Policy policy;
    std::optional<Scores> scores;
  };
  std::vector<Point> points_;
};

}  // namespace ballast::capital_rules
