#pragma once

#include <cstddef>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "asking/elaborator.hpp"
#include "rewriting/output.hpp"
#include "rewriting/rewrite.hpp"

namespace cocogen::rewriting {

// Takes Rocq through a file with the guard checker on, and through our text wherever it refuses a
// corecursive definition.
class Walk {
 public:
  Walk(const spec::RocqFile& rocq, const Plan& plan, asking::Session& session, core::Module& module,
       const Context& context, Diagnostics& diagnostics);

  Findings run();

 private:
  // All that it takes to go on again from before a statement.
  struct Checkpoint {
    std::size_t statement = 0;
    asking::Session::State state = 0;
    std::size_t blocks = 0;
    std::size_t additions = 0;
    std::size_t declarations = 0;
    Renaming renaming;
  };

  enum class Step { Done, Failed, NeedsGuardOff, Again };

  [[nodiscard]] Checkpoint checkpoint() const;
  void go_back(const Checkpoint& point);
  Step step();
  Step run_statement();
  Step open_block();
  Step corecursive();
  bool keeps_switch(const Located& text);
  bool hoists_types(const Located& text);
  Step apply_hints();
  bool add(const asking::Elaborator::Added& added, Addition::Place place);
  bool add_text(const std::vector<core::Declaration>& added, Addition::Place place);
  Replaced replaced();
  Step reject(const asking::Reply& reply);

  [[nodiscard]] const spec::Statement& statement() const { return rocq_.statements[at_]; }
  [[nodiscard]] Located text(source::Extent extent) const;
  [[nodiscard]] std::optional<std::size_t> outermost_section() const;

  const spec::RocqFile& rocq_;
  const Plan& plan_;
  asking::Session& session_;
  core::Module& module_;
  const Context& context_;
  Diagnostics& diagnostics_;
  Diagnostics asked_;  // The elaborator's, which are not all errors for us.
  asking::Elaborator elaborator_;
  InsertionWriter writer_;

  std::size_t at_ = 0;
  std::vector<Checkpoint> blocks_;      // From before each section and module that is open.
  std::set<std::string> to_hoist_;      // Types to set up before the first block that sees them.
  std::set<std::size_t> looked_ahead_;  // The outermost blocks for which those have been sought.
  std::set<std::size_t> replaced_;
  // Kept out of the module during the walk, so that no seed names what is out of scope.
  std::vector<core::Declaration> closed_;
  Findings findings_;
};

}  // namespace cocogen::rewriting
