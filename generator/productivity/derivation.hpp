#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <vector>

#include "combinators/form.hpp"
#include "productivity/depth_reader.hpp"
#include "productivity/input.hpp"

// Demand flows from a body's result down to its variables. A derivation records how, with one step
// for each rule of the certificate.
namespace cocogen::productivity {

struct Step {
  enum class Rule {
    Unread,   // Nothing is asked.
    Both,     // Each component of a pair, in turn.
    When,     // Supposes that `depth`, which is a demand's `reading`, is positive.
    Layers,   // Supposes that `depth` is positive, as at depth 0 any two values agree.
    Never,    // `depth` is always 0.
    Rewrite,  // Goes on at the child's depth, which is a shorter formula.
    Node      // The node's own rule.
  };

  Rule rule = Rule::Node;
  const combinators::Node* node = nullptr;
  combinators::Path path = {};
  Depth depth = {};
  std::vector<Step> children = {};

  std::vector<Location> locations = {};  // Use, Share: of the variable. Cases: of each subject.
  Depth result_depth = {};               // Builtin: of the variables of its result.
  Depth other_depth = {};                // Builtin: of the others.
  std::size_t member_call = 0;           // Call of a member: its position among the derivation's.
  std::vector<Step> witnesses = {};      // Call: for each assumed demand that the engine follows.
};

struct MemberCall {
  const combinators::Call* call = nullptr;
  std::size_t component = 0;
  Access access;
};

// For one component of a definition's result.
struct Derivation {
  Step root;
  std::vector<Input> inputs;
  std::vector<std::optional<Location>> args;
  std::vector<MemberCall> calls;
  std::vector<Access> beyond_assumed;  // Where a function reads more than its callee assumes.
  std::optional<Unbounded> unbounded;  // If present, the rest means nothing.
};

struct Setting {
  std::function<const Summary&(const combinators::Call&)> summary_of;
  std::function<Depth(const core::Definition&, const core::StatedDemand&)> assumed;
  Sizes sizes = {};
  Written written = Written::AsFormula;
  bool is_recursive = false;
};

// The inputs of the args are left unprovided. Throws TooIrregular.
Derivation derive(const combinators::Form& form, const combinators::Path& component,
                  const DepthReader& reader, const Setting& setting);

}  // namespace cocogen::productivity
