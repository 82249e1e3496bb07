#include "catalogue.hpp"

#include "cca/model.hpp"
#include "leverage/model.hpp"

namespace ballast {

const std::vector<Model>& catalogue() {
  static const std::vector<Model> models{
      leverage::model(),
      cca::model(),
  };
  return models;
}

}  // namespace ballast
