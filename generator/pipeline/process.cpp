#include "pipeline/process.hpp"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <sstream>
#include <system_error>

namespace cocogen::pipeline {
namespace fs = std::filesystem;
namespace {

// Beyond this, the older half of an output is dropped: a looping tactic can print without end.
constexpr std::size_t kOutputLimit = std::size_t{64} << 20;

class Pipe {
 public:
  Pipe() {
    if (pipe2(ends_.data(), O_CLOEXEC) != 0) {
      throw std::system_error(errno, std::generic_category(), "cannot make a pipe");
    }
  }
  ~Pipe() {
    close_end(ends_[0]);
    close_end(ends_[1]);
  }
  Pipe(const Pipe&) = delete;
  Pipe& operator=(const Pipe&) = delete;

  [[nodiscard]] int reader() const { return ends_[0]; }
  [[nodiscard]] int writer() const { return ends_[1]; }
  [[nodiscard]] bool open() const { return ends_[0] >= 0; }
  void close_writer() { close_end(ends_[1]); }

  void read_into(std::string& text) {
    std::array<char, 65536> buffer{};
    const ssize_t count = read(reader(), buffer.data(), buffer.size());
    if (count > 0) {
      text.append(buffer.data(), static_cast<std::size_t>(count));
      if (text.size() > kOutputLimit) text.erase(0, kOutputLimit / 2);
    } else if (count == 0 || errno != EINTR) {
      close_end(ends_[0]);
    }
  }

 private:
  static void close_end(int& end) {
    if (end >= 0) close(end);
    end = -1;
  }

  std::array<int, 2> ends_{-1, -1};
};

pid_t spawn(const Process& process, const Pipe& out, const Pipe& err) {
  std::vector<std::string> words = process.command;
  std::vector<char*> arguments;
  arguments.reserve(words.size() + 1);
  for (std::string& word : words) arguments.push_back(word.data());
  arguments.push_back(nullptr);

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  posix_spawn_file_actions_adddup2(&actions, out.writer(), STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, err.writer(), STDERR_FILENO);
  posix_spawn_file_actions_addchdir_np(&actions, process.folder.c_str());
  pid_t child = 0;
  const int error = posix_spawn(&child, arguments[0], &actions, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) {
    throw std::system_error(error, std::generic_category(), "cannot run `" + words[0] + "`");
  }
  return child;
}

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

ProcessResult run(const Process& process) {
  Pipe out;
  Pipe err;
  const auto start = std::chrono::steady_clock::now();
  const pid_t child = spawn(process, out, err);
  out.close_writer();
  err.close_writer();

  ProcessResult result;
  int status = 0;
  while (out.open() || err.open() || waitpid(child, &status, WNOHANG) == 0) {
    const Seconds elapsed = std::chrono::steady_clock::now() - start;
    if (process.time_limit > Seconds{0} && elapsed > process.time_limit) {
      kill(child, SIGKILL);
      waitpid(child, &status, 0);
      result.timed_out = true;
      break;
    }
    if (process.watch) process.watch(result, elapsed);
    std::array<pollfd, 2> ready{{{out.reader(), POLLIN, 0}, {err.reader(), POLLIN, 0}}};
    const int milliseconds = out.open() || err.open() ? 100 : 1;
    if (poll(ready.data(), ready.size(), milliseconds) <= 0) continue;
    if (ready[0].revents != 0) out.read_into(result.out);
    if (ready[1].revents != 0) err.read_into(result.err);
  }
  result.status = WIFSIGNALED(status) ? 128 + WTERMSIG(status) : WEXITSTATUS(status);
  return result;
}

}  // namespace cocogen::pipeline
