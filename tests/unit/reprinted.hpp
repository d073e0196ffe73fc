#pragma once

#include <memory>
#include <string>

#include "gallina/printer.hpp"
#include "lowering/terms.hpp"
#include "rocq/written.hpp"
#include "typing/scope.hpp"

namespace cocogen::test {

// The text that a parsed term is written back as, with every name left for Rocq.
inline std::string printed(const syntax::TermPtr& term) {
  typing::Module module;
  module.scope = std::make_shared<const typing::Scope>();
  lowering::Counterparts known;
  return gallina::to_string(
      rocq::written(lowering::TermLowering(module, module.facts, known).term(term)));
}

}  // namespace cocogen::test
