// What a path of the whole economy shows: its series, its scores and its balance sheets.
#pragma once

#include <string>
#include <vector>

#include "cca/economy.hpp"
#include "shape/model.hpp"

namespace ballast::cca {

// A second path is reported beside the first, under names that end in `_compared`.
enum class Role { Main, Compared };

inline constexpr Unit score{.decimals = 1};
inline const Quantity loss_quantity{"loss", "Instability score", score};
inline const Quantity rate_move_quantity{"rate_move_bp", "Largest move in the policy rate",
                                         units::basis_points, Topic::Rate};

std::vector<Quantity> economy_values();
std::vector<Curve> economy_series();

// Series up to `quarters`, scores, and a warning for each thing that no real economy would do.
void report_path(const EconomyPath& path, int economies, int quarters, Role role, Result& result);

// The three sectors' balance sheets in one quarter.
void report_quarter(const EconomyPath& path, int quarter, Result& result);

}  // namespace ballast::cca
