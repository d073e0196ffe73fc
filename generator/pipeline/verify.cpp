#include "pipeline/verify.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <condition_variable>
#include <mutex>
#include <optional>
#include <thread>

#include "diagnostics/render.hpp"
#include "pipeline/blame.hpp"
#include "pipeline/freshness.hpp"
#include "pipeline/rocq_output.hpp"

namespace cocogen::pipeline {
namespace {

constexpr DiagnosticKind kCannotRunRocq{"cannot-run-rocq", Outcome::RocqFailed};

constexpr Seconds kProgressPeriod{5};

class Verification {
 public:
  Verification(const std::vector<GeneratedModule>& modules, const Prover& prover,
               const VerifyOptions& options)
      : modules_(modules),
        options_(options),
        prover_(prover.with({"-Q", options.folder, options.prefix})),
        freshness_(modules, prover_.load_paths.back().folder, prover_),
        jobs_(modules.size()) {}

  std::vector<Status> run_all(Diagnostics& diagnostics) {
    std::vector<std::thread> workers(std::min<std::size_t>(options_.jobs, modules_.size()));
    for (std::thread& worker : workers) worker = std::thread([this] { work(); });
    for (std::thread& worker : workers) worker.join();
    // In the modules' order, whichever finished first.
    std::vector<Status> statuses;
    for (Job& job : jobs_) {
      statuses.push_back(job.status.value());
      for (Diagnostic& diagnostic : job.diagnostics) diagnostics.report(std::move(diagnostic));
    }
    return statuses;
  }

 private:
  struct Job {
    bool started = false;
    std::optional<Status> status;
    std::vector<Diagnostic> diagnostics;
  };

  void work() {
    std::unique_lock lock(mutex_);
    while (started_ < jobs_.size()) {
      const std::optional<std::size_t> next = next_ready();
      if (!next) {
        job_finished_.wait(lock);
        continue;
      }
      Job& job = jobs_[*next];
      const GeneratedModule& module = modules_[*next];
      job.started = true;
      ++started_;
      const bool imports_hold = std::ranges::all_of(module.source->imported, [&](std::size_t i) {
        return jobs_[i].status == Status::Verified || jobs_[i].status == Status::UpToDate;
      });
      lock.unlock();
      const Status status = settle(module, imports_hold, job.diagnostics);
      lock.lock();
      job.status = status;
      say(fmt::format("[{}/{}] {}: {}", ++finished_, jobs_.size(), module.name(),
                      to_string(status)));
      job_finished_.notify_all();
    }
  }

  [[nodiscard]] std::optional<std::size_t> next_ready() const {
    const auto finished = [&](std::size_t i) { return jobs_[i].status.has_value(); };
    for (std::size_t i = 0; i < jobs_.size(); ++i) {
      if (!jobs_[i].started && std::ranges::all_of(modules_[i].source->imported, finished))
        return i;
    }
    return std::nullopt;
  }

  Status settle(const GeneratedModule& module, bool imports_hold, std::vector<Diagnostic>& found) {
    try {
      if (imports_hold && freshness_.up_to_date(module)) return Status::UpToDate;
      freshness_.forget(module);
      if (!imports_hold) return Status::Skipped;
      const ProcessResult result = compile(module);
      found = blame(module, result, prover_,
                    options_.temporary ? "" : options_.folder / module.file_name());
      if (!result.succeeded()) return Status::Failed;
      freshness_.record(module);
      return Status::Verified;
    } catch (const std::exception& error) {
      found.push_back({kCannotRunRocq, module.source->module.span, error.what(),
                       "check that Rocq runs, and that it can write in the output folder"});
      return Status::Failed;
    }
  }

  ProcessResult compile(const GeneratedModule& module) {
    Process process = prover_.compilation(options_.folder, module.file_name());
    process.command.insert(process.command.end() - 1, "-time");  // Tells how far Rocq has come.
    Seconds due = kProgressPeriod;
    process.watch = [&](const ProcessResult& so_far, Seconds elapsed) {
      if (elapsed < due) return;
      due += kProgressPeriod;
      const std::size_t offset = current_sentence(so_far.out, module.printed.text);
      const std::optional<Span> origin = origin_of(module.printed, {offset, offset + 1});
      const std::scoped_lock lock(mutex_);
      say(fmt::format("      {}: {}% after {:.0f} s{}", module.name(),
                      100 * offset / module.printed.text.size(), elapsed.count(),
                      origin ? ", at " + place(*origin) : ""));
    };
    return run(process);
  }

  void say(const std::string& line) const {
    if (options_.progress) options_.progress(line);
  }

  const std::vector<GeneratedModule>& modules_;
  const VerifyOptions& options_;
  const Prover prover_;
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
  return Verification(modules, prover, options).run_all(diagnostics);
}

}  // namespace cocogen::pipeline
