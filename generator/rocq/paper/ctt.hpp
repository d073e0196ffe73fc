#pragma once

#include <optional>
#include <vector>

#include "core/program.hpp"

namespace cocogen::rocq::paper {

// The paper's coinductive-leafed type tree.
struct Ctt {
  enum class Kind { Data, Leaf, Pair, Sum, List, Option, Function };

  Kind kind = Kind::Data;
  // The type of data, the arguments of a leaf, or the domain of a function. One that is null is
  // left for Rocq to infer.
  core::Terms arguments = {nullptr};
  const core::Codata* codata = nullptr;
  std::vector<Ctt> parts = {};

  [[nodiscard]] bool is(Kind other) const { return kind == other; }
  [[nodiscard]] bool is_data() const { return kind == Kind::Data; }
  // Whether the two have the same formers and leaves.
  [[nodiscard]] bool matches(const Ctt& other) const;
};

Ctt data_ctt(const core::TermPtr& type = nullptr);
Ctt function_ctt(const core::TermPtr& domain, Ctt result);
Ctt former_ctt(Ctt::Kind kind, std::vector<Ctt> parts);
// Nests to the left. `parts` is not empty.
Ctt tuple_ctt(const std::vector<Ctt>& parts);

// `written` may be null. Absent if codata stands under a named functor or an inductive layer.
std::optional<Ctt> ctt_of(const core::TypePtr& type, const core::TermPtr& written = nullptr);
// In a field, only the types of the same group are leaves.
std::optional<Ctt> field_ctt(const core::Binding& field, const core::Codata& owner);
// The same tree with nothing written, for use outside the scope of its terms.
Ctt outline(Ctt ctt);

// What the outer pairs hold, in order.
std::vector<const Ctt*> components(const Ctt& ctt);

// Whether the type's constructors and destructors are functions between CTTs: it has no index, and
// each field has a CTT that mentions no other field.
bool has_plain_layers(const core::Codata& type);

}  // namespace cocogen::rocq::paper
