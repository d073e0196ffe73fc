#include "rocq/types/fields.hpp"

#include <stdexcept>

namespace cocogen::rocq::types {
namespace {

class Walker {
 public:
  Walker(const Group& group, const Case& constructor)
      : group_(group), renaming_(constructor.renaming) {}

  [[nodiscard]] Code functor(const Shape& shape) const {
    const Codes parts = each_of(shape.parts, [&](const Shape& part) { return functor(part); });
    switch (shape.form) {
      case Form::Data:
        return call(former(group_, "Const"), {term(shape.written)});
      case Form::Child:
        return call(former(group_, "Var"), {group_.sort_of(shape.member, arguments(shape))});
      case Form::Pair:
        return call(former(group_, "Pair"), parts);
      case Form::Sum:
        return call(former(group_, "Sum"), parts);
      case Form::Option:
        return call(former(group_, "Option"), parts);
      case Form::List:
        return call(former(group_, "List"), parts);
      case Form::Function:
        return call(former(group_, "Pi"), {shape.domain ? term(shape.domain) : Code("_"),
                                           lambda(bound(shape, "_"), parts[0])});
      case Form::Functor:
        return call("CHP.Functor.Composition.compose_spf",
                    {instance(shape), lambda("_", parts[0])});
    }
    throw std::logic_error("unknown form");
  }

  [[nodiscard]] Code relation(const Shape& shape, const AtChild& child) const {
    const Codes parts =
        each_of(shape.parts, [&](const Shape& part) { return relation(part, child); });
    const Scope& scope = group_.scope();
    switch (shape.form) {
      case Form::Data:
        return "Logic.eq";
      case Form::Child:
        return child(group_.members()[shape.member], arguments(shape));
      case Form::Pair:
        return call(scope("$Relator.prod_rel"), parts);
      case Form::Sum:
        return call(scope("$Relator.sum_rel"), parts);
      case Form::Option:
        return call(scope("$Relator.option_rel"), parts);
      case Form::List:
        return call("Lists.List.Forall2", parts);
      case Form::Function:
        if (!shape.variable || shape.variable->kind != syntax::Kind::Name) {
          return call(scope("$Relator.pointwise"), parts);
        }
        return scope.with("z", shape.variable->text)
            .with("inner", parts[0])("($Split.everywhere (fun $z => $inner))");
      case Form::Functor:
        return call(scope("$Nested.nested_rel"), {instance(shape), parts[0]});
    }
    throw std::logic_error("unknown form");
  }

  [[nodiscard]] Code map(const Shape& shape, const Code& value, const AtChild& child,
                         std::size_t depth) const {
    const Code inner = variable(depth);
    const auto part = [&](std::size_t i, const Code& of) {
      return map(shape.parts[i], of, child, depth + 1);
    };
    switch (shape.form) {
      case Form::Data:
        return value;
      case Form::Child:
        return call(at(shape, child), {value});
      case Form::Pair:
        return {"(", part(0, call("Datatypes.fst", {value})), ", ",
                part(1, call("Datatypes.snd", {value})), ")"};
      case Form::Sum:
        return {"(match ",
                value,
                " with Datatypes.inl ",
                inner,
                " => Datatypes.inl ",
                part(0, inner),
                " | Datatypes.inr ",
                inner,
                " => Datatypes.inr ",
                part(1, inner),
                " end)"};
      case Form::Option:
        return call("Datatypes.option_map", {lambda(inner, part(0, inner)), value});
      case Form::List:
        return call("Lists.List.map", {lambda(inner, part(0, inner)), value});
      case Form::Function:
        return lambda(inner, part(0, call(value, {inner})));
      case Form::Functor:
        return call(group_.scope()("$Nested.nested_map"),
                    {instance(shape), lambda(inner, part(0, inner)), value});
    }
    throw std::logic_error("unknown form");
  }

  [[nodiscard]] Code lift(const Shape& shape, const Code& proof, const AtChild& target,
                          const AtChild& child, std::size_t depth) const {
    const Code inner = variable(depth);
    const auto part = [&](std::size_t i, const Code& of) {
      return lift(shape.parts[i], of, target, child, depth + 1);
    };
    const Scope scope = group_.scope().with("proof", proof).with("z", inner);
    switch (shape.form) {
      case Form::Data:
        return proof;
      case Form::Child:
        return call(at(shape, child), {proof});
      case Form::Pair:
        return call("Logic.conj",
                    {part(0, call("Logic.proj1", {proof})), part(1, call("Logic.proj2", {proof}))});
      case Form::Sum:
        return scope.with("goal", relation(shape, target))
            .with("left", part(0, inner))
            .with("right", part(1, inner))(
                "(match $proof in $Relator.sum_rel _ _ $a $b return $goal $a $b with\n"
                " | @$Relator.inl_rel _ _ _ _ _ _ _ _ $z => $Relator.inl_rel _ _ _ _ $left\n"
                " | @$Relator.inr_rel _ _ _ _ _ _ _ _ $z => $Relator.inr_rel _ _ _ _ $right\n "
                "end)");
      case Form::Option:
        return scope.with("goal", relation(shape, target))
            .with("some", part(0, inner))(
                "(match $proof in $Relator.option_rel _ $a $b return $goal $a $b with\n"
                " | @$Relator.some_rel _ _ _ _ _ $z => $Relator.some_rel _ _ _ $some\n"
                " | @$Relator.none_rel _ _ _ => $Relator.none_rel _\n end)");
      case Form::Function: {
        const Code argument = bound(shape, inner);
        return lambda(argument, part(0, call(proof, {argument})));
      }
      case Form::List:
      case Form::Functor:
        break;
    }
    throw std::logic_error("only existing types lift proofs, and they do not nest this way");
  }

 private:
  [[nodiscard]] Code term(const syntax::TermPtr& written) const {
    return group_.term(written, renaming_);
  }

  [[nodiscard]] Codes arguments(const Shape& shape) const {
    return group_.terms(shape.arguments, renaming_);
  }

  [[nodiscard]] Code at(const Shape& shape, const AtChild& child) const {
    return child(group_.members()[shape.member], Codes(shape.arguments.size(), "_"));
  }

  [[nodiscard]] Code variable(std::size_t depth) const {
    return {group_.scope()("$w"), "'", std::to_string(depth)};
  }

  static Code bound(const Shape& shape, const Code& otherwise) {
    const bool named = shape.variable && shape.variable->kind == syntax::Kind::Name;
    return named ? Code(shape.variable->text) : otherwise;
  }

  [[nodiscard]] Code instance(const Shape& shape) const {
    const Code name = shape.functor != nullptr
                          ? Code(shape.functor->instance.value).at(shape.functor->instance.span)
                          : Code(syntax::head_of(shape.written)->text + "_spf");
    return call(name, arguments(shape));
  }

  const Group& group_;
  const Renaming& renaming_;
};

}  // namespace

Code field_functor(const Group& group, const Case& constructor, const Field& field) {
  return Walker(group, constructor).functor(field.shape);
}

Code field_relation(const Group& group, const Case& constructor, const Field& field,
                    const AtChild& child) {
  return Walker(group, constructor).relation(field.shape, child);
}

Code map_field(const Group& group, const Case& constructor, const Field& field,
               const AtChild& child) {
  return Walker(group, constructor).map(field.shape, field.name, child, 0);
}

Code lift_proof(const Group& group, const Case& constructor, const Field& field, const Code& proof,
                const AtChild& target, const AtChild& child) {
  return Walker(group, constructor).lift(field.shape, proof, target, child, 0);
}

Code former(const Group& group, const char* name) {
  const bool sigma = std::string_view(name) == "Sigma";
  if (group.existing()) return {sigma ? "CHP.Functor.Dependent." : "CHP.Functor.Formers.", name};
  return {sigma ? "CHP.Functor.StrictDependent." : "CHP.Functor.Strict.", name};
}

}  // namespace cocogen::rocq::types
