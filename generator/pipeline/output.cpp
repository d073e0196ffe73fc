#include "pipeline/output.hpp"

#include <fmt/core.h>

#include <map>
#include <optional>
#include <set>

#include "pipeline/files.hpp"
#include "pipeline/interruption.hpp"

namespace cocogen::pipeline {
namespace fs = std::filesystem;
namespace {

constexpr DiagnosticKind kForeignFile{"foreign-file", Outcome::BadInput};
constexpr DiagnosticKind kCannotWrite{"cannot-write", Outcome::BadInput};
constexpr DiagnosticKind kOutputIsInput{"output-is-input", Outcome::BadInput};
constexpr DiagnosticKind kStaleOutput{"stale-output", Outcome::BadInput};

// Files are written in full beside their targets first. Renaming them needs no more room.
class Transaction {
 public:
  Transaction() = default;
  Transaction(const Transaction&) = delete;
  Transaction& operator=(const Transaction&) = delete;
  ~Transaction() {
    if (!committed_) roll_back();
  }

  void stage(const OutputFile& file) {
    const fs::path target = fs::weakly_canonical(fs::absolute(file.path));  // Through links.
    const fs::path folder = target.parent_path();
    create_folder(folder);
    const fs::path& staging = staging_.try_emplace(folder, folder).first->second.path();
    const std::string number = std::to_string(changes_.size());
    Change change{target, staging / ("new" + number), std::nullopt};
    write_file(change.staged, file.text);
    if (fs::exists(target)) {
      fs::permissions(change.staged, fs::status(target).permissions());
      change.backup = staging / ("old" + number);
      std::error_code no_links;
      fs::create_hard_link(target, *change.backup, no_links);
      if (no_links) fs::copy_file(target, *change.backup);
    }
    changes_.push_back(std::move(change));
  }

  void commit() {
    for (; renamed_ < changes_.size(); ++renamed_) {
      fs::rename(changes_[renamed_].staged, changes_[renamed_].target);
    }
    committed_ = true;
  }

  // After a failure: the position of the file that was being renamed.
  [[nodiscard]] std::size_t renamed() const { return renamed_; }

 private:
  struct Change {
    fs::path target;
    fs::path staged;
    std::optional<fs::path> backup;
  };

  void create_folder(const fs::path& folder) {
    if (fs::is_directory(folder)) return;
    if (fs::is_regular_file(folder)) {
      throw std::system_error(std::make_error_code(std::errc::not_a_directory));
    }
    create_folder(folder.parent_path());
    if (fs::create_directory(folder)) created_.insert(created_.begin(), folder);
  }

  void roll_back() {
    std::error_code ignored;
    for (std::size_t i = 0; i < renamed_; ++i) {
      const Change& change = changes_[i];
      if (change.backup) {
        fs::rename(*change.backup, change.target, ignored);
      } else {
        fs::remove(change.target, ignored);
      }
    }
    staging_.clear();
    for (const fs::path& folder : created_) fs::remove(folder, ignored);
  }

  // An interruption takes effect only when all files are new or all are old.
  std::unique_lock<std::recursive_mutex> uninterrupted_ = put_off_interruptions();
  std::map<fs::path, TemporaryFolder> staging_;
  std::vector<fs::path> created_;  // Innermost first.
  std::vector<Change> changes_;
  std::size_t renamed_ = 0;
  bool committed_ = false;
};

bool may_replace(const OutputFile& file, const std::optional<std::string>& old) {
  if (old) return !file.mark.empty() && old->starts_with(file.mark);
  std::error_code ignored;
  return !fs::exists(fs::symlink_status(file.path, ignored));
}

}  // namespace

void write_all(const std::vector<OutputFile>& files, Diagnostics& diagnostics) {
  std::vector<const OutputFile*> changed;
  bool refused = false;
  for (const OutputFile& file : files) {
    const std::optional<std::string> old = read_file(file.path);
    if (old == file.text) continue;
    changed.push_back(&file);
    if (may_replace(file, old)) continue;
    refused = true;
    diagnostics.report(
        {kForeignFile, file.span,
         fmt::format("`{}` is in the way, and cocogen did not generate it", file.path.string()),
         "move it, or choose another folder; nothing was written"});
  }
  if (refused) return;

  Transaction transaction;
  std::size_t staged = 0;
  try {
    for (; staged < changed.size(); ++staged) transaction.stage(*changed[staged]);
    transaction.commit();
  } catch (const std::system_error& error) {
    const OutputFile& file = *changed[staged < changed.size() ? staged : transaction.renamed()];
    diagnostics.report(
        {kCannotWrite, file.span,
         fmt::format("cannot write `{}`: {}", file.path.string(), error.code().message()),
         "check the folder, its permissions and the free space; no file was changed"});
  }
}

void check_all(const std::vector<OutputFile>& files, Diagnostics& diagnostics) {
  for (const OutputFile& file : files) {
    const std::optional<std::string> old = read_file(file.path);
    if (old == file.text) continue;
    diagnostics.report(
        {kStaleOutput, file.span,
         fmt::format("`{}` is {}", file.path.string(), old ? "out of date" : "missing"),
         "run the same command without `--check`"});
  }
}

void report_leftover(const fs::path& file, Diagnostics& diagnostics) {
  diagnostics.report({kStaleOutput,
                      {},
                      fmt::format("`{}` comes from none of the inputs", file.string()),
                      "run the same command without `--check`"});
}

void protect_inputs(const std::vector<OutputFile>& files, const std::vector<spec::Spec>& inputs,
                    Diagnostics& diagnostics) {
  std::error_code absent;
  std::set<fs::path> read;
  for (const spec::Spec& input : inputs) read.insert(fs::canonical(input.path, absent));
  for (const OutputFile& file : files) {
    const fs::path target = fs::canonical(file.path, absent);
    if (absent || !read.contains(target)) continue;
    diagnostics.report({kOutputIsInput, file.span,
                        fmt::format("the output `{}` would replace an input", file.path.string()),
                        "choose another folder with `-o`; nothing was written"});
  }
}

}  // namespace cocogen::pipeline
