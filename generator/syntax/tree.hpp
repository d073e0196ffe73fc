#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <unordered_set>
#include <vector>

#include "syntax/term.hpp"

// Building and walking terms.
namespace cocogen::syntax {

// Limits on one term, which bound the stack and the memory of every later stage.
constexpr std::size_t kMaxDepth = 5000;
constexpr std::size_t kMaxNodes = 250000;

using Names = std::unordered_set<std::string>;

TermPtr make(Term term);
TermPtr make_name(std::string name, const Span& span);
TermPtr make_hole(const Span& span);
// Gives `head` itself if there is no argument, and extends a `head` that is an application.
TermPtr make_apply(const TermPtr& head, const std::vector<TermPtr>& arguments, const Span& span);
TermPtr make_let(const TermPtr& name, const TermPtr& value, const TermPtr& body);
TermPtr make_match(std::vector<TermPtr> scrutinees, std::vector<Row> rows, const Span& span);

// The function of an application, or else the term itself.
const TermPtr& head_of(const TermPtr& term);
// The arguments of an application; none for any other term.
std::vector<TermPtr> arguments_of(const Term& term);
// The components of `(a, b, c)`.
std::vector<TermPtr> components_of(const TermPtr& tuple);

// The direct parts of a term: children, binders, rows and annotations, patterns included.
void for_each_part(const Term& term, const std::function<void(const TermPtr&)>& visit);
// Gives `term` itself if no part changes.
TermPtr map_parts(const TermPtr& term, const std::function<TermPtr(const TermPtr&)>& change);
// Every node, parents first.
void for_each_node(const Term& term, const std::function<void(const Term&)>& visit);

// A copy that shares no node with `term`, nor within itself.
TermPtr clone(const TermPtr& term);
// Whether the term, with its shared nodes copied out, is within both limits.
bool within_limits(const Term& term);

// Adds every name that occurs in the term, bound or not.
void collect_names(const Term& term, Names& names);
// `stem`, or `stem` with a number, which is not in `taken` and is then added to it.
std::string fresh_name(const std::string& stem, Names& taken);

}  // namespace cocogen::syntax
