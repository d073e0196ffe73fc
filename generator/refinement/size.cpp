#include "refinement/size.hpp"

#include <algorithm>
#include <span>

namespace cocogen::refinement {
namespace {

using core::TermPtr;

const core::TypePtr& nat() {
  static const core::TypePtr kNat = core::make_type({core::Former::Host, "nat"});
  return kNat;
}

TermPtr standard(const char* name, const core::Terms& arguments) {
  return core::make_apply(core::make_global({.name = name}), arguments, nat());
}

TermPtr number(std::size_t value) {
  return core::make_number(static_cast<std::int64_t>(value));
}

TermPtr size_along(const TermPtr& value, std::span<const Descent> path, const TermPtr& size) {
  if (path.empty()) return core::make_apply(size, {value}, nat());
  const Descent& first = path.front();
  std::vector<core::Row> rows = {{{first.pattern}, size_along(first.part, path.subspan(1), size)}};
  if (!first.is_irrefutable) rows.push_back({{core::make_hole()}, number(0)});
  return core::make({.kind = core::Kind::Match, .type = nat(), .parts = {value}, .rows = rows});
}

// `sizes` has the function for each sort, its own name among them.
core::Function clause(const Sort& sort, const TermPtr& name, const core::Terms& sizes) {
  const TermPtr value = core::make_variable(core::new_variable("the'value"), sort.example->type);
  TermPtr sum;
  for (const Part& part : sort.parts) {
    const TermPtr size = size_along(value, part.path, sizes[part.sort]);
    sum = sum ? standard("Init.Nat.add", {sum, size}) : size;
  }
  return {name,
          {{value, sort.example->term}},
          standard("Datatypes.nat", {}),
          standard("Datatypes.S", {sum ? sum : number(0)})};
}

TermPtr fix(std::vector<core::Function> functions, std::size_t chosen = 0) {
  return core::make({.kind = core::Kind::Fix, .functions = std::move(functions), .chosen = chosen});
}

bool is_list(const Sort& sort) {
  return sort.example->type->former == core::Former::List;
}

}  // namespace

TermPtr size_function(const std::vector<Sort>& sorts, std::size_t sort) {
  const auto is_arithmetic = [](const Part& part) {
    return std::ranges::any_of(part.path, [](const Descent& step) { return !step.pattern; });
  };
  const auto has_arithmetic = [&](const Sort& each) {
    return std::ranges::any_of(each.parts, is_arithmetic);
  };
  if (std::ranges::any_of(sorts, has_arithmetic)) return nullptr;
  core::Terms names;
  for (std::size_t i = 0; i < sorts.size(); ++i) {
    names.push_back(core::make_variable(core::new_variable("size'of" + std::to_string(i + 1)),
                                        core::unknown_type()));
  }
  const auto lists = std::ranges::count_if(sorts, is_list);
  if (lists == 0 || sorts.size() == 1) {
    std::vector<core::Function> all;
    all.reserve(sorts.size());
    for (const Sort& each : sorts) all.push_back(clause(each, names[all.size()], names));
    return fix(std::move(all), sort);
  }
  // Rocq takes a recursion through a list only as a `fix` inside the other.
  if (lists != 1 || sorts.size() != 2) return nullptr;
  const std::size_t list = is_list(sorts[0]) ? 0 : 1;
  const std::size_t element = 1 - list;
  core::Terms sizes = names;
  sizes[list] = fix({clause(sorts[list], names[list], names)});
  TermPtr of_element = fix({clause(sorts[element], names[element], sizes)});
  if (sort == element) return of_element;
  sizes = names;
  sizes[element] = of_element;
  return fix({clause(sorts[list], names[list], sizes)});
}

TermPtr scaled(const TermPtr& size, std::size_t factor, std::size_t offset) {
  if (factor == 1) return size;
  return standard("Init.Nat.add",
                  {standard("Init.Nat.mul", {number(factor), size}), number(offset)});
}

}  // namespace cocogen::refinement
