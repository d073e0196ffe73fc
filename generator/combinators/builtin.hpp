#pragma once

#include <map>
#include <string>

#include "combinators/environment.hpp"

namespace cocogen::combinators {

// A standard function at one call: the shape that each of its type variables stands for.
class Instance {
 public:
  // `result` is the shape that the call's place requires.
  Instance(const core::TermPtr& call, const core::Standard& function, const Shape& result,
           const Environment& environment);

  [[nodiscard]] const std::vector<Builtin::Variable>& variables() const { return variables_; }
  // Of the variable that the type is.
  [[nodiscard]] Source source(const core::Type& type) const;
  // Whether the type has a variable of the function's result.
  [[nodiscard]] bool in_result(const core::Type& type) const;
  // The shape at which the function's lemma relates a type of its signature. Around a variable it
  // is lifted, even if all that it holds is data.
  [[nodiscard]] Shape shape(const core::Type& type) const;
  // Whether the type has a variable at all.
  static bool is_generic(const core::Type& type);

 private:
  std::map<std::string, std::size_t> positions_;
  std::vector<Builtin::Variable> variables_;
};

}  // namespace cocogen::combinators
