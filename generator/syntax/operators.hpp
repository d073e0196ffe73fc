#pragma once

#include <span>
#include <string_view>

namespace cocogen::syntax {

// Rocq's levels. A lower one binds more tightly.
constexpr int kAtomLevel = 0;
constexpr int kApplyLevel = 10;
constexpr int kRelationLevel = 70;
constexpr int kArrowLevel = 99;
constexpr int kAscribeLevel = 100;
constexpr int kTopLevel = 200;

// Rocq reads an operator with no associativity as if it were `Left`.
enum class Fixity { Left, Right, None, Prefix };

struct Operator {
  std::string_view symbol;
  int level;
  Fixity fixity;
};

std::span<const Operator> operators();
const Operator* find_infix(std::string_view symbol);
const Operator* find_prefix(std::string_view symbol);

// True of the connectives and relations whose result is a proposition, `->` aside.
bool is_logical(std::string_view symbol);

}  // namespace cocogen::syntax
