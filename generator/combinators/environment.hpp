#pragma once

#include <cstddef>
#include <optional>
#include <unordered_map>
#include <vector>

#include "combinators/decompose.hpp"

namespace cocogen::combinators {

// The shapes of the arguments and of the result of an arg that has an assumed demand.
struct Signature {
  std::vector<Shape> arguments;
  Shape result;
};
Signature assumed_signature(const core::Definition& definition, const core::StatedDemand& assumed);

// The head of an application, if the engine knows how much it reads.
struct Callee {
  Call call;                          // Without its arguments.
  std::vector<Shape> arguments = {};  // Data for one that it needs whole.
};

// What varies at a point of a body, and what the functions there are known to read.
class Environment {
 public:
  Environment(const core::Definition& definition, const Surroundings& surroundings)
      : definition_(definition), surroundings_(surroundings) {}

  [[nodiscard]] const core::Definition& definition() const { return definition_; }
  [[nodiscard]] bool is_member(const core::Definition* called) const {
    return surroundings_.members.contains(called);
  }

  LocalPtr new_local(Shape shape, const Source& source, std::optional<std::size_t> arg = {});
  // Makes the variable stand for the local or, given null, for data.
  void bind(const core::Variable& variable, const LocalPtr& local);
  // Counts the calls of `bind`, after which answers may differ.
  [[nodiscard]] std::size_t version() const { return version_; }

  // Null unless the term is a variable that varies.
  [[nodiscard]] LocalPtr local_of(const core::Term& term) const;
  [[nodiscard]] bool varies(const core::Term& term) const;
  [[nodiscard]] bool varies_as_codata(const core::Term& term) const;
  // The shape that the term has by itself, whatever its place requires.
  [[nodiscard]] Shape natural_shape(const core::Term& term) const;

  // Null unless the source is needed whole.
  [[nodiscard]] const WholeUse* whole_use(const Source& source) const;
  void need_whole(const Source& source, const WholeUse& use) {
    surroundings_.whole.emplace(source, use);
  }

  [[nodiscard]] std::optional<Callee> callee(const core::TermPtr& head) const;
  // Null unless the head is a function that is parametric in codata.
  [[nodiscard]] static const core::Standard* standard(const core::Application& application);
  // Whether the call is recursive, or is given something that varies where it expects codata.
  [[nodiscard]] bool has_varying_premise(const Callee& callee, const core::Terms& arguments) const;
  // Whether the match takes apart varying codata in this column.
  [[nodiscard]] bool is_subject(const core::Term& match, std::size_t column) const;

 private:
  const core::Definition& definition_;
  Surroundings surroundings_;
  std::unordered_map<core::Id, LocalPtr> locals_;
  std::size_t count_ = 0;
  std::size_t version_ = 0;
};

}  // namespace cocogen::combinators
