#include "shape/model.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "shape/error.hpp"
#include "shape/text.hpp"

namespace ballast {
namespace {

using Kind = ModelError::Kind;

void append_to_list(std::string& list, const std::string& item) {
  if (!list.empty()) list += ", ";
  list += item;
}

const Parameter& find_parameter(const Experiment& experiment, const std::string& name) {
  std::string known;
  for (const Parameter& parameter : experiment.parameters) {
    if (parameter.quantity.name == name) return parameter;
    append_to_list(known, parameter.quantity.name);
  }
  throw ModelError(Kind::UnknownName,
                   "There is no parameter \"" + name + "\". Choose from: " + known + ".");
}

void check_setting(const Parameter& parameter, double value) {
  if (parameter.allowed.contains(value)) return;
  const bool is_fraction = parameter.quantity.unit.scale == 100;
  throw ModelError(Kind::BadValue, parameter.quantity.name + " cannot be " + to_text(value) +
                                       ". It must be " + parameter.allowed.in_words() +
                                       (is_fraction ? " (a fraction: 0.05 means 5%)." : "."));
}

bool all_finite(const std::vector<double>& numbers) {
  return std::all_of(numbers.begin(), numbers.end(), [](double x) { return std::isfinite(x); });
}

void check_data(const DataNeed& need, const Inputs& given) {
  const auto found = given.data.find(need.name);
  if (found == given.data.end()) {
    throw ModelError(Kind::BadData, "The data series \"" + need.name + "\" is missing.");
  }
  const stats::DatedSeries& series = found->second;
  if (series.dates.size() != series.values.size() || !all_finite(series.values)) {
    throw ModelError(Kind::BadData,
                     "The data series \"" + need.name + "\" needs one number for each date.");
  }
}

[[noreturn]] void refuse_infinite(const Quantity& quantity) {
  throw ModelError(Kind::NoSolution, "These settings are too extreme: \"" + quantity.label +
                                         "\" is beyond what the model can compute.");
}

// Also gives every described name an entry, so that callers never meet a missing key.
void complete_result(const Experiment& experiment, Result& result) {
  for (const Quantity& quantity : experiment.values) {
    if (!std::isfinite(result.values[quantity.name].value_or(0))) refuse_infinite(quantity);
  }
  for (const Curve& curve : experiment.series) {
    const Series& series = result.series[curve.y.name];
    if (!all_finite(series.x) || !all_finite(series.y)) refuse_infinite(curve.y);
  }
  if (result.values.size() != experiment.values.size() ||
      result.series.size() != experiment.series.size()) {
    throw std::logic_error(experiment.name + " returned something that it does not describe");
  }
}

}  // namespace

Result run(const Experiment& experiment, const Inputs& given) {
  for (const auto& [name, value] : given.settings) {
    check_setting(find_parameter(experiment, name), value);
  }
  for (const DataNeed& need : experiment.data) check_data(need, given);

  Inputs inputs = given;
  for (const Parameter& parameter : experiment.parameters) {
    inputs.settings.try_emplace(parameter.quantity.name, parameter.initial);
  }
  Result result = experiment.compute(inputs);
  complete_result(experiment, result);
  return result;
}

const Experiment& find_experiment(const std::vector<Model>& models, const std::string& target) {
  std::string known;
  for (const Model& model : models) {
    for (const Experiment& experiment : model.experiments) {
      const std::string name = model.name + "/" + experiment.name;
      if (name == target) return experiment;
      append_to_list(known, name);
    }
  }
  throw ModelError(Kind::UnknownName,
                   "There is no experiment \"" + target + "\". Choose from: " + known + ".");
}

}  // namespace ballast
