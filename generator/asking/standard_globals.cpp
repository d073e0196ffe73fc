#include "asking/standard_globals.hpp"

#include <array>

#include "typing/standard.hpp"

namespace cocogen::asking {
namespace {

using enum core::Known;

// By the last two parts of their paths, which all versions of Rocq share but for `ListDef`.
constexpr auto kKnown = std::to_array<std::pair<std::string_view, core::Known>>(
    {{"O", Zero},         {"S", Succ},       {"Nat.succ", Succ}, {"Nat.pred", Pred},
     {"Nat.add", Add},    {"Nat.sub", Sub},  {"Nat.mul", Mul},   {"Nat.div", Div},
     {"Nat.modulo", Mod}, {"Nat.min", Min},  {"Nat.max", Max},   {"nil", Nil},
     {"cons", Cons},      {"app", Append},   {"map", Map},       {"rev", Reverse},
     {"repeat", Repeat},  {"seq", Sequence}, {"length", Length}, {"pair", Pair},
     {"fst", First},      {"snd", Second}});

// The name that it has where only `List` is imported. Empty for a global of any other library.
std::string usual_name(const Global& global) {
  std::string base = base_name(global);
  for (const char* const file : {"Init.Datatypes.", "Lists.List.", "Lists.ListDef."}) {
    if (is_standard(&global, file + base)) return base;
  }
  return is_standard(&global, "Nat." + base) ? "Nat." + base : "";
}

}  // namespace

void mark_standard(const Global& global, core::Global& marked) {
  const std::string name = usual_name(global);
  marked.standard = typing::find_standard(name);
  for (const auto& [usual, known] : kKnown) {
    if (usual == name) marked.known = known;
  }
}

}  // namespace cocogen::asking
