#pragma once

#include <string>
#include <vector>

namespace ballast::stats {

// Observations, oldest first. Dates are written 2008, 2008Q3, 2008-09 or 2008-09-15.
struct DatedSeries {
  std::vector<std::string> dates;
  std::vector<double> values;
};

}  // namespace ballast::stats
