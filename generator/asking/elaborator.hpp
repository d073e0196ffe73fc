#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "asking/catalogue.hpp"
#include "asking/naming.hpp"
#include "asking/session.hpp"
#include "core/program.hpp"
#include "productivity/analysis.hpp"
#include "spec/spec.hpp"

namespace cocogen::asking {

struct Translation;

// Has Rocq elaborate an input, and adds the result to a module of the core, together with the types
// and the functions that its codata reaches. Each call leaves the session as it found it, and may
// throw Unanswered.
class Elaborator {
 public:
  // Each is after those that it uses. Absent after an error, which has been reported.
  using Added = std::optional<std::vector<core::Declaration>>;

  // `analysis` must have all that was added or adopted before each call.
  Elaborator(Session& session, core::Module& module, const productivity::Analysis& analysis,
             Taken taken, Diagnostics& diagnostics);

  // For a generated module that the session has just loaded, as `library`.
  void adopt(const core::Module& module, const std::string& library);

  // The types, definitions and checks of a spec, whose imports and preamble the session has run.
  // `functors` are its own and its imports'.
  Added spec(const spec::Spec& spec, const std::vector<spec::Functor>& functors);

  // A `CoFixpoint` or a definition with a `cofix`, guarded or not. Each hint has a member's name.
  Added corecursive(const Located& sentence, const std::vector<spec::Definition>& hints);

  struct Preview {
    std::vector<std::string> types;  // By path.
    std::size_t definitions = 0;     // The members, and each `cofix` that is only a part of one.
    bool is_productive = false;
  };
  // What `corecursive` would add. It adds and reports nothing.
  Preview preview(const Located& sentence, const std::vector<spec::Definition>& hints);

  // A function or a type that Rocq has already, named by the entry, which may have hints.
  Added describe(const spec::Definition& entry);
  Added describe(const spec::Type& entry);

  // What is added between these is then forgotten, and found again if it is reached.
  void enter_scope() { scopes_.push_back(catalogue_.size()); }
  void leave_scope();

 private:
  using Work = std::function<void(Translation&)>;

  // Runs `prepare` once. Then tries `work` until all that it finds is of use.
  Added elaborate(const Span& place, const std::function<void()>& prepare, const Work& work);

  Session& session_;
  core::Module& module_;
  const productivity::Analysis& analysis_;
  Taken taken_;
  Diagnostics& diagnostics_;
  Catalogue catalogue_;
  std::vector<std::size_t> scopes_;
  std::vector<const core::Module*> adopted_;
};

}  // namespace cocogen::asking
