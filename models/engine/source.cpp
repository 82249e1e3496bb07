#include "engine/source.hpp"

#include <algorithm>

#include "engine/limits.hpp"
#include "engine/text.hpp"

namespace ballast::engine {

std::size_t count_characters(std::string_view utf8) {
  return static_cast<std::size_t>(
      std::count_if(utf8.begin(), utf8.end(), [](char c) { return (c & 0xC0) != 0x80; }));
}

std::size_t Source::add_file(const std::string& name) {
  files_.push_back(name);
  return files_.size() - 1;
}

void Source::append(std::string_view text, Origin origin) {
  if (text.empty()) return;
  if (text_.size() + text.size() > limits::expanded_bytes) {
    throw Error(ErrorKind::Limit,
                "After macro expansion the file is larger than the limit of 10 MB.",
                locate(origin));
  }
  // Nothing points at a bare line end, so blank lines cost no memory here.
  if (text != "\n" || stretches_.empty()) {
    // Short stretches keep locate() quick on a very long line.
    constexpr std::size_t longest = 256;
    for (std::size_t at = 0; at < text.size(); at += longest) {
      stretches_.push_back({text_.size() + at, origin});
      origin.column += count_characters(text.substr(at, longest));
    }
  }
  text_ += text;
}

Location Source::locate(Origin origin) const {
  return {files_[origin.file], origin.line, origin.column};
}

Location Source::locate(Offset offset) const {
  if (stretches_.empty()) return {files_.front(), 1, 1};
  const Stretch& stretch =
      *std::prev(std::upper_bound(stretches_.begin(), stretches_.end(), offset,
                                  [](Offset at, const Stretch& next) { return at < next.start; }));
  Origin origin = stretch.origin;
  origin.column +=
      count_characters(std::string_view(text_).substr(stretch.start, offset - stretch.start));
  return locate(origin);
}

std::string Source::line_of(Offset offset) const {
  const Location location = locate(offset);
  if (location.file == files_.front()) return join("line ", location.line);
  return join("line ", location.line, " of ", location.file);
}

void Source::fail(ErrorKind kind, Offset offset, const std::string& message) const {
  throw Error(kind, message, locate(offset));
}

}  // namespace ballast::engine
