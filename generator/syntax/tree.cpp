#include "syntax/tree.hpp"

#include <algorithm>
#include <utility>

namespace cocogen::syntax {
namespace {

// `Node` is `Term` or `const Term`.
template <typename Node, typename Visit>
void visit_slots(Node& term, const Visit& visit) {
  const auto if_present = [&](auto& part) {
    if (part) visit(part);
  };
  for (auto& binder : term.binders) {
    if_present(binder.pattern);
    if_present(binder.type);
  }
  for (auto& child : term.children) visit(child);
  for (auto& name : term.annotations.as) if_present(name);
  for (auto& family : term.annotations.in) if_present(family);
  if_present(term.annotations.returns);
  for (auto& row : term.rows) {
    for (auto& pattern : row.patterns) visit(pattern);
    visit(row.body);
  }
}

}  // namespace

TermPtr make(Term term) {
  return std::make_shared<const Term>(std::move(term));
}

TermPtr make_name(std::string name, const Span& span) {
  return make({.kind = Kind::Name, .span = span, .text = std::move(name)});
}

TermPtr make_hole(const Span& span) {
  return make({.kind = Kind::Hole, .span = span});
}

TermPtr make_apply(const TermPtr& head, const std::vector<TermPtr>& arguments, const Span& span) {
  if (arguments.empty()) return head;
  std::vector<TermPtr> children = head->kind == Kind::Apply ? head->children : std::vector{head};
  children.insert(children.end(), arguments.begin(), arguments.end());
  return make({.kind = Kind::Apply, .span = span, .children = std::move(children)});
}

TermPtr make_let(const TermPtr& name, const TermPtr& value, const TermPtr& body) {
  return make({.kind = Kind::Let,
               .span = body->span,
               .children = {value, body},
               .binders = {{name, nullptr}}});
}

TermPtr make_match(std::vector<TermPtr> scrutinees, std::vector<Row> rows, const Span& span) {
  return make({.kind = Kind::Match,
               .span = span,
               .children = std::move(scrutinees),
               .rows = std::move(rows)});
}

const TermPtr& head_of(const TermPtr& term) {
  return term->kind == Kind::Apply ? term->children.front() : term;
}

std::vector<TermPtr> arguments_of(const Term& term) {
  if (term.kind != Kind::Apply) return {};
  return {term.children.begin() + 1, term.children.end()};
}

std::vector<TermPtr> components_of(const TermPtr& tuple) {
  std::vector<TermPtr> components;
  TermPtr rest = tuple;
  for (; rest->kind == Kind::Tuple; rest = rest->children[0]) {
    components.push_back(rest->children[1]);
  }
  components.push_back(rest);
  std::reverse(components.begin(), components.end());
  return components;
}

void for_each_part(const Term& term, const std::function<void(const TermPtr&)>& visit) {
  visit_slots(term, visit);
}

TermPtr map_parts(const TermPtr& term, const std::function<TermPtr(const TermPtr&)>& change) {
  if (term->kind == Kind::Name) return term;
  Term copy = *term;
  bool changed = false;
  visit_slots(copy, [&](TermPtr& part) {
    TermPtr replacement = change(part);
    changed = changed || replacement != part;
    part = std::move(replacement);
  });
  return changed ? make(std::move(copy)) : term;
}

void for_each_node(const Term& term, const std::function<void(const Term&)>& visit) {
  visit(term);
  visit_slots(term, [&](const TermPtr& part) { for_each_node(*part, visit); });
}

TermPtr clone(const TermPtr& term) {
  if (!term) return nullptr;
  Term copy = *term;
  visit_slots(copy, [](TermPtr& part) { part = clone(part); });
  return make(std::move(copy));
}

bool within_limits(const Term& term) {
  std::vector<std::pair<const Term*, std::size_t>> pending{{&term, 1}};
  for (std::size_t nodes = 1; !pending.empty(); ++nodes) {
    const Term& node = *pending.back().first;
    std::size_t depth = pending.back().second;
    pending.pop_back();
    // Arguments and list elements nest once they are curried or consed.
    if (node.children.size() > 3) depth += node.children.size() - 3;
    if (depth > kMaxDepth || nodes > kMaxNodes) return false;
    visit_slots(node, [&](const TermPtr& part) { pending.emplace_back(part.get(), depth + 1); });
  }
  return true;
}

void collect_names(const Term& term, Names& names) {
  for_each_node(term, [&](const Term& node) {
    if (node.kind == Kind::Name || node.kind == Kind::Alias) names.insert(node.text);
  });
}

std::string fresh_name(const std::string& stem, Names& taken) {
  constexpr std::size_t kShortSuffixes = 100;
  std::string name = stem;
  for (std::size_t suffix = 1; !taken.insert(name).second; ++suffix) {
    // The jump keeps many requests for one stem from taking quadratic time.
    name = stem + std::to_string(suffix < kShortSuffixes ? suffix : suffix + taken.size());
  }
  return name;
}

}  // namespace cocogen::syntax
