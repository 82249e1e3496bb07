// The macro processor alone, which a fuzzer searches many times faster than a whole run.
#include "engine/macro/processor.hpp"
#include "harness.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
  using namespace ballast::engine;
  std::vector<std::string> warnings;
  try {
    const Source source = expand_macros(as_model_file(bytes, size), warnings);
    require(source.locate(source.text().size()).line > 0, "The text has no place", "its end");
  } catch (const Error& error) {
    check_error(error);
  }
  return 0;
}
