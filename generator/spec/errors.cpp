#include "spec/errors.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <utility>

#include "diagnostics/utf8.hpp"
#include "spec/limits.hpp"

namespace cocogen::spec {
namespace {

constexpr DiagnosticKind kTooManyErrors{"too-many-errors", Outcome::BadInput};
constexpr DiagnosticKind kNestedTooDeeply{"nested-too-deeply", Outcome::BadInput};
constexpr DiagnosticKind kTooManyValues{"too-many-values", Outcome::BadInput};
constexpr DiagnosticKind kExpandsTooFar{"expands-too-far", Outcome::BadInput};

constexpr std::size_t kQuotedBytes = 60;

}  // namespace

void Errors::report(Diagnostic diagnostic) {
  if (diagnostic.kind.outcome == Outcome::Done) {
    if (found_.empty()) found_.push_back(std::move(diagnostic));  // One warning is enough.
    return;
  }
  ++count_;
  const bool repeated = std::ranges::any_of(found_, [&](const Diagnostic& other) {
    return other.span.begin == diagnostic.span.begin && other.text == diagnostic.text;
  });
  if (repeated) return;
  if (found_.size() == limits::kErrors) {
    abandon({kTooManyErrors, diagnostic.span,
             fmt::format("this file has more than {} errors, so reading stops here", found_.size()),
             "correct those above, and run again"});
  }
  found_.push_back(std::move(diagnostic));
}

void Errors::abandon(Diagnostic diagnostic) {
  found_.push_back(std::move(diagnostic));
  throw Abandoned();
}

void Errors::too_deep(const Span& span, std::string_view what) {
  abandon({kNestedTooDeeply, span,
           fmt::format("{} are nested more than {} deep", what, limits::kNesting),
           "no spec needs this; if this is a term, put it in quotes"});
}

void Errors::too_many_values(const Span& span) {
  abandon({kTooManyValues, span, fmt::format("this spec has more than {} values", limits::kValues),
           "split it into several specs, joined by `imports`"});
}

void Errors::expands_too_far(const Span& span, std::string_view what) {
  abandon({kExpandsTooFar, span,
           fmt::format("{} expand this spec beyond {} MiB or {} values", what,
                       limits::kFileMebibytes, limits::kValues),
           "give the repeated part a name in `definitions` or `preamble`"});
}

void Errors::flush(Diagnostics& diagnostics) {
  std::multimap<std::size_t, Diagnostic*> ordered;
  for (Diagnostic& diagnostic : found_) {
    const bool last = diagnostic.kind.id == kTooManyErrors.id;
    ordered.emplace(last ? std::string::npos : diagnostic.span.begin, &diagnostic);
  }
  for (const auto& [begin, diagnostic] : ordered) diagnostics.report(std::move(*diagnostic));
  found_.clear();
}

std::string quote(std::string_view text) {
  std::size_t end = 0;
  while (end < text.size() && end < kQuotedBytes && text[end] != '\n') {
    end += utf8::at(text, end).size;
  }
  return fmt::format("`{}{}`", text.substr(0, end), end < text.size() ? "..." : "");
}

}  // namespace cocogen::spec
