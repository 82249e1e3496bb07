#include "engine/error.hpp"

#include <utility>

#include "engine/limits.hpp"
#include "engine/text.hpp"

namespace ballast::engine {

std::string_view to_string(ErrorKind kind) {
  switch (kind) {
    case ErrorKind::Syntax:
      return "syntax";
    case ErrorKind::Macro:
      return "macro";
    case ErrorKind::MissingFile:
      return "missing-file";
    case ErrorKind::UnknownName:
      return "unknown-name";
    case ErrorKind::Model:
      return "model";
    case ErrorKind::MissingValue:
      return "missing-value";
    case ErrorKind::Unsupported:
      return "unsupported";
    case ErrorKind::Limit:
      return "limit";
    case ErrorKind::SteadyState:
      return "steady-state";
    case ErrorKind::NoStableSolution:
      return "no-stable-solution";
    case ErrorKind::ManySolutions:
      return "many-solutions";
    case ErrorKind::Singular:
      return "singular";
    case ErrorKind::NoPath:
      return "no-path";
  }
  return {};
}

Error::Error(ErrorKind kind, const std::string& message, Location location, std::string subject)
    : std::runtime_error(message),
      kind_(kind),
      location_(std::move(location)),
      subject_(std::move(subject)) {}

void require_memory(double doubles, const std::string& job) {
  const double share = doubles * sizeof(double) / limits::solve_bytes;
  if (share <= 1) return;
  throw Error(ErrorKind::Limit, join(job, " would need ", format_number(share, 3),
                                     " GB of memory; the limit is 1 GB. Use fewer periods."));
}

Error out_of_memory() {
  return {ErrorKind::Limit, "The file needs more memory than there is; the limit is 1 GB."};
}

// The outermost level is not itself nested in anything.
bool NestingLevel::too_deep() const {
  return depth_ > limits::nesting + 1;
}

std::string NestingLevel::complaint() {
  return join("This is nested too deeply; the limit is ", limits::nesting, " levels.");
}

}  // namespace ballast::engine
