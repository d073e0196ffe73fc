#include "spec/load.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <fstream>
#include <iterator>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <system_error>
#include <utility>

#include "diagnostics/suggest.hpp"
#include "diagnostics/utf8.hpp"
#include "spec/catalogue.hpp"
#include "spec/errors.hpp"
#include "spec/keys.hpp"
#include "spec/limits.hpp"
#include "spec/located.hpp"
#include "spec/lookalikes.hpp"
#include "spec/parse.hpp"
#include "spec/rocq_file.hpp"

namespace cocogen::spec {
namespace {

namespace fs = std::filesystem;

constexpr DiagnosticKind kUnreadableSpec{"unreadable-spec", Outcome::BadInput};
constexpr DiagnosticKind kUnknownReadySpec{"unknown-ready-spec", Outcome::BadInput};
constexpr DiagnosticKind kImportCycle{"import-cycle", Outcome::BadInput};
constexpr DiagnosticKind kImportsTooDeep{"imports-too-deep", Outcome::BadInput};
constexpr DiagnosticKind kRepeatedModule{"repeated-module", Outcome::BadInput};

bool is_present(const fs::path& path) {
  std::error_code ignored;
  return fs::exists(path, ignored);
}

// Removes `..` for the sake of messages, unless a symbolic link gives it another meaning.
fs::path tidy(const fs::path& path) {
  std::error_code ignored;
  const fs::path normal = path.lexically_normal();
  const bool absent = !is_present(normal) && !is_present(path);
  return absent || fs::equivalent(path, normal, ignored) ? normal : path;
}

class Loader {
 public:
  Loader(const std::vector<fs::path>& named, const LoadOptions& options, Diagnostics& diagnostics)
      : options_(options), catalogue_(named, options.prefix), diagnostics_(&diagnostics) {}

  void load_named(const fs::path& path) {
    if (const std::optional<std::size_t> index = visit(path, {})) specs_[*index].named = true;
  }

  void load_theories() {
    for (const Theory& theory : options_.theories) visit(theory.file, {}, &theory);
  }

  std::vector<Spec> take() { return std::move(specs_); }

 private:
  struct Step {
    fs::path identity;
    std::string shown;
  };

  // `mention` is the import that leads here, if any.
  std::optional<std::size_t> visit(const fs::path& path, const Span& mention,
                                   const Theory* theory = nullptr) {
    std::error_code unresolved;
    fs::path identity = fs::canonical(path, unresolved);
    if (unresolved) identity = path;
    // A Rocq file's module is named after the link that leads to it.
    if (path.extension() == ".v")
      identity /= theory != nullptr ? theory->library : path.stem().string();
    if (const auto done = visited_.find(identity); done != visited_.end()) return done->second;
    if (!may_enter(identity, path, mention)) return std::nullopt;
    std::optional<Spec> spec = theory != nullptr ? read(*theory) : read(path, mention);
    std::optional<std::size_t> index;
    if (spec) {
      trail_.push_back({identity, path.string()});
      load_imports(*spec);
      load_required(*spec);
      trail_.pop_back();
      if (theory == nullptr && !claim_module(*spec)) spec->typable = false;
      index = specs_.size();
      specs_.push_back(std::move(*spec));
    }
    visited_.emplace(identity, index);
    return index;
  }

  bool may_enter(const fs::path& identity, const fs::path& path, const Span& mention) {
    const auto start = std::ranges::find(trail_, identity, &Step::identity);
    if (start != trail_.end()) {
      std::string cycle;
      for (auto step = start; step != trail_.end(); ++step) cycle += step->shown + " -> ";
      const bool direct = start + 1 == trail_.end();
      diagnostics_->report(
          {kImportCycle, mention,
           direct ? "this spec imports itself" : "imports form a cycle: " + cycle + path.string(),
           direct ? "remove this import"
                  : "move what they share to a spec of its own, or join them into one"});
      return false;
    }
    if (trail_.size() > limits::kImportDepth) {
      diagnostics_->report(
          {kImportsTooDeep, mention,
           fmt::format("imports are chained more than {} deep", limits::kImportDepth),
           "join some of these specs into one"});
      return false;
    }
    return true;
  }

  std::optional<Spec> read(const fs::path& path, const Span& mention) {
    std::error_code error;
    // A pipe is welcome on the command line, but an import of one could wait forever.
    const bool special = mention.file && fs::is_other(path, error);
    error.clear();
    const std::string bytes = special ? "" : read_input(path, error);
    if (!special && !error) return parse(path, bytes, *diagnostics_);
    std::string help = mention.file ? "an import is the path of a spec, relative to this file"
                                    : "name a spec or a Rocq file that you can read";
    if (error == std::errc::no_such_file_or_directory) {
      help = did_you_mean(path.filename().string(), names_in(path.parent_path()), help);
    }
    diagnostics_->report(
        {kUnreadableSpec, mention,
         fmt::format("cannot read `{}`: {}", path.string(),
                     special ? "it is not an ordinary file" : utf8::lowercase(error.message())),
         help});
    return std::nullopt;
  }

  std::optional<Spec> read(const Theory& theory) {
    std::ifstream file(theory.file, std::ios::binary);
    if (!file) return read(theory.file, {});  // This says why.
    Spec spec = read_theory(theory.file, std::string(std::istreambuf_iterator<char>(file), {}));
    spec.library = theory.library;
    return spec;
  }

  // Finds the inputs and theories that the file's own `Require` sentences name.
  void load_required(Spec& spec) {
    std::vector<Located> texts;
    if (spec.rocq) texts.push_back(verbatim({spec.rocq->file, 0, spec.rocq->file->text.size()}));
    if (spec.preamble) texts.push_back(*spec.preamble);
    if (spec.postamble) texts.push_back(*spec.postamble);
    for (const Located& library : spec.libraries) require(spec, {"", library.value}, library.span);
    for (const Located& text : texts) {
      for (const source::Requirement& required : source::requirements(text.value)) {
        require(spec, required, text.slice(required.begin, required.begin + required.name.size()));
      }
    }
  }

  void require(Spec& spec, const source::Requirement& required, const Span& mention) {
    const auto theory = std::ranges::find_if(
        options_.theories, [&](const Theory& each) { return required.finds(each.library); });
    // A spec names the other inputs in `imports`, and a Rocq file has no such key.
    std::vector<fs::path> folders;
    if (spec.rocq && spec.library.empty()) folders.push_back(spec.path.parent_path());
    if (spec.rocq) folders.push_back(options_.ready_folder);
    std::optional<std::size_t> index;
    if (theory != options_.theories.end()) {
      index = visit(theory->file, mention, &*theory);
    } else if (const std::optional<fs::path> file = catalogue_.find(required, folders)) {
      index = visit(*file, mention);
    }
    if (index && std::ranges::count(spec.needs, *index) == 0) spec.needs.push_back(*index);
  }

  // Keeps only the imports that could be loaded, so that `imported` stays in step with them.
  void load_imports(Spec& spec) {
    std::size_t failures = 0;
    for (Located& import : std::exchange(spec.imports, {})) {
      const std::optional<fs::path> path = resolve(import, spec.path.parent_path());
      const std::optional<std::size_t> index = path ? visit(*path, import.span) : std::nullopt;
      spec.typable = spec.typable && index.has_value();
      if (!index && ++failures == limits::kErrors) return;
      if (!index || std::ranges::count(spec.needs, *index) > 0) continue;
      spec.needs.push_back(*index);
      if (specs_[*index].rocq) {
        // Only Rocq can tell what it defines, as with any library.
        const std::string library = options_.prefix + "." + specs_[*index].module.value;
        spec.libraries.push_back(
            {library, import.span, std::vector(library.size() + 1, import.span.begin)});
      } else {
        spec.imports.push_back(std::move(import));
        spec.imported.push_back(*index);
      }
    }
  }

  std::optional<fs::path> resolve(const Located& import, const fs::path& folder) {
    std::string written = import.value;
    std::ranges::replace(written, '\\', '/');
    const bool bare = written.find_first_of("./") == std::string::npos;
    const fs::path path =
        bare ? options_.ready_folder / (written + ".yaml") : tidy(folder / written);
    if (is_present(path)) return path;
    if (const std::optional<Diagnostic> lookalike = find_lookalike(import)) {
      diagnostics_->report(*lookalike);
      return std::nullopt;
    }
    if (!bare) return path;
    diagnostics_->report({kUnknownReadySpec, import.span,
                          fmt::format("there is no ready spec {}", quote(written)),
                          ready_help(written, folder)});
    return std::nullopt;
  }

  [[nodiscard]] std::string ready_help(const std::string& name, const fs::path& folder) const {
    for (const char* extension : {".yaml", ".yml", ".xml", ".json", ".v"}) {
      if (is_present(folder / (name + extension))) {
        return fmt::format("for the file beside this one, write `{}{}`", name, extension);
      }
    }
    std::vector<std::string> ready;
    for (const fs::path file : names_in(options_.ready_folder)) {
      if (file.extension() == ".yaml") ready.push_back(file.stem().string());
    }
    const std::string own = "write your own spec's path with its extension";
    return did_you_mean(
        name, ready,
        ready.empty() ? own : fmt::format("the ready specs are {}; {}", enumerate(ready), own));
  }

  // Case is ignored because some file systems ignore it.
  bool claim_module(const Spec& spec) {
    if (spec.module.value.empty()) return false;
    const auto [first, fresh] = modules_.emplace(utf8::lowercase(spec.module.value), spec.module);
    if (fresh) return true;
    const Located& other = first->second;
    diagnostics_->report({kRepeatedModule,
                          spec.module.span,
                          other.value == spec.module.value
                              ? fmt::format("two specs have the module name `{}`", other.value)
                              : fmt::format("the module names `{}` and `{}` differ only in case",
                                            spec.module.value, other.value),
                          "rename one, since each is written to a file of that name",
                          {{other.span, "the other one is here"}}});
    return false;
  }

  const LoadOptions& options_;
  Catalogue catalogue_;
  Diagnostics* diagnostics_;
  std::vector<Spec> specs_;
  std::vector<Step> trail_;  // The specs whose imports are being loaded.
  std::map<fs::path, std::optional<std::size_t>> visited_;
  std::map<std::string, Located> modules_;
};

}  // namespace

std::vector<Spec> load(const std::vector<fs::path>& paths, const LoadOptions& options,
                       Diagnostics& diagnostics) {
  Loader loader(paths, options, diagnostics);
  for (const fs::path& path : paths) loader.load_named(path);
  loader.load_theories();
  return loader.take();
}

std::vector<std::size_t> all_needs(const std::vector<Spec>& specs, std::size_t position) {
  std::set<std::size_t> reached(specs[position].needs.begin(), specs[position].needs.end());
  for (std::size_t i = position; i-- > 0;) {
    if (reached.contains(i)) reached.insert(specs[i].needs.begin(), specs[i].needs.end());
  }
  return {reached.begin(), reached.end()};
}

}  // namespace cocogen::spec
