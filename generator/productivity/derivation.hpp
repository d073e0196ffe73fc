#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <optional>
#include <vector>

#include "combinators/form.hpp"
#include "productivity/quantity.hpp"
#include "productivity/summary.hpp"

// Demand flows from a body's result down to its variables. A derivation records how, with one step
// for each rule of the certificate.
namespace cocogen::productivity {

// What is known at a step: it is reached only if each guard is positive.
struct Context {
  Number first = 0;  // The first level at which the closed guards are.
  std::vector<Amount> open_guards = {};
  std::set<typing::VariableId> tested = {};  // The variables of the branch conditions.
};

// One demand on a variable or on a recursive call.
struct Demand {
  Amount depth;
  Context context;
  Span span;
};

// A dimension of a bound value. Its uses add demands, and its binder then provides for them all.
struct Slot {
  combinators::Shape shape;
  combinators::Source source;
  std::vector<Demand> demands = {};
  std::optional<Need> provided = {};
};

// Where the components of a variable get their relation from.
struct Layout {
  combinators::Shape shape;
  std::size_t slot = 0;
  Number layers = 0;    // How far below the slot's value it lies.
  bool is_root = true;  // It is the slot's value, and the slot's guard is still to be shown.
  std::vector<Layout> parts = {};  // Of a pair.
};

struct Step {
  enum class Rule {
    Unread,   // Nothing is asked.
    Both,     // Each component of a pair, in turn.
    When,     // Supposes that `depth`, which is a need's guard, is positive.
    Layers,   // Supposes that `depth` is positive, as at depth 0 any two values agree.
    Never,    // `depth` is always 0.
    Rewrite,  // Goes on at the child's depth, which is a shorter formula.
    Node      // The node's own rule.
  };

  Rule rule = Rule::Node;
  const combinators::Node* node = nullptr;
  combinators::Path path = {};
  Amount depth = {};
  std::vector<Step> children = {};

  std::vector<Layout> layouts = {};  // Use, Share: of the variable. Cases: of each subject.
  Amount result_depth = {};          // Builtin: of the variables of its result.
  Amount other_depth = {};           // Builtin: of the others.
  std::size_t member_call = 0;       // Call of a member: its position among the derivation's.
  std::vector<Step> witnesses = {};  // Call: for each assumed demand that the engine follows.
};

struct MemberCall {
  const combinators::Call* call = nullptr;
  std::size_t component = 0;
  Demand demand;
};

// For one component of a definition's result.
struct Derivation {
  Step root;
  std::vector<Slot> slots;
  std::vector<std::optional<Layout>> args;
  std::vector<MemberCall> calls;
  std::vector<Demand> beyond_assumed;  // Where a function reads more than its callee assumes.
};

// No formula over the args bounds what is read of the source, so it is needed whole.
struct Unbounded {
  combinators::Source source;
  Span span;
};

struct Setting {
  std::function<const Summary&(const combinators::Call&)> summary_of;
  std::function<Amount(const typing::Definition&, const typing::StatedDemand&)> assumed;
  Sizes sizes = {};
  Written written = Written::AsFormula;
};

// The slots of the args are left unprovided. Throws Unbounded and TooIrregular.
Derivation derive(const combinators::Form& form, const combinators::Path& component,
                  const Quantities& quantities, const Setting& setting);

// The slot's demands as one reach, if a closed one bounds them.
std::optional<Periodic> closed_reach(const Slot& slot);
// The least need that meets the slot's demands, over the args. Throws Unbounded.
std::optional<Need> provision(const Slot& slot, Number first, Written written);
// The slots of a layout's components, in order.
std::vector<std::size_t> slots_of(const Layout& layout);
// The layout of a field, which lies under one more layer if the value is codata.
Layout field_layout(const Layout& value, std::size_t index, const combinators::Shape& field);
// The depth to which a variable's relation holds.
Amount provided_depth(const Layout& layout, const std::vector<Slot>& slots);

}  // namespace cocogen::productivity
