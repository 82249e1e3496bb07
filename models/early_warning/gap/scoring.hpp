// Sorts the quarters of a panel of economies into those that came before a crisis and calm ones.
//
// A quarter is pre-crisis if a crisis starts from `shortest_lead` to `longest_lead` quarters later.
// It is left out if a warning would come too late (from then until the crisis is over), if the
// trend is still warming up, or if the data end too soon to tell what followed.
#pragma once

#include <span>
#include <vector>

#include "early_warning/gap/history.hpp"

namespace ballast::early_warning::gap {

enum class Indicator { Gap, HindsightGap, ThreeYearChange, Ratio };

struct ScoringRules {
  Indicator indicator;
  double smoothing;
  int shortest_lead;
  int longest_lead;
  int first_year;
  int last_year;
  bool counts_borderline;
};

// The indicator's values, by what followed.
struct SortedQuarters {
  std::vector<double> pre_crisis;
  std::vector<double> calm;
  // The highest value ahead of each crisis that has a pre-crisis quarter left.
  std::vector<double> crisis_peaks;
};

// Every history is quarterly.
SortedQuarters sort_quarters(std::span<const History> panel, const ScoringRules& rules);

}  // namespace ballast::early_warning::gap
