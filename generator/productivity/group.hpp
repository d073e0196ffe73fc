#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "combinators/form.hpp"
#include "productivity/analysis.hpp"
#include "productivity/derivation.hpp"

namespace cocogen::productivity {

// A member's result has one dimension for each component.
struct Dimension {
  combinators::Path path;
  combinators::Shape shape;
  Derivation derivation = {};
  Depth round = {};  // The round of iteration that settles a level of it.
};

struct Member {
  const core::Definition* definition = nullptr;
  core::TermPtr body;     // What is analysed. It converts to the definition's own.
  core::TermPtr measure;  // Its own, or one that was found. May be null.
  DepthReader reader;
  combinators::Form form = {};
  std::vector<Dimension> dimensions = {};
  Summary summary = {};
  // For each codata arg that is needed whole, where.
  std::vector<std::optional<combinators::WholeUse>> whole = {};
  // If the user proves its demand by hand: the member as its callers see it.
  std::shared_ptr<const Member> by_hand = {};
  core::TermPtr seed = {};  // Of a limit: a value to start from, over the params and the args.

  [[nodiscard]] const Member& as_seen() const { return by_hand ? *by_hand : *this; }
  // Null unless the certificate is to prove a demand that the user states.
  [[nodiscard]] const core::StatedDemand* stated(std::size_t arg) const;
  // From `measure` or `until`, or else from `struct` on a number or a list.
  [[nodiscard]] bool has_measure() const;
};

// A chain of calls by which a level of a dimension needs itself.
struct Stall {
  struct Link {
    const Member* caller = nullptr;
    const MemberCall* call = nullptr;
    std::size_t dimension = 0;
    Number level = 0;   // Of the caller.
    Number needed = 0;  // Of the callee.
  };
  std::vector<Link> links;
};

// The member with the demands that its `demand_lemma` proves. It needs its other args whole.
Member proved_by_hand(const Member& member);

struct Auxiliary;

struct GroupAnalysis {
  enum class Rule {
    Plain,       // No recursion.
    Structural,  // Rocq's own Fixpoint.
    Ranked,      // The fixed point theorem.
    Refused
  };

  // How a ranked group gets its solution.
  enum class Construction { Existing, Cofixpoint, Limit };

  core::Group group;
  combinators::NeededWhole whole = {};
  std::vector<Member> members = {};
  // All members have the same params, which are types, and pass them on unchanged.
  bool shares_params = false;
  Rule rule = Rule::Plain;
  bool refined = false;  // The plain count refused it.
  // Evaluation reads something that, by the count, the result does not depend on: the subject of a
  // match whose branches start alike, or the second half of a test that the first decides.
  bool reads_in_vain = false;
  Construction construction = Construction::Limit;
  std::string reason = {};  // The rule, in words.
  // Level n is settled by round pace * n + lead.
  Number pace = 0;
  Number lead = 0;
  std::vector<const MemberCall*> measured = {};  // Calls at which the measure must fall.
  std::optional<Stall> stall = {};
  // Of a refused group: host functions, of which nothing is known, that the refusal may rest on.
  core::Terms unknown_functions = {};
  // What its certificate rests on, each after those that it uses.
  std::vector<std::shared_ptr<const Auxiliary>> auxiliaries = {};
  // Of a limit that would need its hypotheses decided: the total group that gives its values.
  std::shared_ptr<const Auxiliary> total = {};

  [[nodiscard]] const Member& member(const core::Definition& definition) const;

  std::unordered_map<const core::Definition*, std::size_t> positions = {};
};

}  // namespace cocogen::productivity
