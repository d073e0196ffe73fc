#include "pipeline/verify.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <condition_variable>
#include <mutex>
#include <optional>
#include <thread>

#include "diagnostics/render.hpp"
#include "pipeline/freshness.hpp"
#include "pipeline/libraries.hpp"
#include "pipeline/open_goals.hpp"
#include "pipeline/rocq_output.hpp"

namespace cocogen::pipeline {
namespace {

constexpr DiagnosticKind kCannotRunRocq{"cannot-run-rocq", Outcome::RocqFailed};

constexpr Seconds kProgressPeriod{5};

class Verification {
 public:
  Verification(const std::vector<Unit>& units, const Prover& prover, const VerifyOptions& options)
      : units_(units),
        options_(options),
        prover_(prover.with_modules(options.folder, options.prefix, options.temporary)),
        folder_(prover_.load_paths.back().folder),
        freshness_(units, folder_, prover_),
        jobs_(units.size()) {}

  std::vector<Status> run_all(Diagnostics& diagnostics) {
    freshness_.confirm_together();
    std::vector<std::thread> workers(std::min<std::size_t>(options_.jobs, units_.size()));
    for (std::thread& worker : workers) worker = std::thread([this] { work(); });
    for (std::thread& worker : workers) worker.join();
    // In the modules' order, whichever finished first.
    std::vector<Status> statuses;
    for (Job& job : jobs_) {
      report_open(*units_[statuses.size()].module, job.open, diagnostics);
      statuses.push_back(job.status.value());
      if (options_.printed) options_.printed(job.printed);
      for (Diagnostic& diagnostic : job.diagnostics) diagnostics.report(std::move(diagnostic));
    }
    return statuses;
  }

 private:
  struct Job {
    bool started = false;
    std::optional<Status> status;
    std::vector<Diagnostic> diagnostics;
    std::vector<Goal> open;
    std::string printed;
  };

  void report_open(const GeneratedModule& module, const std::vector<Goal>& open,
                   Diagnostics& diagnostics) const {
    if (options_.open_goals && !open.empty()) return options_.open_goals(module, open);
    for (const Goal& goal : open) diagnostics.report(as_error(goal, module));
  }

  void work() {
    std::unique_lock lock(mutex_);
    while (started_ < jobs_.size()) {
      const std::optional<std::size_t> next = next_ready();
      if (!next) {
        job_finished_.wait(lock);
        continue;
      }
      Job& job = jobs_[*next];
      const Unit& unit = units_[*next];
      job.started = true;
      ++started_;
      const bool imports_hold = std::ranges::all_of(unit.needs, [&](std::size_t i) {
        return jobs_[i].status == Status::Verified || jobs_[i].status == Status::UpToDate;
      });
      lock.unlock();
      const Status status = settle(unit, imports_hold, job);
      lock.lock();
      job.status = status;
      say(fmt::format("[{}/{}] {}: {}", ++finished_, jobs_.size(), unit.module->shown_name(),
                      to_string(status)));
      job_finished_.notify_all();
    }
  }

  [[nodiscard]] std::optional<std::size_t> next_ready() const {
    const auto finished = [&](std::size_t i) { return jobs_[i].status.has_value(); };
    for (std::size_t i = 0; i < jobs_.size(); ++i) {
      if (!jobs_[i].started && std::ranges::all_of(units_[i].needs, finished)) return i;
    }
    return std::nullopt;
  }

  Status settle(const Unit& unit, bool imports_hold, Job& job) {
    std::vector<Diagnostic>& found = job.diagnostics;
    const GeneratedModule& module = *unit.module;
    try {
      if (imports_hold && freshness_.up_to_date(unit)) return Status::UpToDate;
      freshness_.forget(unit);
      if (!imports_hold) return Status::Skipped;
      const std::optional<std::string> inputs = freshness_.inputs(unit);
      const ProcessResult result = compile(unit);
      if (!result.succeeded()) freshness_.forget(unit);
      if (module.source->rocq) job.printed = without_timings(result.out);
      Findings seen =
          findings(unit, result, prover_, options_.temporary ? "" : module.path(options_.folder));
      found = std::move(seen.diagnostics);
      job.open = std::move(seen.open);
      if (!result.succeeded()) return Status::Failed;
      if (inputs) freshness_.record(unit, *inputs);
      return Status::Verified;
    } catch (const std::exception& error) {
      found.push_back({kCannotRunRocq, module.source->module.span, error.what(),
                       "check that Rocq runs, and that it can write in the output folder"});
      return Status::Failed;
    }
  }

  ProcessResult compile(const Unit& unit) {
    const GeneratedModule& module = *unit.module;
    const OnInterruption no_partial_file([&] { remove_compiled(unit.file); });
    Process process = prover_.compilation(
        folder_, unit.file.parent_path() == folder_ ? unit.file.filename() : unit.file);
    process.command.insert(process.command.end() - 1, "-time");  // Tells how far Rocq has come.
    Seconds due = kProgressPeriod;
    process.watch = [&](const ProcessResult& so_far, Seconds elapsed) {
      if (elapsed < due) return;
      due += kProgressPeriod;
      const std::size_t offset = current_sentence(so_far.out, module.printed.text);
      const std::optional<Span> origin = origin_of(module.printed, {offset, offset + 1});
      const std::scoped_lock lock(mutex_);
      say(fmt::format("      {}: {}% after {:.0f} s{}", module.shown_name(),
                      100 * offset / std::max<std::size_t>(1, module.printed.text.size()),
                      elapsed.count(), origin ? ", at " + place(*origin) : ""));
    };
    return run(process);
  }

  void say(const std::string& line) const {
    if (options_.progress) options_.progress(line);
  }

  const std::vector<Unit>& units_;
  const VerifyOptions& options_;
  const Prover prover_;
  const std::filesystem::path folder_;
  const Freshness freshness_;

  std::mutex mutex_;
  std::condition_variable job_finished_;
  std::vector<Job> jobs_;
  std::size_t started_ = 0;
  std::size_t finished_ = 0;
};

}  // namespace

std::string_view to_string(Status status) {
  switch (status) {
    case Status::Verified:
      return "verified";
    case Status::UpToDate:
      return "up to date";
    case Status::Failed:
      return "failed";
    case Status::Skipped:
      return "skipped";
  }
  return "";
}

std::vector<Status> verify(const std::vector<GeneratedModule>& modules, const Prover& prover,
                           const VerifyOptions& options, Diagnostics& diagnostics) {
  const auto folder = std::filesystem::weakly_canonical(std::filesystem::absolute(options.folder));
  std::filesystem::create_directories(folder);  // With only theories, nothing has made it.
  std::vector<Unit> units;
  units.reserve(modules.size());
  std::vector<std::size_t> unit_of(modules.size());
  for (std::size_t i = 0; i < modules.size(); ++i) {
    if (!options.only.empty() && !std::ranges::binary_search(options.only, i)) continue;
    const GeneratedModule& module = modules[i];
    unit_of[i] = units.size();
    const std::filesystem::path file = std::filesystem::absolute(module.path(folder));
    units.push_back(
        {&module, std::filesystem::weakly_canonical(file.parent_path()) / file.filename(),
         module.is_theory() ? module.source->library : options.prefix + "." + module.name(),
         module.source->needs});
    for (std::size_t& needed : units.back().needs) needed = unit_of[needed];
  }
  return Verification(units, prover, options).run_all(diagnostics);
}

}  // namespace cocogen::pipeline
