#include "syntax/free_names.hpp"

#include <unordered_map>

namespace cocogen::syntax {
namespace {

void add_pattern_names(const TermPtr& pattern, std::vector<std::string>& names) {
  if (!pattern) return;
  if (pattern->kind == Kind::Name || pattern->kind == Kind::Alias) names.push_back(pattern->text);
  const std::size_t first = pattern->kind == Kind::Apply ? 1 : 0;
  const std::size_t end = pattern->kind == Kind::Ascribe ? 1 : pattern->children.size();
  for (std::size_t i = first; i < end; ++i) add_pattern_names(pattern->children[i], names);
}

// The parts of a term that are patterns, and the names that it binds in each other part.
struct Bindings {
  std::unordered_set<const Term*> patterns;
  std::unordered_map<const Term*, std::vector<std::string>> names;

  explicit Bindings(const Term& term) {
    for (const Binder& binder : term.binders) add(binder.pattern, term.children.back());
    for (const TermPtr& name : term.annotations.as) add(name, term.annotations.returns);
    for (const TermPtr& family : term.annotations.in) add(family, term.annotations.returns);
    for (const Row& row : term.rows) {
      for (const TermPtr& pattern : row.patterns) add(pattern, row.body);
    }
  }

  void add(const TermPtr& pattern, const TermPtr& part) {
    patterns.insert(pattern.get());
    add_pattern_names(pattern, names[part.get()]);
  }
};

TermPtr rewrite(const TermPtr& term, std::unordered_map<std::string, int>& binders,
                const std::function<TermPtr(const TermPtr&)>& change) {
  if (term->kind == Kind::Name) return binders[term->text] > 0 ? term : change(term);
  Bindings bindings(*term);
  TermPtr result = map_parts(term, [&](const TermPtr& part) {
    if (bindings.patterns.contains(part.get())) return part;
    const std::vector<std::string>& names = bindings.names[part.get()];
    for (const std::string& name : names) ++binders[name];
    TermPtr changed = rewrite(part, binders, change);
    for (const std::string& name : names) --binders[name];
    return changed;
  });
  if (result->kind != Kind::Apply || result->children[0]->kind != Kind::Apply) return result;
  return make_apply(result->children[0], arguments_of(*result), result->span);
}

}  // namespace

TermPtr map_free_names(const TermPtr& term, const Names& bound,
                       const std::function<TermPtr(const TermPtr&)>& change) {
  std::unordered_map<std::string, int> binders;
  for (const std::string& name : bound) binders[name] = 1;
  return rewrite(term, binders, change);
}

void collect_bound_names(const Term& term, Names& names) {
  for_each_node(term, [&](const Term& node) {
    for (const auto& [part, bound] : Bindings(node).names) names.insert(bound.begin(), bound.end());
  });
}

}  // namespace cocogen::syntax
