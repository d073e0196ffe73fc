#include "pipeline/freshness.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>
#include <sstream>

#include "pipeline/files.hpp"
#include "pipeline/libraries.hpp"
#include "source/dependencies.hpp"
#include "syntax/identifier.hpp"

namespace cocogen::pipeline {
namespace fs = std::filesystem;
namespace {

// One line: the size, the time of the last change, and the path.
std::string state_of(const fs::path& file) {
  std::error_code absent;
  return fmt::format("{}:{} {}\n", fs::file_size(file, absent),
                     fs::last_write_time(file, absent).time_since_epoch().count(), file.string());
}

std::string digest(const std::string& text) {
  return fmt::format("{:x}\n", std::hash<std::string>{}(text));
}

std::string first_line(const Unit& unit, const std::string& inputs) {
  return digest(inputs + state_of(unit.compiled()));
}

}  // namespace

Freshness::Freshness(const std::vector<Unit>& units, fs::path folder, const Prover& prover)
    : units_(units),
      folder_(std::move(folder)),
      prover_(prover),
      command_(state_of(prover.command.front())) {
  for (const std::string& word : prover.compilation(folder_, "").command) command_ += word + '\n';
  for (const char* variable : {"COQPATH", "ROCQPATH", "COQLIB", "ROCQLIB"}) {
    if (const char* value = std::getenv(variable))
      command_ += fmt::format("{}={}\n", variable, value);
  }
  for (const LoadPath& path : prover.load_paths) {
    for (const fs::path& file : files_under(path.folder)) {
      if (file.extension() == ".vo" || file.extension() == ".v")
        files_[file.filename()].insert(file);
    }
  }
  for (const Unit& unit : units) files_[unit.compiled().filename()].erase(unit.compiled());
}

void Freshness::confirm_together() const {
  std::vector<const Unit*> unconfirmed;
  std::set<std::size_t> stale;
  for (std::size_t i = 0; i < units_.size(); ++i) {
    const bool reached = std::ranges::any_of(
        units_[i].needs, [&](std::size_t needed) { return stale.contains(needed); });
    const Verdict verdict = reached ? Verdict::Stale : from_stamp(units_[i]);
    if (verdict == Verdict::Stale) stale.insert(i);
    if (verdict == Verdict::Unconfirmed) unconfirmed.push_back(&units_[i]);
  }
  if (unconfirmed.size() > 1) static_cast<void>(confirm(unconfirmed));
}

bool Freshness::up_to_date(const Unit& unit) const {
  const Verdict verdict = from_stamp(unit);
  return verdict == Verdict::Fresh || (verdict == Verdict::Unconfirmed && confirm({&unit}));
}

Freshness::Verdict Freshness::from_stamp(const Unit& unit) const {
  std::istringstream lines(read_file(stamp(unit)).value_or(""));
  std::string line;
  const std::optional<std::string> now = std::getline(lines, line) ? inputs(unit) : std::nullopt;
  if (!now || line + '\n' != first_line(unit, *now)) return Verdict::Stale;
  // An empty line ends the list, so that one which was cut short is not trusted.
  while (std::getline(lines, line)) {
    if (line.empty()) return Verdict::Fresh;
    if (line + '\n' != state_of(line.substr(line.find(' ') + 1))) break;
  }
  return Verdict::Unconfirmed;
}

bool Freshness::confirm(const std::vector<const Unit*>& units) const {
  std::vector<std::string> names;
  names.reserve(units.size());
  for (const Unit* unit : units) names.push_back(unit->library);
  const std::optional<std::vector<fs::path>> files = libraries_under(names, prover_, folder_);
  if (!files) return false;
  std::string states;
  for (const fs::path& file : *files) states += state_of(file);
  for (const Unit* unit : units) {
    const std::string old = read_file(stamp(*unit)).value_or("");
    if (!files->empty())
      write_file(stamp(*unit), old.substr(0, old.find('\n') + 1) + states + '\n');
  }
  return true;
}

std::optional<std::string> Freshness::inputs(const Unit& unit) const {
  std::string inputs = command_;
  for (const std::size_t needed : unit.needs) inputs += state_of(units_[needed].compiled());
  std::set<fs::path> loaded;
  if (!add_text(unit.module->printed.text, inputs, loaded)) return std::nullopt;
  return digest(inputs);
}

// Files are matched by name alone, so a new one that would now be found first counts as a change.
bool Freshness::add_text(const std::string& text, std::string& inputs,
                         std::set<fs::path>& loaded) const {
  const auto named = [&](const std::string& name) {
    const auto found = files_.find(name);
    return found == files_.end() ? std::set<fs::path>{} : found->second;
  };
  inputs += text;
  for (const source::Requirement& required : source::requirements(text)) {
    for (const fs::path& file : named(std::string(syntax::unqualified(required.name)) + ".vo")) {
      inputs += state_of(file);
    }
  }
  for (const fs::path name : source::loaded_files(text)) {
    std::set<fs::path> candidates = named(name.filename());
    if (std::error_code absent; fs::exists(folder_ / name, absent)) {
      candidates.insert(fs::canonical(folder_ / name));
    }
    if (candidates.empty()) return false;
    for (const fs::path& file : candidates) {
      if (!loaded.insert(file).second) continue;
      if (!add_text(read_file(file).value_or(""), inputs, loaded)) return false;
    }
  }
  return true;
}

void Freshness::record(const Unit& unit, const std::string& inputs) const {
  write_file(stamp(unit), first_line(unit, inputs));
}

void Freshness::forget(const Unit& unit) const {
  fs::remove(stamp(unit));
  remove_compiled(unit.file);
}

fs::path Freshness::stamp(const Unit& unit) const {
  return folder_ / ("." + unit.library + ".verified");
}

}  // namespace cocogen::pipeline
