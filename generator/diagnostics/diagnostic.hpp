#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "diagnostics/source.hpp"

namespace cocogen {

// The values are the program's exit codes.
enum class Outcome { Done = 0, NotProductive = 1, BadInput = 2, RocqFailed = 3 };

// Declared where it is raised, as `constexpr DiagnosticKind kName{"kebab-case-id", Outcome::...}`.
// A test finds these declarations and requires a file test for each. Warnings have outcome Done.
struct DiagnosticKind {
  std::string_view id;
  Outcome outcome;
};

struct Note {
  Span span;
  std::string text;
};

struct Diagnostic {
  DiagnosticKind kind;
  Span span;
  std::string text;  // The cause, in the user's words.
  std::string help;  // The next step.
  std::vector<Note> notes = {};
};

// Collects the independent errors of one run.
class Diagnostics {
 public:
  void report(Diagnostic diagnostic) { all_.push_back(std::move(diagnostic)); }

  [[nodiscard]] const std::vector<Diagnostic>& all() const { return all_; }

  // Bad input wins over a refusal, which may only be its consequence.
  [[nodiscard]] Outcome outcome() const {
    Outcome worst = Outcome::Done;
    for (const Diagnostic& diagnostic : all_) worst = std::max(worst, diagnostic.kind.outcome);
    return worst;
  }

  [[nodiscard]] bool failed() const { return outcome() != Outcome::Done; }

 private:
  std::vector<Diagnostic> all_;
};

}  // namespace cocogen
