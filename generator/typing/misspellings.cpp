#include "typing/misspellings.hpp"

#include <fmt/core.h>

#include "diagnostics/suggest.hpp"
#include "syntax/tree.hpp"
#include "typing/scope.hpp"

namespace cocogen::typing {
namespace {

constexpr DiagnosticKind kMisspeltName{"misspelt-name", Outcome::Done};

// Each search goes through all the names in scope.
constexpr std::size_t kMaxSearches = 20;

// The host is compiled before a declared type exists, so only its polymorphic functions fit one.
bool is_on_declared_type(const Type* type, const Scope& scope) {
  const auto is_declared = [&](const Type& part) {
    const Codata* const codata = part.former == Former::Codata ? scope.type(part.name) : nullptr;
    return codata != nullptr && !codata->source->existing;
  };
  for (; type->former == Former::Arrow; type = type->args[1].get()) {
    if (is_declared(*type->args[0])) return true;
  }
  return is_declared(*type);
}

}  // namespace

void warn_of_misspellings(const Module& module, Diagnostics& diagnostics) {
  const Scope& scope = *module.scope;
  syntax::Names searched;
  for (const auto& definition : module.definitions) {
    syntax::for_each_node(*definition->body, [&](const syntax::Term& node) {
      const auto fact = definition->facts.find(&node);
      if (node.kind != syntax::Kind::Name || fact == definition->facts.end() ||
          fact->second.reference.to != Refers::Host || scope.redefines(node.text) ||
          node.text.find('.') != std::string::npos || searched.size() == kMaxSearches ||
          !is_on_declared_type(fact->second.type.get(), scope) ||
          !searched.insert(node.text).second) {
        return;
      }
      if (const auto meant = nearest(node.text, scope.value_names())) {
        diagnostics.report(
            {kMisspeltName, node.span,
             fmt::format("no spec defines `{}`, so it is left for Rocq to find", node.text),
             fmt::format("did you mean `{}`?", *meant)});
      }
    });
  }
}

}  // namespace cocogen::typing
