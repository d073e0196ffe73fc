#pragma once

#include <functional>
#include <string>
#include <vector>

#include "asking/session.hpp"
#include "core/program.hpp"
#include "productivity/analysis.hpp"
#include "rocq/collisions.hpp"
#include "rocq/emitter.hpp"
#include "spec/spec.hpp"

// The front end for Rocq files. Rocq runs the user's sentences in order. Each corecursive
// definition that it refuses goes through the same stages as a spec's, and the result runs in its
// place.
namespace cocogen::rewriting {

struct Context {
  struct Spec {
    const core::Module* module = nullptr;
    const rocq::DeclaredNames* names = nullptr;
  };

  // Is called only if the file has a corecursive definition or a hint. The session can load all
  // that the file requires. Null after an error, which is reported at `place`.
  std::function<asking::Session*(const Span& place)> open_session;
  productivity::Analysis& analysis;
  rocq::Emitter& emitter;
  rocq::Options options;
  // The specs that the file rests on, each after its imports.
  std::vector<Spec> specs = {};
  // Picks accepted definitions to analyse too, for `explain`. It gets whether one is corecursive.
  std::function<bool(const std::string& name, bool corecursive)> is_wanted = {};
};

// The text to compile, which is of no use after an error. `module` gets the replaced definitions
// and all that they reach. Throws asking::Unanswered.
Printed rewrite(const spec::Spec& input, core::Module& module, const Context& context,
                Diagnostics& diagnostics);

}  // namespace cocogen::rewriting
