#pragma once

#include <memory>
#include <string>
#include <vector>

namespace cocogen::core {

struct Codata;
struct Type;
using TypePtr = std::shared_ptr<const Type>;

enum class Former {
  Unknown,    // Left for Rocq to infer. It counts as data.
  Host,       // name args: a type that no spec defines, `nat` and `Type` included. Data.
  Parameter,  // name args: a param, or a variable that is a type. Data, whatever it stands for.
  Codata,     // name args: a coinductive type. Its args are data.
  Pair,       // args: the two components.
  Sum,        // args: the two alternatives.
  List,       // args: the element.
  Option,     // args: the element.
  Arrow,      // args: the domain, then the codomain.
  Functor,    // name args: a named functor or an inductive layer. Codata may nest in its last arg.
};

// As much of a type as shows where the codata is.
struct Type {
  Former former = Former::Unknown;
  std::string name = {};
  std::vector<TypePtr> args = {};
  std::string instance = {};  // Of a Functor: its SPF in Rocq, which takes all args but the last.
  const Codata* codata = nullptr;  // Of a Codata, and of a Functor that is an inductive layer.

  [[nodiscard]] bool is_nat() const { return former == Former::Host && name == "nat"; }
  // `Type` or `Set`, or a function into one.
  [[nodiscard]] bool is_sort() const {
    if (former == Former::Arrow) return args[1]->is_sort();
    return former == Former::Host && (name == "Type" || name == "Set");
  }
};

inline TypePtr make_type(Type type) {
  return std::make_shared<const Type>(std::move(type));
}

inline const TypePtr& unknown_type() {
  static const TypePtr kUnknown = make_type({});
  return kUnknown;
}

inline TypePtr arrow(const TypePtr& domain, const TypePtr& codomain) {
  return make_type({Former::Arrow, "", {domain, codomain}});
}

// Both are unknown unless the type is an arrow.
inline const TypePtr& domain_of(const TypePtr& type) {
  return type->former == Former::Arrow ? type->args[0] : unknown_type();
}
inline const TypePtr& codomain_of(const TypePtr& type) {
  return type->former == Former::Arrow ? type->args[1] : unknown_type();
}

// A standard function or constructor on lists, options, sums or pairs, which is parametric in its
// type variables. Those are the `Parameter`s of its signature.
struct Standard {
  std::string name;
  std::vector<std::string> variables;
  std::vector<TypePtr> args;
  TypePtr result;
  // The layer or functor that it belongs to. Empty for one of the standard library's.
  std::string instance = {};
  // The stem of its generated lemma, such as a layer's constructor. Empty for a functor's map.
  std::string constructor = {};
};

}  // namespace cocogen::core
