#pragma once

#include <exception>
#include <string>
#include <string_view>
#include <vector>

#include "diagnostics/diagnostic.hpp"

namespace cocogen::spec {

// Thrown when the rest of a file cannot be read. The reason has been reported.
struct Abandoned : std::exception {};

// The errors of one file.
class Errors {
 public:
  // Drops a repetition, which an alias can cause, and abandons a file with too many errors.
  void report(Diagnostic diagnostic);

  [[noreturn]] void abandon(Diagnostic diagnostic);
  [[noreturn]] void too_deep(const Span& span, std::string_view what);
  [[noreturn]] void too_many_values(const Span& span);
  [[noreturn]] void expands_too_far(const Span& span, std::string_view what);

  // How many errors have been met, repetitions included.
  [[nodiscard]] std::size_t count() const { return count_; }

  // Hands the errors over in the order of the file.
  void flush(Diagnostics& diagnostics);

 private:
  std::vector<Diagnostic> found_;
  std::size_t count_ = 0;
};

// A user's text in backquotes, cut to one short line.
std::string quote(std::string_view text);

}  // namespace cocogen::spec
