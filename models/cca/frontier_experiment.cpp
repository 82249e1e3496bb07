// The policy frontier: what steadying the demand boom costs in interest rate moves, as the rate
// rule goes from weak to strong, without the capital rule and with it.
#include <array>
#include <optional>

#include "cca/economy_report.hpp"
#include "cca/economy_settings.hpp"
#include "cca/model.hpp"
#include "shape/memo.hpp"

namespace ballast::cca {
namespace {

constexpr std::array strengths{0.5, 0.75, 1.0, 1.3, 1.7, 2.25, 3.0};

Result compute_frontier(const Inputs& in) {
  static Memo<Scenario, Summary> summaries(256);
  bool has_solved = false;
  // A slice is one new path. Gives nothing for a point that has to wait for a later slice.
  const auto summary_at = [&](double capital_rule, double strength) -> std::optional<Summary> {
    const Scenario scenario = boom_scenario(capital_rule, strength);
    if (!summaries.contains(scenario)) {
      if (in.allows_partial && has_solved) return std::nullopt;
      has_solved = true;
    }
    return summaries.get(scenario, [&] { return summarise(solve_exactly(scenario)); });
  };

  Result result;
  if (const auto chosen = summary_at(in["capital_rule"], in["rate_strength"]))
    result.values = {{"loss", chosen->loss}, {"rate_move_bp", chosen->rate_move_bp}};
  std::size_t done = 1;
  const auto trace = [&](Series& frontier, double capital_rule) {
    for (const double strength : strengths) {
      const auto summary = summary_at(capital_rule, strength);
      if (!summary) continue;
      frontier.add(summary->rate_move_bp, summary->loss);
      ++done;
    }
  };
  trace(result.series["without_rule"], 0);
  trace(result.series["with_rule"], in["capital_rule"]);
  result.progress = static_cast<double>(done) / (1 + 2 * strengths.size());
  return result;
}

}  // namespace

Experiment frontier_experiment() {
  return {
      .name = "frontier",
      .title = "Stability against interest rate moves, with and without the capital rule",
      .parameters = {rate_strength_parameter(), capital_rule_parameter()},
      .values = {loss_quantity, rate_move_quantity},
      .series = {{{"without_rule", "Instability score without the capital rule", score,
                   Topic::Rate},
                  rate_move_quantity},
                 {{"with_rule", "Instability score with the capital rule", score, Topic::Policy},
                  rate_move_quantity}},
      .compute = compute_frontier};
}

}  // namespace ballast::cca
