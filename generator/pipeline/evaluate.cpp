#include "pipeline/evaluate.hpp"

#include <algorithm>

#include "asking/free_term.hpp"
#include "asking/user_text.hpp"
#include "computing/reach.hpp"
#include "gallina/printer.hpp"
#include "pipeline/compilation.hpp"
#include "pipeline/files.hpp"
#include "pipeline/value.hpp"
#include "rocq/written.hpp"

namespace cocogen::pipeline {
namespace {

constexpr DiagnosticKind kDoesNotCompute{"does-not-compute", Outcome::BadInput};
constexpr DiagnosticKind kInfiniteValue{"infinite-value", Outcome::BadInput};

bool holds_codata(const core::TypePtr& type) {
  if (type->former == core::Former::Codata) return true;
  if (type->former == core::Former::Host) return false;  // It may be a proposition about codata.
  return std::ranges::any_of(type->args, holds_codata);
}

void check_computable(const core::Term& term, const Span& span, Diagnostics& diagnostics) {
  const core::Definition* const search = computing::unbounded_search_in(term);
  if (search == nullptr) return;
  diagnostics.report({kDoesNotCompute, span,
                      "this term does not compute in Rocq: it uses `" + search->name +
                          "`, which has `until` with no `bound`",
                      "give that definition a `bound`, or extract the term and run it"});
}

}  // namespace

std::optional<std::string> evaluate(std::vector<spec::Spec> specs, const std::string& term,
                                    const Prover& prover, const VerifyOptions& options,
                                    Diagnostics& diagnostics) {
  if (diagnostics.failed()) return std::nullopt;
  // The term is read as the only check. The others may be the very ones that are being debugged.
  const Span whole{std::make_shared<const SourceFile>(SourceFile{"<term>", term}), 0, term.size()};
  for (spec::Spec& spec : specs) spec.checks.clear();
  const Located written{term, whole, {}};
  const bool is_rocq_file = specs.back().rocq != nullptr;
  if (is_rocq_file) {
    asking::check_free_term(written, diagnostics);
    if (diagnostics.failed()) return std::nullopt;
  } else {
    specs.back().checks.push_back(written);
  }
  Compilation compilation(std::move(specs), diagnostics,
                          {[&](Diagnostics&) { return prover; },
                           {.prefix = options.prefix},
                           {"", options.prefix, options.jobs}});
  if (diagnostics.failed()) return std::nullopt;

  core::Module& module = *compilation.program.modules.back();
  const core::TermPtr parsed = is_rocq_file ? core::make_verbatim(written) : module.checks.back();
  module.checks.clear();
  const Diagnostic infinite{kInfiniteValue, whole, "this term holds codata, which may have no end",
                            "evaluate a finite part of it, such as its first ten elements"};
  if (holds_codata(parsed->type)) diagnostics.report(infinite);
  check_computable(*parsed, whole, diagnostics);
  std::vector<GeneratedModule> modules =
      compilation.emit({.prefix = options.prefix, .native_knots = true}, diagnostics);
  if (diagnostics.failed()) return std::nullopt;

  gallina::LibraryFiles used;
  modules.back().printed.append(gallina::print(
      {gallina::command("Set Printing Depth 1000000"),
       gallina::command("Set Printing Width 1000000"),
       gallina::command("Set Warnings \"-default-output-directory\""),
       gallina::command("Redirect \"value\" Eval vm_compute in", {rocq::written(parsed)})
           .at(whole)},
      used));
  for (const GeneratedModule& each : modules) {
    write_file(options.folder / each.file_name(), each.printed.text);
  }
  verify(modules, prover, options, diagnostics);
  if (diagnostics.failed()) return std::nullopt;
  std::string value = value_in(read_file(options.folder / "value.out").value_or(""));
  // Only Rocq has seen the type of a term in a Rocq file.
  if (is_rocq_file && asking::words_of({value, {}, {}}).contains("cofix")) {
    diagnostics.report(infinite);
    return std::nullopt;
  }
  if (!is_stuck(value)) return value;
  constexpr std::size_t kShown = 200;
  diagnostics.report({kDoesNotCompute, whole,
                      "this term does not compute: it stops at an axiom or an opaque proof",
                      "end such a proof with `Defined`; Rocq got as far as: " +
                          value.substr(0, std::min(value.find('\n'), kShown))});
  return std::nullopt;
}

}  // namespace cocogen::pipeline
