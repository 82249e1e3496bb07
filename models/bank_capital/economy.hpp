// The model of economy.mod at one setting of its parameters. Names are the file's own.
#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "bank_capital/credit.hpp"
#include "engine/solve/first_order.hpp"

namespace ballast::bank_capital {

// Changes from the file's values.
using Settings = std::map<std::string, double>;

// Compiled on first use.
const engine::Model& equations();

// Those of `settings` that are parameters of the model, with `changes` on top.
Settings economy_settings(const Settings& settings, const Settings& changes = {});

class Economy {
 public:
  // Throws ModelError if there is no steady state.
  explicit Economy(const Settings& settings);

  const engine::SteadyState& steady_state() const { return steady_state_; }
  double parameter(std::string_view name) const;
  double normal(std::string_view variable) const;  // its steady-state value
  CreditMarket credit_market() const;

  // Throws ModelError unless there is exactly one stable solution.
  const engine::FirstOrder& first_order() const;

  // The first-order standard deviation of a quarter's surprise in the log return on collateral,
  // given that of each named shock: the aggregate risk that a bank would measure.
  double measured_risk(const std::map<std::string, double>& shock_sizes) const;

 private:
  engine::SteadyState steady_state_;
  mutable std::optional<engine::FirstOrder> first_order_;
};

// The same as constructing one, but recent economies are remembered.
std::shared_ptr<const Economy> economy_at(const Settings& settings);

}  // namespace ballast::bank_capital
