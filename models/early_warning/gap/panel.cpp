#include "early_warning/gap/panel.hpp"

#include "early_warning/gap/bis.hpp"
#include "early_warning/gap/simulated_panel.hpp"

namespace ballast::early_warning::gap {
namespace {

// Single economies follow these, in the order of their list.
enum PanelChoice { Simulated, All, Advanced, Others, FirstSingle };

bool is_in_panel(int choice, const BisEconomy& economy, int position) {
  const Group group = choice == Advanced ? Group::Advanced : Group::Other;
  if (choice == Advanced || choice == Others) return economy.group == group;
  return choice == All || choice == FirstSingle + position;
}

}  // namespace

Parameter panel_parameter() {
  // An economy with no crisis has no dates, so another's show that the list of crises is loaded.
  const auto needs = [](const std::string& code) {
    return std::vector{bis_ratio_name(code), crisis_ends_name("US")};
  };
  std::vector<Choice> choices{{"Simulated"},
                              {"All BIS economies", needs("US"), 1},
                              {"Advanced economies", needs("US")},
                              {"The other economies", needs("KR")}};
  for (const BisEconomy& economy : bis_economies) {
    if (economy.group != Group::Aggregate) choices.push_back({economy.name, needs(economy.code)});
  }
  Parameter parameter = make_switch({"economies", "Economies"}, std::move(choices), Simulated);
  parameter.source = "the real ones need a data pack";
  return parameter;
}

std::vector<History> read_panel(const Inputs& in, Result& result) {
  const auto choice = static_cast<int>(in["economies"]);
  if (choice == Simulated) {
    result.notes.push_back("Simulated data: " + std::to_string(simulated_economies) +
                           " made-up economies, not evidence.");
    return simulate_panel(in["crisis_link"], static_cast<std::uint64_t>(in["seed"]));
  }
  std::vector<History> panel;
  int position = 0;
  for (const BisEconomy& economy : bis_economies) {
    if (economy.group == Group::Aggregate) continue;
    if (is_in_panel(choice, economy, position++) && in.data.contains(bis_ratio_name(economy.code)))
      panel.push_back(read_bis_economy(in, economy));
  }
  return panel;
}

}  // namespace ballast::early_warning::gap
