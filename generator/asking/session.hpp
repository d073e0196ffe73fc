#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "diagnostics/diagnostic.hpp"
#include "gallina/sentence.hpp"
#include "text/printed.hpp"

namespace cocogen::asking {

struct Reply {
  bool ok = true;
  std::string text;           // What Rocq printed, or else its error.
  std::optional<Span> where;  // The user's text that the error is about.
};

// Thrown when Rocq cannot be started, dies or runs out of time. The session is then over.
struct Unanswered {
  Diagnostic diagnostic;
};

// A dialogue with Rocq. Sections, modules and proofs stay open from one call to the next.
class Session {
 public:
  using State = std::size_t;

  Session() = default;
  Session(const Session&) = delete;
  Session& operator=(const Session&) = delete;
  virtual ~Session() = default;

  // Runs whole sentences up to the first that fails. Those before it keep their effect.
  virtual Reply run_printed(const Printed& sentences) = 0;
  Reply run(const gallina::Sentence& sentence);
  Reply run(const Located& sentences) { return run(gallina::user_text(sentences)); }

  [[nodiscard]] virtual State mark() const = 0;
  // Undoes all that has run since the mark.
  virtual void back_to(State state) = 0;
};

}  // namespace cocogen::asking
