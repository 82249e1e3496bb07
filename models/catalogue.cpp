#include "catalogue.hpp"

#include "cca/model.hpp"
#include "leverage/model.hpp"
#include "levy/model.hpp"

namespace ballast {

const std::vector<Model>& catalogue() {
  static const std::vector<Model> models{
      leverage::model(),
      cca::model(),
      levy::model(),
  };
  return models;
}

}  // namespace ballast
