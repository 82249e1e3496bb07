#include "catalogue.hpp"

#include "bank_capital/model.hpp"
#include "cca/model.hpp"
#include "leverage/model.hpp"

namespace ballast {

const std::vector<Model>& catalogue() {
  static const std::vector<Model> models{
      leverage::model(),
      cca::model(),
      bank_capital::model(),
  };
  return models;
}

}  // namespace ballast
