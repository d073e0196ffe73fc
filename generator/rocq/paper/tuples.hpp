#pragma once

#include <cstddef>
#include <functional>

#include "gallina/library.hpp"

// Values, and proofs about them, that nest to the left as the inputs of arrows do.
namespace cocogen::rocq::paper {

using Join = std::function<gallina::Term(const gallina::Term&, const gallina::Term&)>;

// `parts` is not empty.
inline gallina::Term nested(const gallina::Terms& parts, const Join& join) {
  gallina::Term whole = parts.front();
  for (std::size_t i = 1; i < parts.size(); ++i) whole = join(whole, parts[i]);
  return whole;
}

inline gallina::Term nested(const gallina::Terms& parts, const gallina::Term& join) {
  return nested(parts, [&](const auto& left, const auto& right) { return join(left, right); });
}

inline gallina::Term packed(const gallina::Terms& values) {
  return values.size() == 1 ? values.front() : gallina::tuple(values);
}

// The `count` parts of `whole`, which the two functions take apart.
inline gallina::Terms split(gallina::Term whole, std::size_t count, const gallina::Term& first,
                            const gallina::Term& second) {
  gallina::Terms parts(count);
  for (std::size_t i = count; i-- > 1; whole = first(whole)) parts[i] = second(whole);
  parts.front() = whole;
  return parts;
}

inline gallina::Terms unpacked(const gallina::Term& tuple, std::size_t count) {
  return split(tuple, count, gallina::datatypes("fst"), gallina::datatypes("snd"));
}

inline gallina::Terms conjuncts(const gallina::Term& proof, std::size_t count) {
  return split(proof, count, gallina::logic("proj1"), gallina::logic("proj2"));
}

}  // namespace cocogen::rocq::paper
