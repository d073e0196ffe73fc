#include "pipeline/compilation.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "pipeline/asker.hpp"
#include "pipeline/own_typing.hpp"
#include "rocq/module.hpp"

namespace cocogen::pipeline {
namespace {

constexpr DiagnosticKind kImportNotSealed{"import-not-sealed", Outcome::Done};

bool may_seal(const std::vector<spec::Spec>& specs, std::size_t position,
              Diagnostics& diagnostics) {
  if (!specs[position].named) return false;
  for (const spec::Spec& user : specs) {
    if (!user.library.empty() || std::ranges::count(user.needs, position) == 0) continue;
    const auto import = std::ranges::find(user.imported, position);
    diagnostics.report({kImportNotSealed,
                        import == user.imported.end()
                            ? user.module.span
                            : user.imports[import - user.imported.begin()].span,
                        fmt::format("`{}` is not sealed, because `{}` needs it to compute",
                                    specs[position].module.value, user.module.value),
                        "name only the specs to seal; their imports are generated anyway"});
    return false;
  }
  return true;
}

}  // namespace

Compilation::Compilation(std::vector<spec::Spec> loaded, Diagnostics& diagnostics,
                         const AskingOptions& options)
    : specs(std::move(loaded)), libraries(specs.size()), rewritten(specs.size()) {
  if (!std::ranges::all_of(specs, &spec::Spec::typable)) return;
  const auto has_rocq = [&] {
    Diagnostics ignored;
    return options.find_prover && options.find_prover(ignored);
  };
  OwnTyping typed = type_without_rocq(specs, has_rocq, diagnostics);
  program = std::move(typed.program);
  analysis = std::move(typed.analysis);
  if (!analysis) return;

  Asker asker(options, specs, program, *analysis);
  try {
    for (std::size_t i = 0; i < specs.size() && !diagnostics.failed(); ++i) {
      if (specs[i].rocq) libraries[i] = asker.rewrite(i, rewritten[i], diagnostics);
      if (!typed.reasons[i]) continue;
      libraries[i] = asker.ask(i, *typed.reasons[i], diagnostics);
      analysis->add(*program.modules[i], diagnostics);
    }
  } catch (const asking::Unanswered& failure) {
    diagnostics.report(failure.diagnostic);
  }
}

std::vector<GeneratedModule> Compilation::emit(const rocq::Options& options,
                                               Diagnostics& diagnostics) const {
  if (diagnostics.failed()) return {};
  std::vector<GeneratedModule> modules;
  rocq::ModuleWriter writer(*analysis);
  for (std::size_t i = 0; i < specs.size(); ++i) {
    if (specs[i].rocq) {
      modules.push_back({&specs[i], rewritten[i]});
      continue;
    }
    rocq::Options own = options;
    own.seal = options.seal && may_seal(specs, i, diagnostics);
    modules.push_back({&specs[i], writer.write(*program.modules[i], own, diagnostics)});
  }
  if (diagnostics.failed()) return {};
  return modules;
}

}  // namespace cocogen::pipeline
