// The one shape of every model: it describes its experiments, and runs one to plain data.
#pragma once

#include <functional>
#include <map>
#include <string>
#include <vector>

#include "engine/stats/dated_series.hpp"
#include "shape/parameter.hpp"
#include "shape/result.hpp"

namespace ballast {

struct Inputs {
  std::map<std::string, double> settings;
  std::map<std::string, stats::DatedSeries> data;

  double operator[](const std::string& name) const { return settings.at(name); }
};

struct Curve {
  Quantity y;
  Quantity x;
};

struct DataNeed {
  std::string name;
  std::string label;
  std::string built_in;  // the built-in series to use when the caller brings none
};

struct Experiment {
  std::string name;
  std::string title;
  std::vector<Parameter> parameters;
  std::vector<DataNeed> data;
  std::vector<Quantity> values;
  std::vector<Curve> series;
  std::function<Result(const Inputs&)> compute;  // gets every parameter, already checked
};

struct Model {
  std::string name;
  std::string title;
  std::string source;
  std::vector<Experiment> experiments;
};

// Fills in defaults, checks the inputs, computes, and checks that the result is finite and as
// described. Throws ModelError.
Result run(const Experiment& experiment, const Inputs& given);

// `target` is MODEL/EXPERIMENT. Throws ModelError, listing what exists.
const Experiment& find_experiment(const std::vector<Model>& models, const std::string& target);

}  // namespace ballast
