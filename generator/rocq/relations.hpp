#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "combinators/shape.hpp"
#include "productivity/summary.hpp"
#include "rocq/script.hpp"

// The relations of a shape, and the lemmas about them that follow its structure. All are atomic.
namespace cocogen::rocq {

using combinators::Path;
using combinators::Shape;
using Arithmetic = std::function<Code(const productivity::Amount&)>;

Code layered(const Shape& leaf);
// Equality up to the uniform level.
Code relation(const Shape& shape, const Code& level);
// The relation that gives each component its need.
Code relation(const Shape& shape, const productivity::Needs& needs, const Arithmetic& print);
// Wraps `inner` for each step of the path, in `<prefix>fst` or `<prefix>snd`.
Proof along(const Path& path, const std::string& prefix, Proof inner);
Code along(const Path& path, const std::string& prefix, const Code& inner);

// Proofs that equal values are related.
Code reflexive(const Shape& shape);
Code reflexive(const Shape& shape, const productivity::Needs& needs);

// A proof that what is related at `actual` is related at `expected`; absent if they are the same.
// `at_leaf` gives that for a coinductive type.
using LeafInclusion = std::function<std::optional<Proof>(const Shape&)>;
std::optional<Proof> inclusion(const Shape& actual, const Shape& expected,
                               const LeafInclusion& at_leaf);

// Whether equations at the shape are stated with `=`.
bool has_plain_equality(const Shape& shape);
Code equal(const Shape& shape, const Code& left, const Code& right);
Code equality(const Shape& shape);
// A proof that this equality is equality up to every level.
Code separates(const Shape& shape);

// For a type as written.
Code space(const Shape& shape, const typing::TermPtr& type, const typing::Facts& facts);
std::vector<typing::TermPtr> written_parts(const Shape& shape, const typing::TermPtr& type);
// Absent if the type has an existential field.
std::optional<Code> total(const Shape& shape);

}  // namespace cocogen::rocq
