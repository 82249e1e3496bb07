// The one exception that the engine throws. It is also a plain value, to be stored and shown.
#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>
#include <string_view>

namespace ballast::engine {

// Lines and columns count from 1. Line 0 means that the fault has no one place.
struct Location {
  std::string file;
  std::size_t line = 0;
  std::size_t column = 0;
};

enum class ErrorKind {
  Syntax,
  Macro,
  MissingFile,
  UnknownName,
  Model,         // well formed but wrong: counts, timing, options
  MissingValue,  // never set, or set by MATLAB code
  Unsupported,
  Limit,
  SteadyState,
  NoStableSolution,
  ManySolutions,
  Singular,
  NoPath,
};

std::string_view to_string(ErrorKind kind);

class Error : public std::runtime_error {
 public:
  Error(ErrorKind kind, const std::string& message, Location location = {},
        std::string subject = {});

  ErrorKind kind() const { return kind_; }
  const Location& location() const { return location_; }
  // The name of the file or command at fault, where a caller can act on it.
  const std::string& subject() const { return subject_; }

 private:
  ErrorKind kind_;
  Location location_;
  std::string subject_;
};

// Throws a `limit` error if `job` would hold more doubles than the memory limit allows.
void require_memory(double doubles, const std::string& job);

// What to report in place of std::bad_alloc.
Error out_of_memory();

// Counts one level of recursion for as long as it lives. The caller compares it with the limit.
class NestingLevel {
 public:
  explicit NestingLevel(std::size_t& depth) : depth_(depth) { ++depth_; }
  ~NestingLevel() { --depth_; }
  NestingLevel(const NestingLevel&) = delete;
  NestingLevel& operator=(const NestingLevel&) = delete;

  bool too_deep() const;
  static std::string complaint();

 private:
  std::size_t& depth_;
};

}  // namespace ballast::engine
