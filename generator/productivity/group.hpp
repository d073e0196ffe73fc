#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "combinators/form.hpp"
#include "combinators/terms.hpp"
#include "productivity/analysis.hpp"
#include "productivity/derivation.hpp"

namespace cocogen::productivity {

// A member's result has one dimension for each component.
struct Dimension {
  combinators::Path path;
  combinators::Shape shape;
  Derivation derivation = {};
  Amount round = {};  // The round of iteration that settles a level of it.
};

struct Member {
  const typing::Definition* definition = nullptr;
  std::unique_ptr<combinators::Terms> terms;
  std::unique_ptr<Quantities> quantities;
  combinators::Form form = {};
  std::vector<Dimension> dimensions = {};
  Summary summary = {};
  std::vector<std::optional<Span>> whole = {};  // For each codata arg that is needed whole, where.

  [[nodiscard]] const typing::StatedDemand* stated(std::size_t arg) const;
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

struct GroupAnalysis {
  enum class Rule {
    Plain,       // No recursion.
    Structural,  // Rocq's own Fixpoint.
    Ranked,      // The fixed point theorem.
    Refused
  };

  const typing::Group* group = nullptr;
  std::shared_ptr<const combinators::Wholes> wholes;  // Of the whole run.
  std::vector<Member> members;
  // All members have the same params, which are types, and pass them on unchanged.
  bool shares_params = false;
  Rule rule = Rule::Plain;
  std::string reason = {};  // The rule, in words.
  // Level n is settled by round pace * n + lead.
  Number pace = 0;
  Number lead = 0;
  std::vector<const MemberCall*> measured = {};  // Calls at which the measure must fall.
  std::optional<Stall> stall = {};

  [[nodiscard]] const Member& member(const typing::Definition& definition) const;

  std::unordered_map<const typing::Definition*, std::size_t> positions = {};
};

}  // namespace cocogen::productivity
