#include "cli/commands.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <iostream>

#include "cli/report.hpp"
#include "cli/request.hpp"
#include "diagnostics/suggest.hpp"
#include "explain/explain.hpp"
#include "pipeline/compilation.hpp"
#include "pipeline/depfile.hpp"
#include "pipeline/evaluate.hpp"
#include "pipeline/files.hpp"
#include "pipeline/goal_lemmas.hpp"
#include "pipeline/inputs.hpp"
#include "pipeline/libraries.hpp"
#include "pipeline/picture.hpp"
#include "pipeline/project.hpp"
#include "pipeline/verify.hpp"
#include "spec/load.hpp"

namespace cocogen::cli {
namespace fs = std::filesystem;
namespace {

using pipeline::Compilation;
using pipeline::GeneratedModule;

constexpr DiagnosticKind kUnknownDefinition{"unknown-definition", Outcome::BadInput};
constexpr DiagnosticKind kCannotContinue{"cannot-continue", Outcome::BadInput};

class Commands {
 public:
  Commands(const Request& request, pipeline::Installation installation, Report& report)
      : request_(request),
        installation_(std::move(installation)),
        report_(report),
        diagnostics_(report.diagnostics) {}

  void run() {
    switch (request_.command) {
      case Command::Print:
        report_.output = request_.text;
        return;
      case Command::Generate:
      case Command::Verify:
        return generate();
      case Command::Explain:
        return explain();
      case Command::Eval:
        return eval();
      case Command::Obligations:
        return obligations();
      case Command::Flags:
        return flags();
      case Command::Init:
        return init();
    }
  }

 private:
  std::vector<spec::Spec> load(const std::vector<fs::path>& paths) {
    return spec::load(
        paths,
        {installation_.ready_specs, request_.prefix, pipeline::theories_under(request_.theories)},
        diagnostics_);
  }

  [[nodiscard]] pipeline::VerifyOptions verifying() {
    pipeline::VerifyOptions options{request_.output, request_.prefix, request_.jobs};
    if (!request_.quiet && !request_.json) {
      options.progress = [](const std::string& line) { std::cerr << line + "\n"; };
    }
    if (request_.command == Command::Obligations) {
      options.temporary = true;
      options.open_goals = [this](const GeneratedModule& module, const auto& open) {
        if (request_.context && !report_.output.empty()) return;
        report_.output += pipeline::goal_lemmas(module, open, request_.context);
      };
    } else {
      options.printed = [this](const std::string& text) { report_.output += text; };
    }
    return options;
  }

  [[nodiscard]] pipeline::AskingOptions asking() {
    using Access = pipeline::Workshop::Access;
    const auto find = [this](Diagnostics& diagnostics) {
      return pipeline::find_prover(request_.prover, installation_, diagnostics);
    };
    // Theories are compiled where they are, so what they require must be written first.
    const Access access = request_.command != Command::Verify ? Access::Read
                          : request_.theories.empty()         ? Access::Compile
                                                              : Access::Write;
    return {find,
            {.prefix = request_.prefix,
             .seal = request_.seal,
             .lazy_extraction = request_.lazy_extraction,
             .paper_style = request_.style == "paper"},
            verifying(),
            access};
  }

  void note_verdicts(const Compilation& compilation) {
    if (!compilation.analysis || !request_.json) return;
    report_.verdicts = explain::verdicts(*compilation.analysis);
  }

  // A project may have only theories. Otherwise folders with no input are a mistake.
  [[nodiscard]] std::vector<fs::path> inputs() const {
    std::vector<fs::path> files = pipeline::input_files(request_.operands, request_.output);
    if (files.empty() && request_.theories.empty()) files.emplace_back(request_.operands.front());
    return files;
  }

  void generate() {
    std::vector<spec::Spec> specs = load(inputs());
    const pipeline::AskingOptions options = asking();
    // Rocq must not find a leftover while it is asked.
    if (request_.prune && !request_.theories.empty() && !diagnostics_.failed()) prune(specs);
    const Compilation compilation(std::move(specs), diagnostics_, options);
    note_verdicts(compilation);
    const std::vector<GeneratedModule> modules = compilation.emit(options.emitting, diagnostics_);
    if (diagnostics_.failed()) return;

    const fs::path folder = request_.output;
    std::vector<pipeline::OutputFile> files;
    files.reserve(modules.size() + 1);
    for (const GeneratedModule& module : modules) {
      if (!module.is_theory()) files.push_back(file_of(module, folder));
    }
    pipeline::protect_inputs(files, compilation.specs, diagnostics_);
    if (diagnostics_.failed()) return;
    if (request_.check) {
      pipeline::check_all(files, diagnostics_);
    } else {
      if (!request_.depfile.empty()) {
        files.push_back(pipeline::depfile(compilation.specs, compilation.libraries, folder,
                                          request_.depfile, diagnostics_));
      }
      if (!diagnostics_.failed()) pipeline::write_all(files, diagnostics_);
    }
    if (request_.prune && (request_.check || !diagnostics_.failed())) prune(compilation.specs);
    if (diagnostics_.failed()) return;

    for (const GeneratedModule& module : modules) {
      report_.modules.push_back({module.shown_name(), module.path(folder), "generated"});
    }
    if (request_.command != Command::Generate) verify(modules);
  }

  void prune(const std::vector<spec::Spec>& specs) {
    for (const fs::path& file : pipeline::leftovers(specs, request_.output, request_.theories)) {
      if (request_.check) {
        pipeline::report_leftover(file, diagnostics_);
      } else {
        pipeline::remove_compiled(file);
        fs::remove(file);
      }
    }
  }

  void verify(const std::vector<GeneratedModule>& modules) {
    const auto prover = pipeline::find_prover(request_.prover, installation_, diagnostics_);
    if (!prover) return;
    const auto statuses = pipeline::verify(modules, *prover, verifying(), diagnostics_);
    for (std::size_t i = 0; i < statuses.size(); ++i) {
      report_.modules[i].status = to_string(statuses[i]);
    }
  }

  // The last module that defines `name`; the named spec's, if `name` is empty.
  const core::Module* module_of(const std::string& name, const core::Program& program) {
    if (name.empty()) return program.modules.back().get();
    std::vector<std::string> known;
    const core::Module* owner = nullptr;
    for (const auto& module : program.modules) {
      for (const core::Definition& definition : module->definitions) {
        if (definition.name == name) owner = module.get();
        known.push_back(definition.name);
      }
    }
    if (owner != nullptr) return owner;
    diagnostics_.report({kUnknownDefinition, program.modules.back()->span,
                         fmt::format("neither this spec nor its imports define `{}`", name),
                         did_you_mean(name, known, "leave the name out to see all definitions")});
    return nullptr;
  }

  void explain() {
    const std::string name = request_.operands.size() > 1 ? request_.operands[1] : "";
    pipeline::AskingOptions options = asking();
    options.is_wanted = [&](const std::string& each, bool corecursive) {
      return name.empty() ? corecursive : each == name;
    };
    const Compilation compilation(load({request_.operands.front()}), diagnostics_, options);
    note_verdicts(compilation);
    // Names collide only in what is generated.
    compilation.emit({}, diagnostics_);
    if (diagnostics_.outcome() > Outcome::NotProductive || !compilation.analysis) return;
    const core::Module* module = module_of(name, compilation.program);
    if (module == nullptr) return;
    report_.output = request_.format == "text" ? explain::text(*module, *compilation.analysis, name,
                                                               request_.style == "paper")
                                               : explain::dot(*module, *compilation.analysis, name);
    if (request_.format == "svg") report_.output = pipeline::svg_of(report_.output, diagnostics_);
  }

  void eval() {
    std::vector<spec::Spec> specs = load({request_.operands.front()});
    if (diagnostics_.failed()) return;
    const auto prover = pipeline::find_prover(request_.prover, installation_, diagnostics_);
    if (!prover) return;
    const pipeline::TemporaryFolder folder;
    const auto value = pipeline::evaluate(std::move(specs), request_.operands[1], *prover,
                                          {.folder = folder.path(),
                                           .prefix = request_.prefix,
                                           .jobs = request_.jobs,
                                           .temporary = true},
                                          diagnostics_);
    if (value) report_.output = *value + "\n";
  }

  // Verifies in a folder of its own, so that the user's output stays as it is.
  void obligations() {
    const pipeline::TemporaryFolder folder;
    Request scratch = request_;
    scratch.output = folder.path();
    scratch.quiet = true;
    Commands(scratch, installation_, report_).generate();
    report_.modules.clear();
    if (report_.output.empty() && !diagnostics_.failed())
      report_.output = "(* No goal is open. *)\n";
  }

  void flags() {
    if (request_.path) {
      report_.output = installation_.rocq_path.string() + "\n";
      return;
    }
    for (const std::string& word : installation_.flags()) {
      report_.output += pipeline::shell_word(word) + " ";
    }
    report_.output.back() = '\n';
  }

  void init() {
    const std::string& folder = request_.operands.front();
    pipeline::write_all(pipeline::new_project(folder, installation_), diagnostics_);
    if (diagnostics_.failed()) return;
    report_.output = fmt::format("Started a project. Verify it with: make -C {}\n",
                                 pipeline::shell_word(folder));
  }

  const Request& request_;
  pipeline::Installation installation_;
  Report& report_;
  Diagnostics& diagnostics_;
};

}  // namespace

int run(const std::vector<std::string>& command_line) {
  Report report;
  const Request request =
      parse_request({command_line.begin() + 1, command_line.end()}, report.diagnostics);
  if (report.diagnostics.failed()) return print(report, request.json);
  try {
    Commands(request, pipeline::find_installation(command_line.front()), report).run();
  } catch (const std::system_error& error) {
    report.diagnostics.report(
        {kCannotContinue, {}, error.what(), "check the paths, TMPDIR and the free space"});
  } catch (const std::bad_alloc&) {
    report.diagnostics.report({kCannotContinue, {}, "out of memory", "split the spec"});
  } catch (const std::exception& error) {
    report.diagnostics.report({kCannotContinue,
                               {},
                               fmt::format("internal error: {}", error.what()),
                               "this is a fault in cocogen; please report it with the spec"});
  }
  return print(report, request.json);
}

}  // namespace cocogen::cli
