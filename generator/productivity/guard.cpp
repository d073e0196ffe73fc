#include "productivity/guard.hpp"

#include <algorithm>
#include <unordered_set>

namespace cocogen::productivity {
namespace {

using core::Global;
using core::Kind;
using core::TermPtr;
using Members = std::unordered_set<const core::Definition*>;

bool is_recursive(const core::Type& field, const core::Codata& owner) {
  if (field.former == core::Former::Arrow) return is_recursive(*field.args[1], owner);
  return field.former == core::Former::Codata && std::ranges::count(owner.group, field.codata) > 0;
}

class GuardChecker {
 public:
  explicit GuardChecker(const Members& members) : members_(members) {}

  // `guarded` says whether a constructor stands above the term.
  bool allows(const TermPtr& term, bool guarded) {
    switch (term->kind) {
      case Kind::Global:
      case Kind::Apply:
        return allows_call(term, guarded);
      case Kind::Fun:
      case Kind::Annotated:
        return allows_only({term->parts[0]}, *term, guarded);
      case Kind::Let:
        if (!is_stuck(term->parts[0])) note_evaluable(*term);
        return allows_only({term->parts[1]}, *term, guarded);
      case Kind::Match:
        return allows_match(*term, guarded);
      default:
        return is_free(term);
    }
  }

 private:
  [[nodiscard]] bool is_free(const TermPtr& term) const {
    return std::ranges::none_of(term->calls,
                                [&](auto* called) { return members_.contains(called); });
  }

  // Rocq first evaluates a term that holds a call. If that chooses a branch with no call, it still
  // wants a constructor there, so a test that can be evaluated may make it refuse.
  bool allows_match(const core::Term& match, bool guarded) {
    const bool stuck =
        std::ranges::all_of(match.parts, [&](const TermPtr& each) { return is_stuck(each); });
    core::Terms bodies;
    for (const core::Row& row : match.rows) {
      const bool builds = core::as_application(row.body).global().kind == Global::Kind::Constructor;
      if (!stuck && !builds && is_free(row.body)) return false;
      bodies.push_back(row.body);
    }
    if (!stuck) note_evaluable(match);
    return allows_only(bodies, match, guarded);
  }

  // Whether the value waits for a variable. A host function is taken to look at its arguments.
  [[nodiscard]] bool is_stuck(const TermPtr& term) const {
    if (term->is(Kind::Annotated)) return is_stuck(term->parts[0]);
    const core::Application parts = core::as_application(term);
    if (parts.head->is(Kind::Variable)) return !evaluable_.contains(parts.head->variable.id);
    if (!parts.head->is(Kind::Global)) return false;
    const Global& head = parts.global();
    const bool observes = head.kind == Global::Kind::Destructor ||
                          head.known == core::Known::First || head.known == core::Known::Second;
    const bool computes =
        head.kind == Global::Kind::Host && head.standard == nullptr && !head.builds_data;
    if (!observes && !computes) return false;
    bool waits = false;
    for (const TermPtr& argument : parts.arguments) {
      if (argument->is(Kind::Data) && argument->parts.empty() && !argument->is_hole()) continue;
      if (!is_stuck(argument)) return false;
      waits = true;
    }
    return waits;
  }

  void note_evaluable(const core::Term& binding) {
    for (const core::Id bound : core::bound_by(binding)) evaluable_.insert(bound);
  }

  // Calls may stand in the `open` parts of the term, and in no other.
  bool allows_only(const core::Terms& open, const core::Term& term, bool guarded) {
    bool allowed = true;
    core::for_each_part(term, [&](const TermPtr& part) {
      const bool is_open = std::ranges::count(open, part) > 0;
      allowed = allowed && (is_open ? allows(part, guarded) : is_free(part));
    });
    return allowed;
  }

  bool allows_call(const TermPtr& term, bool guarded) {
    const core::Application parts = core::as_application(term);
    const Global& head = parts.global();
    if (members_.contains(head.definition)) {
      const auto is_plain = [&](const TermPtr& part) {
        return part == parts.head || (part->notation != core::Notation::Named && is_free(part));
      };
      return guarded && !head.lacks_parameters &&
             parts.arguments.size() == head.definition->args.size() &&
             std::ranges::all_of(term->parts, is_plain);
    }
    if (head.kind != Global::Kind::Constructor || head.codata->inductive) return is_free(term);
    core::Terms open;
    std::size_t count = 0;
    for (const core::Binding& field : head.codata->constructors[head.position].fields) {
      if (field.implicit || count++ >= parts.arguments.size()) continue;
      if (is_recursive(*field.type, *head.codata)) open.push_back(parts.arguments[count - 1]);
    }
    return count == parts.arguments.size() ? allows_only(open, *term, true) : is_free(term);
  }

  const Members& members_;
  std::unordered_set<core::Id> evaluable_;  // Variables whose value Rocq may know.
};

}  // namespace

bool is_guarded(const core::Group& group) {
  const Members members(group.members.begin(), group.members.end());
  return group.recursive && std::ranges::all_of(group.members, [&](const core::Definition* member) {
           return member->result.type->former == core::Former::Codata &&
                  GuardChecker(members).allows(member->body, false);
         });
}

}  // namespace cocogen::productivity
