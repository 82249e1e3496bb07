#include "catalogue.hpp"

#include "capital_rules/model.hpp"
#include "cca/model.hpp"
#include "leverage/model.hpp"

namespace ballast {

const std::vector<Model>& catalogue() {
  static const std::vector<Model> models{
      leverage::model(),
      cca::model(),
      capital_rules::model(),
  };
  return models;
}

}  // namespace ballast
