#include "rocq/module.hpp"

#include <optional>
#include <set>

#include "computing/reach.hpp"
#include "gallina/library.hpp"
#include "gallina/printer.hpp"
#include "rocq/laws/laws.hpp"
#include "rocq/paper/style.hpp"
#include "rocq/pins.hpp"
#include "rocq/prelude.hpp"
#include "rocq/written.hpp"
#include "text/skeleton.hpp"
#include "text/templates.hpp"

namespace cocogen::rocq {
namespace {

using namespace gallina;  // NOLINT(google-build-using-namespace)

constexpr LibraryFile kCheck{"CHP.Tactics.Check"};

Sentence require_library(const Located& library) {
  // Rocq 9 moved these out of `Lists`; their last name finds them in every version.
  static const std::set<std::string, std::less<>> kMoved = {"Streams", "StreamMemo"};
  for (const std::string_view root : {"Coq.", "Stdlib."}) {
    if (!library.value.starts_with(root)) continue;
    const std::string last = library.value.substr(library.value.rfind('.') + 1);
    const std::string path = kMoved.contains(last) ? last : library.value.substr(root.size());
    return command("From Coq Require Export", {name(path)}).at(library.span);
  }
  return command("Require Export", {name(library.value)}).at(library.span);
}

// Loading is most of the time that a small module takes, so it requires only the files it names.
Sentences requirements(const core::Module& module, const Options& options,
                       const LibraryFiles& used) {
  Sentences all = {command("Require", each_of(used.paths, [](std::string_view file) {
                             return name(std::string(file));
                           }))};
  for (const core::Module* const imported : module.imports) {
    all.push_back(command("From " + options.prefix + " Require Export", {name(imported->name)}));
  }
  for (const Located& library : module.libraries) all.push_back(require_library(library));
  for (const core::Module* const owner : module.exported_again) {
    all.push_back(
        command("Export", {name(options.prefix + "." + owner->name + "." + owner->name)}));
  }
  return all;
}

Sentence checks(const core::Module& module, const Sentences& opening, bool sealed) {
  if (module.checks.empty()) return {};
  // Sealed names do not compute.
  Sentences all =
      sentences(opening, sealed ? command("Import", {name(module.name + "Impl")}) : Sentence());
  std::size_t count = 0;
  for (const core::TermPtr& check : module.checks) {
    const Clause statement{module.name + "'check" + std::to_string(++count), {}, written(check)};
    const bool may_stick = computing::unbounded_search_in(*check) != nullptr;
    const Tactic proof = run(kCheck[may_stick ? "computes_without_search" : "computes"]);
    all.push_back(prove("Local Lemma", statement, {step(proof)}).at(check->span));
  }
  return block("Section", module.name + "'checks", all);
}

// The flags of a preamble must hold again after our own sentences.
Sentences shielded(const Sentences& setup, const Sentences& opening, const core::Module& module) {
  if (sentences(setup).empty()) return {};
  if (!module.preamble) return sentences(opening, setup);
  return {block("Module Export", module.name + "'types", sentences(opening, setup))};
}

Sentence own_text(const std::optional<Located>& text) {
  return text ? user_text(*text) : Sentence();
}

}  // namespace

Printed ModuleWriter::write(const core::Module& module, const Options& options,
                            Diagnostics& diagnostics) {
  DeclaredNames& names = names_.insert_or_assign(&module, DeclaredNames(module)).first->second;
  for (const core::Module* const imported : module.imports) names.add_import(names_.at(imported));

  // Each declaration is printed at once, so that only its own tree is in memory.
  constexpr std::size_t kInModule = 2;
  LibraryFiles used{{}, has_known_modules(module), visible_prelude(module)};
  SkeletonFields fields;
  const auto add = [&](const char* field, const Sentences& all, std::size_t indent = 0) {
    Printed& text = fields[field];
    const Printed more = print(all, used, indent);
    if (!text.text.empty() && !more.text.empty()) text.text += '\n';
    text.append(more);
  };
  add("signature", {});
  add("impl", {});
  Laws laws(module, emitter_.analysis(), names);
  add("laws", {});
  std::optional<paper::Style> style;
  if (options.paper_style) style.emplace(module, emitter_.analysis());
  Sentences before;
  Sentences after;
  for (const core::Declaration& declaration : module.declarations) {
    Sections sections = emitter_.emit(declaration, options);
    if (style) sections.impl = style->impl(declaration, sections, diagnostics);
    names.add(declaration, sections, diagnostics);
    add("signature", sections.signature, kInModule);
    add("impl", sections.impl, kInModule);
    const LawSentences derived = laws.of(declaration);
    add("laws", sentences(derived.laws, derived.hints), kInModule);
    before.insert(before.end(), sections.before.begin(), sections.before.end());
    after.insert(after.end(), sections.after.begin(), sections.after.end());
  }
  for (const core::Definition& each : module.definitions) names.check_binders(each, diagnostics);

  const Sentences opening = {command("Import", {chp::kGenerated[""]})};
  fields["source"].text = comment_text(module.source_name);
  fields["module"].text = module.name;
  const paper::Style::Seal seal = style && options.seal ? style->seal() : paper::Style::Seal();
  fields["ascription"].text =
      (options.seal ? ": " : "<: ") +
      (seal.signature_name.empty() ? module.name + "Type" : seal.signature_name);
  add("impl", seal.impl, kInModule);
  add("style", style ? style->opening() : Sentences(), kInModule);
  add("exported", {seal.signature});
  add("doc", {module.doc ? doc_comment(*module.doc) : Sentence()});
  add("preamble", {own_text(module.preamble)});
  add("before", shielded(sentences(before, described_names(module)), opening, module));
  const Sentences pinned = pinned_names(module, emitter_.analysis(), options.prefix);
  add("opening", sentences(opening, pinned), kInModule);
  add("after", options.seal ? Sentences{seal.after} : after);
  add("checks", {checks(module, sentences(opening, pinned), options.seal)});
  add("postamble", {own_text(module.postamble)});
  add("requires", requirements(module, options, used));
  return fill_skeleton(template_text("module.v.in"), fields);
}

}  // namespace cocogen::rocq
