// What everyone expects from now on, given last quarter's state and the shocks announced so far.
// A surprise is a new plan, made from a row of the old one.
//
// `state` has every variable's level. `shocks` has a row for each quarter from this one, and may
// stop once they are all zero. A plan has a row of levels for each quarter from this one.
#pragma once

#include <optional>

#include "bank_capital/economy.hpp"

namespace ballast::bank_capital {

using engine::Matrix;
using engine::Vector;

// The slowest root is 0.994, so a shorter horizon would show in the first years.
constexpr std::size_t plan_quarters = 300;

Matrix first_order_plan(const Economy& economy, const Vector& state, const Matrix& shocks,
                        std::size_t quarters = plan_quarters);

// Non-linear for eight years and first-order afterwards: close to the exact plan, and about a
// tenth of the work to find or to give up on. A `guess` may be the draft for a smaller shock.
std::optional<Matrix> draft_plan(const Economy& economy, const Vector& state, const Matrix& shocks,
                                 const Matrix& guess = {});

// Non-linear throughout.
std::optional<Matrix> exact_plan(const Economy& economy, const Vector& state, const Matrix& shocks,
                                 const Matrix& draft);

}  // namespace ballast::bank_capital
