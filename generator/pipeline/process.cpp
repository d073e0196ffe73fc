#include "pipeline/process.hpp"

#include <poll.h>
#include <unistd.h>

#include <array>
#include <cstdlib>
#include <sstream>
#include <system_error>

namespace cocogen::pipeline {
namespace fs = std::filesystem;
namespace {

bool is_program(const fs::path& path) {
  std::error_code ignored;
  return fs::is_regular_file(path, ignored) && access(path.c_str(), X_OK) == 0;
}

}  // namespace

std::optional<fs::path> find_program(const std::string& name) {
  if (name.find('/') != std::string::npos) {
    return is_program(name) ? std::optional(fs::absolute(name)) : std::nullopt;
  }
  const char* const path = std::getenv("PATH");
  std::istringstream folders(path == nullptr ? "" : path);
  for (std::string folder; std::getline(folders, folder, ':');) {
    const fs::path candidate = fs::path(folder) / name;
    if (is_program(candidate)) return fs::absolute(candidate);
  }
  return std::nullopt;
}

Child::Child(Process process)
    : process_(std::move(process)),
      group_(process_.command, process_.folder,
             {in_.reader(), out_.writer(), (process_.merge_errors ? out_ : err_).writer()}) {
  in_.close_reader();
  out_.close_writer();
  err_.close_writer();
}

void Child::send(std::string_view text) {
  if (in_.writer() >= 0) unsent_ += text;
}

void Child::close_input() {
  input_complete_ = true;
}

bool Child::wait_until(const std::function<bool(const ProcessResult&)>& enough) {
  while (!enough(result_)) {
    if (result_.timed_out) return false;
    const bool printing = out_.reader() >= 0 || err_.reader() >= 0;
    if (const std::optional<int> status = printing ? std::nullopt : group_.status()) {
      result_.status = *status;
      return false;
    }
    const Seconds elapsed = std::chrono::steady_clock::now() - start_;
    if (process_.time_limit > Seconds{0} && elapsed > process_.time_limit) {
      group_.end();
      result_.status = group_.status().value_or(0);
      result_.timed_out = true;
      return false;
    }
    if (process_.watch) process_.watch(result_, elapsed);
    exchange(printing ? 100 : 1);
  }
  return true;
}

ProcessResult Child::finish() {
  close_input();
  wait_until([](const ProcessResult&) { return false; });
  return result_;
}

void Child::exchange(int milliseconds) {
  if (input_complete_ && unsent_.empty()) in_.close_writer();
  std::array<pollfd, 3> ready{{{out_.reader(), POLLIN, 0},
                               {err_.reader(), POLLIN, 0},
                               {unsent_.empty() ? -1 : in_.writer(), POLLOUT, 0}}};
  if (poll(ready.data(), ready.size(), milliseconds) <= 0) return;
  if (ready[0].revents != 0) out_.read_into(result_.out);
  if (ready[1].revents != 0) err_.read_into(result_.err);
  if (ready[2].revents != 0) in_.write_from(unsent_);
}

ProcessResult run(const Process& process) {
  return Child(process).finish();
}

}  // namespace cocogen::pipeline
