#pragma once

#include <functional>
#include <optional>
#include <string>

#include "combinators/shape.hpp"
#include "productivity/demand.hpp"
#include "rocq/proof.hpp"

// The relations of a shape, and the lemmas about them that follow its structure.
namespace cocogen::rocq {

using combinators::Path;
using combinators::Shape;
using Arithmetic = std::function<gallina::Term(const productivity::Depth&)>;

gallina::Term layered(const Shape& leaf);
// What lifts relations on the parts to the shape's former.
gallina::Term relator(const Shape& shape);
// Equality up to the uniform level.
gallina::Term relation(const Shape& shape, const gallina::Term& level);
// The relation that gives each component its demand.
gallina::Term relation(const Shape& shape, const productivity::Demands& demands,
                       const Arithmetic& write);
// Wraps `inner` for each step of the path, in the rule `<prefix>fst` or `<prefix>snd`.
Proof along(const Path& path, const std::string& prefix, Proof inner);
// The relation on one component of nested pairs.
gallina::Term on_component(const Path& path, gallina::Term inner);
// The proof of one conjunct, of a conjunction that nests as the path does.
Proof conjunct(const Path& path, Proof whole);

// Proofs that equal values are related.
gallina::Term reflexive(const Shape& shape);
gallina::Term reflexive(const Shape& shape, const productivity::Demands& demands);

// A proof that what is related at `actual` is related at `expected`; absent if they are the same.
// `at_leaf` gives that for a coinductive type.
using LeafInclusion = std::function<std::optional<Proof>(const Shape&)>;
std::optional<Proof> inclusion(const Shape& actual, const Shape& expected,
                               const LeafInclusion& at_leaf);

// Whether equations at the shape are stated with `=`.
bool has_plain_equality(const Shape& shape);
gallina::Term equal(const Shape& shape, const gallina::Term& left, const gallina::Term& right);
gallina::Term equality(const Shape& shape);
// A proof that this equality is equality up to every level.
gallina::Term separates(const Shape& shape);

// The types that stand under the type's former.
core::Terms type_parts(const core::TermPtr& type);
gallina::Term space(const Shape& shape, const core::TermPtr& type);
// A proof that any sequence in that space has a limit. The shape must have no existential field.
gallina::Term total(const Shape& shape);

}  // namespace cocogen::rocq
