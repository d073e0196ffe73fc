#include "typing/guard.hpp"

#include <algorithm>

#include "syntax/tree.hpp"
#include "typing/standard.hpp"

namespace cocogen::typing {
namespace {

using syntax::Kind;
using Members = std::unordered_set<const Definition*>;

std::vector<const Binding*> explicit_ones(const std::vector<Binding>& bindings) {
  std::vector<const Binding*> found;
  for (const Binding& binding : bindings) {
    if (!binding.implicit) found.push_back(&binding);
  }
  return found;
}

bool is_recursive(const Type& field, const Codata& owner) {
  if (field.former == Former::Arrow) return is_recursive(*field.args[1], owner);
  return field.former == Former::Codata &&
         std::any_of(owner.group.begin(), owner.group.end(),
                     [&](const Codata* member) { return member->name == field.name; });
}

class Guard {
 public:
  Guard(const Members& members, const Facts& facts) : members_(members), facts_(facts) {}

  // `guarded` says whether a constructor stands above the term.
  [[nodiscard]] bool allows(const TermPtr& term, bool guarded) const {
    const std::vector<TermPtr>& children = term->children;
    switch (term->kind) {
      case Kind::Name:
      case Kind::Apply:
        return allows_call(term, guarded);
      case Kind::Fun:
        return allows_only({children[0].get()}, *term, guarded);
      case Kind::Let:
        if (!is_stuck(*children[0])) note_evaluable(*term->binders[0].pattern);
        return allows_only({children[1].get()}, *term, guarded);
      case Kind::If:
        return (is_stuck(*children[0]) ||
                (may_be_chosen(children[1]) && may_be_chosen(children[2]))) &&
               allows_only({children[1].get(), children[2].get()}, *term, guarded);
      case Kind::Ascribe:
      case Kind::Scoped:
        return allows_only({children[0].get()}, *term, guarded);
      case Kind::Match: {
        Parts bodies;
        const bool stuck = std::all_of(children.begin(), children.end(),
                                       [&](const TermPtr& each) { return is_stuck(*each); });
        for (const syntax::Row& row : term->rows) {
          bodies.insert(row.body.get());
          if (stuck) continue;
          if (!may_be_chosen(row.body)) return false;
          for (const TermPtr& pattern : row.patterns) note_evaluable(*pattern);
        }
        return allows_only(bodies, *term, guarded);
      }
      default:
        return is_free(*term);
    }
  }

 private:
  using Parts = std::unordered_set<const syntax::Term*>;

  [[nodiscard]] bool is_free(const syntax::Term& term) const {
    bool free = true;
    syntax::for_each_node(term, [&](const syntax::Term& node) {
      free = free && !members_.contains(facts_.at(&node).reference.definition);
    });
    return free;
  }

  // Rocq first evaluates a term that holds a call. If that chooses a branch with no call, it still
  // wants a constructor there, so a test that can be evaluated may make it refuse.
  [[nodiscard]] bool may_be_chosen(const TermPtr& branch) const {
    return facts_.at(syntax::head_of(branch).get()).reference.to == Refers::Constructor ||
           !is_free(*branch);
  }

  // Whether the value waits for a variable. A host function is taken to look at its arguments.
  [[nodiscard]] bool is_stuck(const syntax::Term& term) const {
    if (term.kind == Kind::Scoped || term.kind == Kind::Ascribe) return is_stuck(*term.children[0]);
    if (term.kind != Kind::Name && term.kind != Kind::Apply && term.kind != Kind::Operator)
      return false;
    const syntax::Term& head = term.kind == Kind::Apply ? *term.children[0] : term;
    const Reference& reference = facts_.at(&head).reference;
    if (reference.to == Refers::Variable) return !evaluable_.contains(reference.variable);
    const bool observes =
        reference.to == Refers::Destructor || head.text == "fst" || head.text == "snd";
    const bool computes = reference.to == Refers::Host && standard_family(head.text) == nullptr &&
                          (head.kind == Kind::Name || head.kind == Kind::Operator);
    if (!observes && !computes) return false;
    bool waits = false;
    for (const TermPtr& argument : term.children) {
      if (argument.get() == &head || argument->kind == Kind::Literal) continue;
      if (!is_stuck(*argument)) return false;
      waits = true;
    }
    return waits;
  }

  void note_evaluable(const syntax::Term& pattern) const {
    syntax::for_each_node(pattern, [&](const syntax::Term& node) {
      const Reference& reference = facts_.at(&node).reference;
      if (reference.to == Refers::Variable) evaluable_.insert(reference.variable);
    });
  }

  // Calls may stand in the `open` parts of the term, and in no other.
  [[nodiscard]] bool allows_only(const Parts& open, const syntax::Term& term, bool guarded) const {
    bool allowed = true;
    syntax::for_each_part(term, [&](const TermPtr& part) {
      allowed = allowed && (open.contains(part.get()) ? allows(part, guarded) : is_free(*part));
    });
    return allowed;
  }

  [[nodiscard]] bool allows_call(const TermPtr& term, bool guarded) const {
    const TermPtr& head = syntax::head_of(term);
    const Reference& reference = facts_.at(head.get()).reference;
    std::vector<TermPtr> arguments = syntax::arguments_of(*term);
    if (members_.contains(reference.definition)) {
      const auto is_plain = [&](const TermPtr& argument) {
        return argument->kind != Kind::Named && is_free(*argument);
      };
      return guarded && !head->at_sign &&
             arguments.size() == explicit_ones(reference.definition->args).size() &&
             std::all_of(arguments.begin(), arguments.end(), is_plain);
    }
    if (reference.to != Refers::Constructor || head->at_sign) return is_free(*term);
    std::erase_if(arguments, [](const TermPtr& argument) { return argument->kind == Kind::Named; });
    const auto fields = explicit_ones(reference.codata->constructors[reference.position].fields);
    if (reference.codata->source->inductive || fields.size() != arguments.size())
      return is_free(*term);
    Parts open;
    for (std::size_t i = 0; i < fields.size(); ++i) {
      if (is_recursive(*fields[i]->type, *reference.codata)) open.insert(arguments[i].get());
    }
    return allows_only(open, *term, true);
  }

  const Members& members_;
  const Facts& facts_;
  mutable std::unordered_set<VariableId> evaluable_;  // Variables whose value Rocq may know.
};

}  // namespace

bool is_guarded(const Group& group) {
  const Members members(group.members.begin(), group.members.end());
  return group.recursive &&
         std::all_of(members.begin(), members.end(), [&](const Definition* member) {
           return member->result->former == Former::Codata &&
                  Guard(members, member->facts).allows(member->body, false);
         });
}

}  // namespace cocogen::typing
