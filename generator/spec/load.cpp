#include "spec/load.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <system_error>
#include <utility>

#include "diagnostics/suggest.hpp"
#include "diagnostics/utf8.hpp"
#include "spec/errors.hpp"
#include "spec/keys.hpp"
#include "spec/limits.hpp"
#include "spec/lookalikes.hpp"
#include "spec/parse.hpp"

namespace cocogen::spec {
namespace {

namespace fs = std::filesystem;

constexpr DiagnosticKind kUnreadableSpec{"unreadable-spec", Outcome::BadInput};
constexpr DiagnosticKind kUnknownReadySpec{"unknown-ready-spec", Outcome::BadInput};
constexpr DiagnosticKind kImportCycle{"import-cycle", Outcome::BadInput};
constexpr DiagnosticKind kImportsTooDeep{"imports-too-deep", Outcome::BadInput};
constexpr DiagnosticKind kRepeatedModule{"repeated-module", Outcome::BadInput};

struct CloseFile {
  void operator()(std::FILE* file) const { static_cast<void>(std::fclose(file)); }
};

// Stops just past the size limit, so that a huge file costs nothing.
std::string read_file(const fs::path& path, std::error_code& error) {
  const std::unique_ptr<std::FILE, CloseFile> file(std::fopen(path.c_str(), "rb"));
  std::string bytes;
  std::array<char, BUFSIZ> block{};
  while (file && bytes.size() <= limits::kFileBytes && std::feof(file.get()) == 0 &&
         std::ferror(file.get()) == 0) {
    bytes.append(block.data(), std::fread(block.data(), 1, block.size(), file.get()));
  }
  if (!file || std::ferror(file.get()) != 0) error.assign(errno, std::generic_category());
  return bytes;
}

// The names in a folder, sorted. Empty if it cannot be listed.
std::vector<std::string> names_in(const fs::path& folder) {
  std::vector<std::string> names;
  std::error_code error;
  for (fs::directory_iterator entry(folder.empty() ? "." : folder, error);
       !error && entry != fs::directory_iterator(); entry.increment(error)) {
    names.push_back(entry->path().filename().string());
  }
  std::ranges::sort(names);
  return names;
}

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
  Loader(fs::path ready_folder, Diagnostics& diagnostics)
      : ready_folder_(std::move(ready_folder)), diagnostics_(&diagnostics) {}

  void load_named(const fs::path& path) {
    if (const std::optional<std::size_t> index = visit(path, {})) specs_[*index].named = true;
  }

  std::vector<Spec> take() { return std::move(specs_); }

 private:
  struct Step {
    fs::path identity;
    std::string shown;
  };

  // `mention` is the import that leads here, if any.
  std::optional<std::size_t> visit(const fs::path& path, const Span& mention) {
    std::error_code unresolved;
    fs::path identity = fs::canonical(path, unresolved);
    if (unresolved) identity = path;
    if (const auto done = visited_.find(identity); done != visited_.end()) return done->second;
    if (!may_enter(identity, path, mention)) return std::nullopt;
    std::optional<Spec> spec = read(path, mention);
    std::optional<std::size_t> index;
    if (spec) {
      trail_.push_back({identity, path.string()});
      load_imports(*spec);
      trail_.pop_back();
      if (!claim_module(*spec)) spec->typable = false;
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
    const std::string bytes = special ? "" : read_file(path, error);
    if (!special && !error) return parse(path, bytes, *diagnostics_);
    std::string help = mention.file ? "an import is the path of a spec, relative to this file"
                                    : "name a YAML or XML spec that you can read";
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

  // Keeps only the imports that could be loaded, so that `imported` stays in step with them.
  void load_imports(Spec& spec) {
    std::size_t failures = 0;
    for (Located& import : std::exchange(spec.imports, {})) {
      const std::optional<fs::path> path = resolve(import, spec.path.parent_path());
      const std::optional<std::size_t> index = path ? visit(*path, import.span) : std::nullopt;
      spec.typable = spec.typable && index.has_value();
      if (!index && ++failures == limits::kErrors) return;
      if (!index || std::ranges::find(spec.imported, *index) != spec.imported.end()) continue;
      spec.imports.push_back(std::move(import));
      spec.imported.push_back(*index);
    }
  }

  std::optional<fs::path> resolve(const Located& import, const fs::path& folder) {
    std::string written = import.value;
    std::ranges::replace(written, '\\', '/');
    const bool bare = written.find_first_of("./") == std::string::npos;
    const fs::path path = bare ? ready_folder_ / (written + ".yaml") : tidy(folder / written);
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
    for (const char* extension : {".yaml", ".yml", ".xml", ".json"}) {
      if (is_present(folder / (name + extension))) {
        return fmt::format("for the file beside this one, write `{}{}`", name, extension);
      }
    }
    std::vector<std::string> ready;
    for (const fs::path file : names_in(ready_folder_)) {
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

  fs::path ready_folder_;
  Diagnostics* diagnostics_;
  std::vector<Spec> specs_;
  std::vector<Step> trail_;  // The specs whose imports are being loaded.
  std::map<fs::path, std::optional<std::size_t>> visited_;
  std::map<std::string, Located> modules_;
};

}  // namespace

std::vector<Spec> load(const std::vector<fs::path>& paths, const fs::path& ready_folder,
                       Diagnostics& diagnostics) {
  Loader loader(ready_folder, diagnostics);
  for (const fs::path& path : paths) loader.load_named(path);
  return loader.take();
}

}  // namespace cocogen::spec
