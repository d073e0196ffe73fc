#pragma once

#include <sys/types.h>

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "pipeline/channel.hpp"
#include "pipeline/interruption.hpp"

namespace cocogen::pipeline {

// A program's standard input, output and error. A negative one is /dev/null.
struct Streams {
  int in = -1;
  int out = -1;
  int err = -1;
};

// A program with all that it starts, as a wrapper script starts Rocq. None of them outlives this
// object, nor cocogen, however that ends.
class ProcessGroup {
 public:
  // Throws std::system_error if the program cannot be started.
  ProcessGroup(const std::vector<std::string>& command, const std::filesystem::path& folder,
               Streams streams);
  ~ProcessGroup();
  ProcessGroup(const ProcessGroup&) = delete;
  ProcessGroup& operator=(const ProcessGroup&) = delete;

  // Once the program has ended: its exit code, or 128 plus the signal that ended it.
  std::optional<int> status();
  void end();

 private:
  Channel lifeline_;
  pid_t keeper_ = 0;  // Leads the group, and kills it when the lifeline closes.
  pid_t program_ = 0;
  std::optional<int> status_;
  OnInterruption on_interruption_{[this] { end(); }};
};

}  // namespace cocogen::pipeline
