#include "syntax/operators.hpp"

#include <array>

namespace cocogen::syntax {
namespace {

using enum Fixity;

constexpr auto kOperators = std::to_array<Operator>({
    {"->", 99, Right}, {"<->", 95, None}, {"\\/", 85, Right}, {"/\\", 80, Right}, {"~", 75, Prefix},
    {"=", 70, None},   {"<>", 70, None},  {"<", 70, None},    {"<=", 70, None},   {">", 70, None},
    {">=", 70, None},  {"==", 70, None},  {"≡", 70, None},    {"=?", 70, None},   {"<?", 70, None},
    {"<=?", 70, None}, {">?", 70, None},  {">=?", 70, None},  {"?=", 70, None},   {"::", 60, Right},
    {"++", 60, Right}, {"#", 55, None},   {"+", 50, Left},    {"-", 50, Left},    {"||", 50, Left},
    {"|||", 50, Left}, {"*", 40, Left},   {"/", 40, Left},    {"&&", 40, Left},   {"&&&", 40, Left},
    {"mod", 40, None}, {"÷", 40, None},   {"∘", 40, Left},    {"-", 35, Prefix},  {"/", 35, Prefix},
    {"^", 30, Right},
});

const Operator* find(std::string_view symbol, bool prefix) {
  for (const Operator& entry : kOperators) {
    if (entry.symbol == symbol && (entry.fixity == Prefix) == prefix) return &entry;
  }
  return nullptr;
}

}  // namespace

std::span<const Operator> operators() {
  return kOperators;
}

const Operator* find_infix(std::string_view symbol) {
  return find(symbol, false);
}

const Operator* find_prefix(std::string_view symbol) {
  return find(symbol, true);
}

bool is_logical(std::string_view symbol) {
  if (symbol == "~" || symbol.find(' ') != std::string_view::npos) return true;
  const Operator* const entry = find_infix(symbol);
  return entry != nullptr && entry->level >= kRelationLevel && entry->level < kArrowLevel &&
         symbol.find('?') == std::string_view::npos;
}

}  // namespace cocogen::syntax
