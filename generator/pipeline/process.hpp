#pragma once

#include <chrono>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace cocogen::pipeline {

using Seconds = std::chrono::duration<double>;

// The absolute path of the program, searched for on PATH unless the name has a slash.
std::optional<std::filesystem::path> find_program(const std::string& name);

struct ProcessResult {
  int status = 0;  // Its exit code, or 128 plus the signal that ended it.
  bool timed_out = false;
  std::string out;
  std::string err;

  [[nodiscard]] bool succeeded() const { return status == 0 && !timed_out; }
};

struct Process {
  std::vector<std::string> command;  // A program's path and its arguments. No shell sees them.
  std::filesystem::path folder = ".";
  Seconds time_limit{0};  // Zero is no limit.
  // Called several times a second with the output so far.
  std::function<void(const ProcessResult&, Seconds elapsed)> watch = {};
};

// Throws std::system_error if the program cannot be started.
ProcessResult run(const Process& process);

}  // namespace cocogen::pipeline
