#pragma once

#include <chrono>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "pipeline/channel.hpp"
#include "pipeline/process_group.hpp"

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
  bool merge_errors = false;  // Standard error goes to `out` too, in the order of printing.
};

// A running program to hold a dialogue with. It is killed, with all that it started, at the time
// limit and when this object goes.
class Child {
 public:
  // Throws std::system_error if the program cannot be started.
  explicit Child(Process process);

  // Queues text for its standard input. The text is written while we wait.
  void send(std::string_view text);
  void close_input();
  // False if the program ends, or its time runs out, before its output is enough.
  bool wait_until(const std::function<bool(const ProcessResult&)>& enough);
  // What it has printed. The caller may erase what it has read.
  ProcessResult& output() { return result_; }
  // Closes the input and waits for the end.
  ProcessResult finish();

 private:
  void exchange(int milliseconds);

  Process process_;
  Channel in_{Channel::Kind::Socket};
  Channel out_;
  Channel err_;
  ProcessGroup group_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  std::string unsent_;
  bool input_complete_ = false;
  ProcessResult result_;
};

// Runs a program with no input. Throws std::system_error if it cannot be started.
ProcessResult run(const Process& process);

}  // namespace cocogen::pipeline
