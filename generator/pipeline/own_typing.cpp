#include "pipeline/own_typing.hpp"

#include <algorithm>
#include <set>

#include "asking/free_term.hpp"
#include "lowering/lower.hpp"

namespace cocogen::pipeline {
namespace {

using Reasons = std::vector<std::optional<asking::Reason>>;

// Only Rocq knows what is in scope after a spec that it has read.
void add_importers(const std::vector<spec::Spec>& specs, Reasons& reasons) {
  for (std::size_t i = 0; i < specs.size(); ++i) {
    for (const std::size_t imported : specs[i].imported) {
      if (!reasons[i] && imported < i && reasons[imported]) {
        reasons[i] = {specs[i].module.span, "this spec, as it is about an import"};
      }
    }
  }
}

std::vector<spec::Spec> without_asked(std::vector<spec::Spec> specs, const Reasons& reasons) {
  for (std::size_t i = 0; i < specs.size(); ++i) {
    if (!reasons[i]) continue;
    specs[i].context.clear();
    specs[i].types.clear();
    specs[i].definitions.clear();
    specs[i].checks.clear();
  }
  return specs;
}

void attempt(const std::vector<spec::Spec>& specs, const std::set<std::size_t>& lifted,
             OwnTyping& typed, Diagnostics& diagnostics) {
  typed.analysis.reset();
  typed.program = {};
  // Our parser reads every term but these.
  for (const spec::Spec& spec : specs) {
    for (const spec::Type& type : spec.types) {
      if (type.equality) asking::check_free_term(*type.equality, diagnostics);
    }
  }
  {
    const typing::Program program = typing::elaborate(specs, diagnostics, lifted);
    if (!diagnostics.failed()) typed.program = lowering::lower(program, diagnostics);
  }
  if (diagnostics.failed()) return;
  typed.analysis.emplace();
  for (const auto& module : typed.program.modules) typed.analysis->add(*module, diagnostics);
}

// A seed must not change a verdict, so a spec with one that is refused gets all its parameters
// lifted.
bool lifts_more(const std::vector<spec::Spec>& specs, const Diagnostics& diagnostics,
                std::set<std::size_t>& lifted) {
  for (std::size_t i = 0; i < specs.size(); ++i) {
    const auto refuses = [&](const Diagnostic& each) {
      return each.kind.outcome == Outcome::NotProductive &&
             each.span.file == specs[i].module.span.file;
    };
    const auto is_seeded = [](const spec::Definition& each) { return each.seed.has_value(); };
    if (std::ranges::any_of(diagnostics.all(), refuses) &&
        std::ranges::any_of(specs[i].definitions, is_seeded) && lifted.insert(i).second) {
      return true;
    }
  }
  return false;
}

std::optional<asking::Reason> reason_after(const spec::Spec& spec, std::size_t position,
                                           const OwnTyping& typed, const Diagnostics& diagnostics) {
  if (!typed.analysis) return asking::reason_in_errors(spec, diagnostics);
  const core::Module& module = *typed.program.modules[position];
  for (const core::Definition& definition : module.definitions) {
    if (auto reason = asking::reason_in_refusal(typed.analysis->group_of(definition)))
      return reason;
  }
  return asking::reason_for_doubt(spec, module);
}

// Rocq is not asked about a run that has failed, so an error that it might excuse is left out.
void add_certain_errors(const std::vector<spec::Spec>& specs, Reasons reasons,
                        Diagnostics& diagnostics) {
  add_importers(specs, reasons);
  Diagnostics found;
  typing::elaborate(without_asked(specs, reasons), found);
  for (const Diagnostic& error : found.all()) {
    const bool is_doubtful = std::ranges::any_of(specs, [&](const spec::Spec& spec) {
      return error.span.file == spec.module.span.file &&
             (spec.preamble || !spec.libraries.empty()) && asking::reason_in_errors(spec, found);
    });
    if (!is_doubtful) diagnostics.report(error);
  }
}

}  // namespace

OwnTyping type_without_rocq(const std::vector<spec::Spec>& specs,
                            const std::function<bool()>& has_rocq, Diagnostics& diagnostics) {
  OwnTyping typed;
  for (std::size_t i = 0; i < specs.size(); ++i)
    typed.reasons.push_back(asking::reason_in_keys(specs, i));
  if (diagnostics.failed()) {
    add_certain_errors(specs, typed.reasons, diagnostics);
    return typed;
  }
  std::set<std::size_t> lifted;
  for (bool settled = false; !settled;) {
    add_importers(specs, typed.reasons);
    Diagnostics found;
    if (std::ranges::any_of(typed.reasons, [](const auto& reason) { return reason.has_value(); })) {
      attempt(without_asked(specs, typed.reasons), lifted, typed, found);
    } else {
      attempt(specs, lifted, typed, found);
    }
    if (lifts_more(specs, found, lifted)) continue;
    settled = true;
    for (std::size_t i = 0; i < specs.size(); ++i) {
      std::optional<asking::Reason> reason =
          typed.reasons[i] ? std::nullopt : reason_after(specs[i], i, typed, found);
      if (!reason || (reason->only_doubt && !has_rocq())) continue;
      typed.reasons[i] = std::move(reason);
      settled = false;
    }
    for (std::size_t i = 0; settled && i < found.all().size(); ++i)
      diagnostics.report(found.all()[i]);
  }
  return typed;
}

}  // namespace cocogen::pipeline
