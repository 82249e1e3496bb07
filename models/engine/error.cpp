#include "engine/error.hpp"

#include <utility>

#include "engine/limits.hpp"
#include "engine/text.hpp"

namespace ballast::engine {

std::string_view to_string(ErrorKind kind) {
  switch (kind) {
    case ErrorKind::syntax:
      return "syntax";
    case ErrorKind::macro:
      return "macro";
    case ErrorKind::missing_file:
      return "missing-file";
    case ErrorKind::unknown_name:
      return "unknown-name";
    case ErrorKind::model:
      return "model";
    case ErrorKind::missing_value:
      return "missing-value";
    case ErrorKind::unsupported:
      return "unsupported";
    case ErrorKind::limit:
      return "limit";
    case ErrorKind::steady_state:
      return "steady-state";
    case ErrorKind::no_stable_solution:
      return "no-stable-solution";
    case ErrorKind::many_solutions:
      return "many-solutions";
    case ErrorKind::singular:
      return "singular";
    case ErrorKind::no_path:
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
  throw Error(ErrorKind::limit, join(job, " would need ", format_number(share, 3),
                                     " GB of memory; the limit is 1 GB. Use fewer periods."));
}

Error out_of_memory() {
  return {ErrorKind::limit, "The file needs more memory than there is; the limit is 1 GB."};
}

// The outermost level is not itself nested in anything.
bool NestingLevel::too_deep() const {
  return depth_ > limits::nesting + 1;
}

std::string NestingLevel::complaint() {
  return join("This is nested too deeply; the limit is ", limits::nesting, " levels.");
}

}  // namespace ballast::engine
