// Solves economy.mod under a pair of policy rules. The rules do not move the steady state, so one
// calibration serves every policy, and one solution serves every shock and loss function.
#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "capital_rules/loss.hpp"
#include "engine/linear/matrix.hpp"

namespace ballast::capital_rules {

// Values for the model file's parameters, apart from those of a Policy.
using Structure = std::map<std::string, double>;

enum class Signal { Mix, Spread, LoansToGdp, Loans, Gdp };
constexpr std::size_t signal_count = 5;

struct Policy {
  Signal signal = Signal::Mix;
  double strength = 0;
  double inflation_response = 0.9;
  double output_response = 0.02;

  bool operator==(const Policy&) const = default;

  // The same central bank, beside a requirement that never moves.
  Policy with_fixed_capital() const {
    return {.inflation_response = inflation_response, .output_response = output_response};
  }
};

constexpr std::size_t quarters_shown = 40;
// A longer horizon moves the quarters shown by about a millionth of their size, at most.
constexpr std::size_t exact_horizon = 200;

// What follows a shock in quarter 1.
class Paths {
 public:
  explicit Paths(engine::Matrix values) : values_(std::move(values)) {}

  // One of the model file's reported series, for the quarters shown.
  std::vector<double> operator[](const std::string& name) const;

 private:
  engine::Matrix values_;
};

// The levels from which two of the reported series are measured, in percent.
struct RestingLevels {
  double policy_rate;
  double requirement;
  double requirement_shock;  // the rise, in points, that one standard shock gives at first order
};

// All of these throw ModelError if the economy has no steady state.
RestingLevels resting_levels(const Structure& structure);
// The model file's parameters under this policy, with one standard `shock` made `size` times as
// large.
Structure file_settings(const Structure& structure, const Policy& policy, Shock shock, double size);

// Empty where there is no unique stable path. The first remembers its last few solutions; the
// second is for a search, which would only crowd them out.
std::optional<Scores> try_to_score(const Structure& structure, const Policy& policy);
std::optional<Scores> score_afresh(const Structure& structure, const Policy& policy);

// These throw there instead, with the likely cause.
Scores score(const Structure& structure, const Policy& policy);
Paths first_order_paths(const Structure& structure, const Policy& policy, Shock shock, double size);
Paths exact_paths(const Structure& structure, const Policy& policy, Shock shock, double size);

}  // namespace ballast::capital_rules
