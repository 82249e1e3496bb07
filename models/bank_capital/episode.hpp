// One shock to an economy at rest, and the ten years that follow.
#pragma once

#include <memory>
#include <string_view>
#include <vector>

#include "bank_capital/plan.hpp"

namespace ballast::bank_capital {

constexpr int episode_quarters = 40;
// A bubble grows for this long, and bursts in the next quarter.
constexpr int bubble_quarters = 8;

// Each with the meaning of its size.
enum class Shock {
  CapitalLoss,   // share of bank equity
  SuddenStop,    // rise in the country spread, basis points a year
  TermsOfTrade,  // log change in export prices
  Devaluation,   // log change in the price of foreign money, under a peg
  Bubble,        // growth a quarter
};

struct News {
  std::size_t quarter;
  Matrix shocks;  // expected from that quarter on
};

using Story = std::vector<News>;

Story story_of(const Economy& economy, Shock shock, double size);

class History {
 public:
  History(std::shared_ptr<const Economy> economy, Matrix levels);

  const Economy& economy() const { return *economy_; }
  // Quarter 0 is the steady state, and the shock comes in quarter 1.
  double level(std::string_view variable, int quarter) const;

 private:
  std::shared_ptr<const Economy> economy_;
  Matrix levels_;
};

// Solved in two stages, so that the first can be shown while the second runs. Both depend only on
// the constructor's arguments.
class Episode {
 public:
  // Drafts the path. Throws ModelError if the economy is unstable.
  Episode(std::shared_ptr<const Economy> economy, Shock shock, double size);
  // Makes it exact.
  void finish();

  bool is_finished() const { return is_finished_; }
  // Past the cliff this is short of the size asked for: the largest round size that has a path.
  double size_solved() const { return size_at(notches_solved_); }
  bool is_past_cliff() const { return notches_solved_ < notches_; }

  // Both are for the size solved.
  History history() const { return {economy_, levels_}; }
  History first_order_history() const;

 private:
  double size_at(int notches) const;
  void draft_up_to(int notches);

  std::shared_ptr<const Economy> economy_;
  Shock shock_;
  double size_;
  int notches_;  // the round sizes on the way to size_, counting it as the last
  int notches_solved_ = 0;
  std::vector<Matrix> drafts_;  // one for each piece of news
  Matrix levels_;
  bool is_finished_ = false;
};

}  // namespace ballast::bank_capital
