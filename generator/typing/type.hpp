#pragma once

#include <memory>
#include <string>
#include <vector>

namespace cocogen::typing {

struct Type;
using TypePtr = std::shared_ptr<const Type>;

enum class Former {
  Unknown,    // Left for Rocq to infer. It counts as data.
  Host,       // name args: a type that no spec defines, `nat` and `Type` included. Data.
  Parameter,  // name args: a param, or a variable that is a type. Data, whatever it stands for.
  Codata,     // name args: a coinductive type of a spec. Its args are data.
  Pair,       // args: the two components.
  Sum,        // args: the two alternatives.
  List,       // args: the element.
  Option,     // args: the element.
  Arrow,      // args: the domain, then the codomain.
  Functor,    // name args: a named functor or an inductive layer. Codata may nest in its last arg.
};

struct Type {
  Former former = Former::Unknown;
  std::string name = {};
  std::vector<TypePtr> args = {};
  std::string instance = {};  // Of a Functor: its SPF in Rocq, which takes all args but the last.
};

}  // namespace cocogen::typing
