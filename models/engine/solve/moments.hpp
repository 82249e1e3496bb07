// Unconditional second moments under a first-order solution, with no horizon and no simulation.
#pragma once

#include <cstddef>
#include <functional>

#include "engine/solve/first_order.hpp"

namespace ballast::engine {

// Rows are unknowns. One that inherits a unit root has no moments, and is NaN throughout.
struct Moments {
  Vector variance;
  Matrix contributions;    // column k: the variance due to column k of the factor
  Matrix autocorrelation;  // column k: at lag k + 1
};

// The shocks are `factor` times independent standard normals.
Moments second_moments(const FirstOrder& solution, const Matrix& factor, std::size_t lags);

// `contributions` as percentages of the variance. NaN for a variable that never moves.
Matrix variance_percentages(const Moments& moments);

// Column k: the sum over all periods of the squared response to shock k being 1 for one period.
Matrix squared_response_sums(const FirstOrder& solution);
// With a row for each of these unknowns alone, which spares much of the work.
Matrix squared_response_sums(const FirstOrder& solution, const std::vector<std::size_t>& unknowns);

// A filter's gain at a frequency from 0 to pi radians a period. It must vanish at 0.
using Gain = std::function<double(double)>;
Gain hodrick_prescott_gain(double smoothing);
Gain band_pass_gain(double shortest_period, double longest_period);

// The moments of the filtered series, by summing the spectrum over `grid` frequencies.
Moments filtered_moments(const FirstOrder& solution, const Matrix& factor, std::size_t lags,
                         const Gain& gain, std::size_t grid = 512);

}  // namespace ballast::engine
