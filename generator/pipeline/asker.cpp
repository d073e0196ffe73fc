#include "pipeline/asker.hpp"

#include <algorithm>
#include <set>

#include "asking/elaborator.hpp"
#include "asking/free_term.hpp"
#include "asking/module_text.hpp"
#include "asking/rejection.hpp"
#include "asking/spec_reader.hpp"
#include "pipeline/import_outline.hpp"
#include "pipeline/libraries.hpp"
#include "pipeline/rocq_output.hpp"
#include "pipeline/toplevel.hpp"
#include "rewriting/rewrite.hpp"
#include "spec/load.hpp"
#include "syntax/identifier.hpp"

namespace cocogen::pipeline {
namespace fs = std::filesystem;
namespace {

constexpr DiagnosticKind kRocqNeeded{"rocq-needed", Outcome::RocqFailed};

// Each comes after those that it imports.
std::set<std::size_t> all_imports(const std::vector<spec::Spec>& specs, std::size_t position) {
  std::set<std::size_t> reached(specs[position].imported.begin(), specs[position].imported.end());
  for (std::size_t i = position; i-- > 0;) {
    if (reached.contains(i)) reached.insert(specs[i].imported.begin(), specs[i].imported.end());
  }
  return reached;
}

// Functions over the earlier setup are then followed through their equations.
bool set_up_a_type_twice(const core::Program& program, const std::set<std::size_t>& positions) {
  std::set<std::string> names;
  for (const std::size_t position : positions) {
    for (const core::Codata& type : program.modules[position]->types) {
      if (!names.insert(type.name).second) return true;
    }
  }
  return false;
}

bool is_under(const fs::path& file, const fs::path& folder) {
  return std::ranges::mismatch(folder, file).in1 == folder.end();
}

}  // namespace

bool Asker::needs_compiled(std::size_t position) const {
  std::set<std::size_t> reached = all_imports(specs_, position);
  reached.insert(position);
  return std::ranges::any_of(reached, [&](std::size_t i) {
    return specs_[i].rocq || specs_[i].needs.size() > specs_[i].imported.size();
  });
}

// A collision of names is reported when the module is written for good.
void Asker::write_up_to(std::size_t position) {
  rocq::Options open = options_.emitting;
  open.seal = false;
  for (Diagnostics later; written_.size() < position;) {
    const std::size_t i = written_.size();
    written_.push_back({&specs_[i], specs_[i].rocq
                                        ? texts_.at(i)
                                        : writer_.write(*program_.modules[i], open, later)});
  }
}

bool Asker::start(std::size_t position, const asking::Reason& reason, Diagnostics& diagnostics) {
  const bool was_shared = std::exchange(is_shared_, !needs_compiled(position));
  if (session_ && was_shared && is_shared_) {
    session_->back_to(empty_);
    return true;
  }
  Diagnostics missing;
  if (options_.find_prover) prover_ = options_.find_prover(missing);
  if (!prover_) {
    Diagnostic needed{kRocqNeeded, reason.span, "Rocq has to be asked about " + reason.about,
                      "install Coq 8.16 or later"};
    if (!reason.errors.empty()) needed.text += ", which cocogen cannot read by itself";
    for (const Diagnostic& each : reason.errors) needed.notes.push_back({each.span, each.text});
    for (const Diagnostic& cause : missing.all()) {
      needed.text += ". " + cause.text;
      needed.help = cause.help;
    }
    diagnostics.report(std::move(needed));
    return false;
  }
  const spec::Spec& input = specs_[position];
  std::vector<std::size_t> needed;
  if (!is_shared_ && !input.needs.empty()) {
    write_up_to(position);
    needed = spec::all_needs(specs_, position);
  }
  session_.reset();
  prover_ = workshop_.prepare(needed, written_, *prover_, diagnostics);
  if (!prover_) return false;
  const std::string top = options_.emitting.prefix + (input.rocq ? "." + input.module.value : "");
  session_ = std::make_unique<Toplevel>(*prover_, top, reason.span);
  empty_ = session_->mark();
  return true;
}

// A collision of names is reported when the module is written for good.
Printed Asker::text_of(std::size_t position) {
  if (outlines_)
    return outline_text(*program_.modules[position], analysis_, options_.emitting.prefix);
  std::set<std::string> loaded;
  for (const std::size_t imported : specs_[position].imported)
    loaded.insert(specs_[imported].module.value);
  Diagnostics later;
  return asking::as_module_body(
      writer_.write(*program_.modules[position], {.prefix = options_.emitting.prefix}, later),
      options_.emitting.prefix, loaded);
}

// Imports are not compiled yet, so each runs as a module, under the name that its file would have.
bool Asker::load(std::size_t position, const Printed& text, Diagnostics& diagnostics) {
  const Located& name = specs_[position].module;
  asking::Reply reply = session_->run(gallina::command("Module", {gallina::name(name.value)}));
  if (reply.ok) reply = session_->run_printed(text);
  if (!reply.ok) diagnostics.report(asking::rejection(reply, name.span, *session_));
  return reply.ok;
}

std::vector<fs::path> Asker::libraries() {
  std::string printed = session_->run(gallina::command("Print Libraries")).text;
  printed += session_->run(gallina::command("Print LoadPath")).text;
  std::vector<fs::path> files = library_files(printed);
  // Rocq's own files and cocogen's change only when those programs do.
  std::vector<fs::path> installed;
  for (const fs::path& file : files) {
    if (file.filename() == "Prelude.vo" && file.parent_path().filename() == "Init") {
      installed.push_back(file.parent_path().parent_path());
    }
  }
  for (const LoadPath& path : prover_->load_paths) {
    if (path.name == "CHP") installed.push_back(fs::weakly_canonical(path.folder));
  }
  // The run's own modules are in the depfile by their inputs.
  std::erase_if(files, [&](const fs::path& file) { return workshop_.has_compiled(file); });
  std::erase_if(files, [&](const fs::path& file) {
    return !fs::exists(file) || std::ranges::any_of(installed, [&](const fs::path& folder) {
      return is_under(file, folder);
    });
  });
  return files;
}

// The error may be about a lemma that the outlines leave out, or a term that has to compute.
bool Asker::may_need_whole_imports(std::size_t position, const Diagnostic& error) {
  if (!asking::is_rejection(error)) return false;
  if (error.span.file != specs_[position].module.span.file) return true;
  if (error.text.starts_with("Rocq: Syntax")) return false;
  const std::optional<std::string> missing =
      missing_name({true, error.text.substr(error.text.find(' ') + 1), {}});
  outlines_ = false;
  return std::ranges::any_of(all_imports(specs_, position), [&](std::size_t imported) {
    return !missing ||
           text_of(imported).text.find(syntax::unqualified(*missing)) != std::string::npos;
  });
}

std::vector<fs::path> Asker::ask(std::size_t position, const asking::Reason& reason,
                                 Diagnostics& diagnostics) {
  const auto attempt_with = [&](bool outlines, Diagnostics& errors) {
    std::erase_if(texts_, [&](const auto& entry) { return !specs_[entry.first].rocq; });
    outlines_ = outlines;
    return attempt(position, reason, errors);
  };
  if (set_up_a_type_twice(program_, all_imports(specs_, position)))
    return attempt_with(false, diagnostics);
  Diagnostics errors;
  std::vector<fs::path> read = attempt_with(true, errors);
  if (std::ranges::any_of(errors.all(), [&](const Diagnostic& error) {
        return may_need_whole_imports(position, error);
      })) {
    return attempt_with(false, diagnostics);
  }
  for (const Diagnostic& error : errors.all()) diagnostics.report(error);
  return read;
}

std::vector<fs::path> Asker::attempt(std::size_t position, const asking::Reason& reason,
                                     Diagnostics& diagnostics) {
  const spec::Spec& spec = specs_[position];
  core::Module& module = *program_.modules[position];
  Diagnostics errors;
  const auto report_errors = [&] {
    for (const Diagnostic& error : errors.all()) {
      for (Diagnostic& shown : asking::clearest(error, reason, spec))
        diagnostics.report(std::move(shown));
    }
    return std::vector<fs::path>();
  };
  for (const Located* const term : asking::terms_of(spec)) asking::check_free_term(*term, errors);
  if (errors.failed() || !start(position, reason, diagnostics)) return report_errors();

  const std::vector<std::string> own = asking::declared_names(spec);
  const std::set<std::string> declared(own.begin(), own.end());
  asking::Elaborator elaborator(
      *session_, module, analysis_,
      [&](const std::string& name) { return declared.contains(name); }, errors);
  std::vector<spec::Functor> functors = spec.functors;
  for (const std::size_t imported : all_imports(specs_, position)) {
    const std::string& name = specs_[imported].module.value;
    const std::string library = options_.emitting.prefix + "." + name;
    if (is_shared_) {
      if (!texts_.contains(imported)) texts_[imported] = text_of(imported);
      if (!load(imported, texts_.at(imported), diagnostics)) return {};
    } else {
      session_->run(gallina::command("Require", {gallina::name(library)}));
    }
    elaborator.adopt(*program_.modules[imported], library);
    if (is_shared_) session_->run(gallina::command("End", {gallina::name(name)}));
    functors.insert(functors.end(), specs_[imported].functors.begin(),
                    specs_[imported].functors.end());
  }
  const std::optional<Located> postamble = std::exchange(module.postamble, std::nullopt);
  const Printed header = text_of(position);
  module.postamble = postamble;
  if (!load(position, header, diagnostics)) return {};
  return elaborator.spec(spec, functors) && !errors.failed() ? libraries() : report_errors();
}

std::vector<fs::path> Asker::rewrite(std::size_t position, Printed& text,
                                     Diagnostics& diagnostics) {
  const spec::Spec& input = specs_[position];
  bool asked = false;
  rocq::Emitter emitter(analysis_);
  rewriting::Context context{{}, analysis_, emitter, options_.emitting};
  context.open_session = [&](const Span& place) -> asking::Session* {
    asked = start(position, {place, "this definition"}, diagnostics);
    return asked ? session_.get() : nullptr;
  };
  for (const std::size_t i : spec::all_needs(specs_, position)) {
    if (specs_[i].rocq) continue;
    write_up_to(i + 1);
    context.specs.push_back({program_.modules[i].get(), &writer_.names_of(*program_.modules[i])});
  }
  if (input.named) context.is_wanted = options_.is_wanted;
  text = texts_[position] =
      rewriting::rewrite(input, *program_.modules[position], context, diagnostics);
  return asked && !diagnostics.failed() ? libraries() : std::vector<fs::path>();
}

}  // namespace cocogen::pipeline
