// Kim and Ryoo's systemic leverage index. With equity E,
//
//   L = assets / E      l[i] = exposure[i] / E      index = (sum weight[i] l[i]) ln L
//
// The exposures are items off the balance sheet, links to other financial firms (securities held
// for trading or sale, and wholesale funding), and borrowing in foreign currency.
#pragma once

#include <array>

namespace ballast::early_warning::systemic {

enum Kind : std::size_t { OffBalance, Interconnected, ForeignCurrency };

inline constexpr std::array<Kind, 3> kinds{OffBalance, Interconnected, ForeignCurrency};

using ByKind = std::array<double, kinds.size()>;

// The means of the four slopes in each row of the paper's Table 3, and the weights printed beside
// them. The first of those is not its row's mean.
inline constexpr ByKind mean_slopes{0.01625, 0.30075, 0.18625};
inline constexpr ByKind printed_weights{0.01062, 0.3008, 0.1863};

// In any one currency.
struct Accounts {
  double assets;
  double equity;
  ByKind exposures;
};

struct Reading {
  double leverage;       // L
  ByKind hidden;         // l
  ByKind contributions;  // they sum to the index
  double index;
};

// Needs assets > equity > 0.
Reading read_index(const Accounts& accounts, const ByKind& weights);

}  // namespace ballast::early_warning::systemic
