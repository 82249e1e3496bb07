// Solves economy.mod, which holds the equations and their units. Every path starts from the steady
// state of its own parameters, and all of its shocks are known in quarter 1.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "engine/linear/matrix.hpp"

namespace ballast::engine {
class Model;
}

namespace ballast::cca {

inline constexpr int most_economies = 4;
inline constexpr int solved_quarters = 120;
inline constexpr int scored_quarters = 40;

// Names are the model file's.
struct Scenario {
  int economies = 2;
  std::map<std::string, double> parameters;
  std::map<std::string, std::vector<double>> shocks;  // from quarter 1

  bool operator==(const Scenario&) const = default;
};

// With every shock multiplied by `size`.
Scenario scaled(Scenario scenario, double size);

class EconomyPath {
 public:
  // `levels` has a row for each quarter from 0, which is the steady state.
  EconomyPath(const engine::Model& model, engine::Matrix levels);

  std::vector<double> levels(const std::string& variable) const;
  std::vector<double> deviations(const std::string& variable) const;

 private:
  const engine::Model* model_;
  engine::Matrix levels_;
};

// The non-linear path, always from the same first guess. Throws ModelError if none is found.
EconomyPath solve_exactly(const Scenario& scenario);

// Throws ModelError unless the economy has exactly one stable way back to normal.
void require_stability(const Scenario& scenario);

// Throws as `require_stability` does.
EconomyPath solve_to_first_order(const Scenario& scenario);

// The home economy over the scored quarters. A move is the largest distance from normal.
struct Summary {
  double loss;       // sum of squared output and inflation gaps
  double rate_cost;  // sum of squared policy rate gaps
  double rate_move_bp;
  double premium_move_bp;  // with its sign
  double first_premium_bp;
  double output_move;  // with its sign
  double output_peak;
  double output_trough;
  double output_swing;
  double inflation_peak;
  double highest_capital;
  double lowest_capital;
};

Summary summarise(const EconomyPath& path);

}  // namespace ballast::cca
