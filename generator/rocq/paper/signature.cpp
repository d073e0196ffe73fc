#include "rocq/paper/signature.hpp"

#include <algorithm>

namespace cocogen::rocq::paper {
namespace {

Ctt required(const core::Binding& binding, const Span& use) {
  const std::optional<Ctt> found = ctt_of(binding.type, binding.term);
  if (!found) {
    throw Inexpressible{"codata under a named functor, an inductive layer or a `forall`", use};
  }
  return *found;
}

Ctt own_leaf(const core::Codata& type) {
  Ctt leaf{Ctt::Kind::Leaf, {}, &type};
  for (const core::Binding& param : type.params) leaf.arguments.push_back(param.use());
  return leaf;
}

}  // namespace

bool Signature::has_input() const {
  return std::ranges::any_of(arguments, [](const auto& each) { return each.has_value(); });
}

Ctt Signature::input() const {
  std::vector<Ctt> present;
  for (const std::optional<Ctt>& argument : arguments) {
    if (argument) present.push_back(*argument);
  }
  return tuple_ctt(present);
}

Signature signature_of(const core::Definition& definition, const ReadsInPart& reads_in_part,
                       const Span& use) {
  Signature signature{{}, required(definition.result, use)};
  for (std::size_t arg = 0; arg < definition.args.size(); ++arg) {
    signature.arguments.emplace_back();
    if (!reads_in_part(definition, arg)) continue;
    const core::Binding& given = definition.args[arg];
    signature.arguments.back() = required(given, use);
    const auto depends = [&](const core::Binding& other) {
      return other.term->mentions(given.variable.id);
    };
    if (depends(definition.result) || std::ranges::any_of(definition.args, depends)) {
      throw Inexpressible{"a type that depends on codata", use};
    }
  }
  const bool has_premises =
      !definition.hypotheses.empty() || !definition.assumed.empty() || definition.domain;
  if (signature.has_input() && has_premises) {
    throw Inexpressible{"the hypotheses of `" + definition.name + "`", use};
  }
  return signature;
}

Signature signature_of(const core::Global& operation, const ReadsInPart& reads_in_part,
                       const Span& use) {
  if (operation.definition != nullptr)
    return signature_of(*operation.definition, reads_in_part, use);
  const core::Codata& type = *operation.codata;
  if (!has_plain_layers(type)) {
    throw Inexpressible{"the layers of `" + type.name +
                            "`, which has an index, a dependent field or a field that is no STT",
                        use};
  }
  if (operation.kind == core::Global::Kind::Destructor) {
    const core::Binding& field = type.constructors.front().fields[operation.position];
    return {{own_leaf(type)}, field_ctt(field, type).value_or(Ctt())};
  }
  Signature signature{{}, own_leaf(type)};
  for (const core::Binding& field : type.constructors[operation.position].fields) {
    signature.arguments.push_back(field_ctt(field, type));
  }
  return signature;
}

std::optional<Signature> usable_signature(const core::Definition& definition,
                                          const ReadsInPart& reads_in_part) {
  try {
    Signature signature = signature_of(definition, reads_in_part, definition.span);
    return signature.has_input() ? std::optional(std::move(signature)) : std::nullopt;
  } catch (const Inexpressible&) {
    return std::nullopt;
  }
}

}  // namespace cocogen::rocq::paper
