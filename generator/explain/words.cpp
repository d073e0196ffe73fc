#include "explain/words.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "gallina/printer.hpp"
#include "rocq/written.hpp"

namespace cocogen::explain {
namespace {

using namespace gallina;  // NOLINT(google-build-using-namespace)
using productivity::Depth;
using productivity::Number;
using productivity::Periodic;
using Kind = Depth::Kind;

Term formula(const Depth& depth, const Term& level) {
  constexpr auto kLeft = Operator::Groups::Left;
  static const std::map<Kind, Operator> kOperators = {{Kind::Add, {"+", 50, kLeft}},
                                                      {Kind::Sub, {"-", 50, kLeft}},
                                                      {Kind::Mul, {"*", 40, kLeft}},
                                                      {Kind::Div, {"/", 40, kLeft}}};
  static const std::map<Kind, std::string> kFunctions = {
      {Kind::Mod, "modulo"}, {Kind::Min, "min"}, {Kind::Max, "max"}};
  const Terms parts = each_of(depth.operands(), [&](auto& part) { return formula(part, level); });
  switch (depth.kind()) {
    case Kind::Level:
      return level;
    case Kind::Constant:
      return token(std::to_string(depth.constant().value_or(0)));
    case Kind::Succ:
    case Kind::Pred:
      return infix(kOperators.at(depth.kind() == Kind::Succ ? Kind::Add : Kind::Sub), parts[0],
                   token("1"));
    case Kind::Atom: {
      const Term value = rocq::written(depth.as_atom().term, [&](const core::Term& node) {
        const bool is_level = node.variable.id == productivity::level_variable().id;
        return is_level ? std::optional(parts.front()) : std::nullopt;
      });
      return depth.as_atom().is_length ? name("length")(value) : value;
    }
    case Kind::Table:
      return name("table")(parts);
    default:
      return kOperators.contains(depth.kind())
                 ? infix(kOperators.at(depth.kind()), parts[0], parts[1])
                 : name(kFunctions.at(depth.kind()))(parts);
  }
}

Depth simplified(const Depth& depth, Number first) {
  const auto& table = depth.closed();
  return table ? Depth::formula(table->monotone(), first) : depth;
}

// A formula corrects its first levels with `min`, which nobody reads at a glance.
bool has_min(const Depth& formula) {
  return formula.kind() == Kind::Min || std::ranges::any_of(formula.operands(), has_min);
}

bool is_easy(const Depth& formula) {
  constexpr std::size_t kEasySize = 7;  // That of `(2 * n + 1) / 3`.
  return formula.size() <= kEasySize && !has_min(formula);
}

std::string values(const Periodic& map, Number first, Number end, const std::string& level) {
  std::string text;
  for (Number at = first; at < end; ++at)
    text += fmt::format("{}{}", at > first ? ", " : "", map(at));
  text += fmt::format(" for {} = {}", level, first);
  return end - 1 > first ? fmt::format("{} to {}", text, end - 1) : text;
}

}  // namespace

std::string level_name(const core::Definition& definition) {
  return std::ranges::count(definition.args, "n", &core::Binding::name) > 0 ? "level" : "n";
}

std::string words_for(const Depth& depth, Number first, const core::Definition& definition) {
  return to_string(formula(simplified(depth, first), name(level_name(definition))));
}

std::string spelt_out(const Depth& depth, Number first, const core::Definition& definition) {
  constexpr Number kMostValues = 12;
  const std::optional<Periodic>& table = depth.closed();
  if (!table) return words_for(depth, first, definition);
  const Periodic map = table->monotone();
  const std::string level = level_name(definition);
  for (Number from = first; from <= first + kMostValues; ++from) {
    if (!is_easy(Depth::formula(map, from))) continue;
    const std::string line = words_for(depth, from, definition);
    return from == first ? line : line + ", but " + values(map, first, from, level);
  }
  const Number end = std::max(map.start(), first) + map.period();
  if (end > first + kMostValues) return words_for(depth, first, definition);
  return fmt::format("{}, then {} more every {} levels", values(map, first, end, level), map.rise(),
                     map.period());
}

}  // namespace cocogen::explain
