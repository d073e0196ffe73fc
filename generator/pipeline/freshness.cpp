#include "pipeline/freshness.hpp"

#include <fmt/core.h>

#include <set>

#include "pipeline/files.hpp"
#include "pipeline/rocq_output.hpp"

namespace cocogen::pipeline {
namespace fs = std::filesystem;
namespace {

std::string state_of(const fs::path& file) {
  std::error_code absent;
  return fmt::format("{} {} {}\n", file.string(), fs::file_size(file, absent),
                     fs::last_write_time(file, absent).time_since_epoch().count());
}

}  // namespace

Freshness::Freshness(const std::vector<GeneratedModule>& modules, fs::path folder,
                     const Prover& prover)
    : modules_(modules), folder_(std::move(folder)), command_(state_of(prover.command.front())) {
  for (const std::string& word : prover.compilation(folder_, "").command) command_ += word + '\n';
  std::set<fs::path> files;
  for (const LoadPath& path : prover.load_paths) {
    std::error_code unreadable;
    fs::recursive_directory_iterator entry(
        path.folder, fs::directory_options::skip_permission_denied, unreadable);
    for (; entry != fs::end(entry); entry.increment(unreadable)) {
      if (entry->path().extension() == ".vo") files.insert(entry->path());
    }
  }
  for (const GeneratedModule& module : modules) files.erase(compiled(module));
  for (const fs::path& file : files) libraries_[file.stem()] += state_of(file);
}

bool Freshness::up_to_date(const GeneratedModule& module) const {
  return read_file(stamp(module)) == digest(module);
}

void Freshness::record(const GeneratedModule& module) const {
  write_file(stamp(module), digest(module));
}

void Freshness::forget(const GeneratedModule& module) const {
  fs::remove(stamp(module));
  fs::remove(compiled(module));
}

std::string Freshness::digest(const GeneratedModule& module) const {
  std::string inputs = command_ + module.printed.text + state_of(compiled(module));
  for (const std::size_t imported : module.source->imported) {
    inputs += state_of(compiled(modules_[imported]));
  }
  // A file that is required, by whatever sentence, is named in the text.
  std::set<std::string_view> named;
  for (const std::string_view word : identifiers(module.printed.text)) {
    const auto library = libraries_.find(word);
    if (library != libraries_.end() && named.insert(word).second) inputs += library->second;
  }
  return fmt::format("{:x}\n", std::hash<std::string>{}(inputs));
}

fs::path Freshness::compiled(const GeneratedModule& module) const {
  return folder_ / (module.name() + ".vo");
}

fs::path Freshness::stamp(const GeneratedModule& module) const {
  return folder_ / ("." + module.name() + ".verified");
}

}  // namespace cocogen::pipeline
