#include "pipeline/process_group.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <fstream>
#include <system_error>

namespace cocogen::pipeline {
namespace fs = std::filesystem;
namespace {

void redirect(posix_spawn_file_actions_t& actions, int from, int to) {
  if (from < 0) {
    posix_spawn_file_actions_addopen(&actions, to, "/dev/null", O_RDWR, 0);
  } else {
    posix_spawn_file_actions_adddup2(&actions, from, to);
  }
}

// With a `group` of 0, the process leads a new one.
pid_t spawn(std::vector<std::string> words, const fs::path& folder, Streams streams, pid_t group) {
  std::vector<char*> arguments;
  arguments.reserve(words.size() + 1);
  for (std::string& word : words) arguments.push_back(word.data());
  arguments.push_back(nullptr);

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  redirect(actions, streams.in, STDIN_FILENO);
  redirect(actions, streams.out, STDOUT_FILENO);
  redirect(actions, streams.err, STDERR_FILENO);
  posix_spawn_file_actions_addchdir_np(&actions, folder.c_str());

  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  sigset_t none;
  sigemptyset(&none);
  posix_spawnattr_setsigmask(&attributes, &none);
  posix_spawnattr_setpgroup(&attributes, group);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETPGROUP);

  pid_t child = 0;
  const int error =
      posix_spawn(&child, arguments[0], &actions, &attributes, arguments.data(), environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) {
    throw std::system_error(error, std::generic_category(), "cannot run `" + words[0] + "`");
  }
  return child;
}

// Reaches those that have left the group, as `timeout` in a wrapper script does.
void kill_with_descendants(pid_t process) {
  kill(process, SIGSTOP);
  const std::string number = std::to_string(process);
  std::ifstream children("/proc/" + number + "/task/" + number + "/children");
  for (pid_t child = 0; children >> child;) kill_with_descendants(child);
  kill(process, SIGKILL);
}

std::optional<int> reap(pid_t process, int options) {
  int status = 0;
  const pid_t reaped = waitpid(process, &status, options);
  if (reaped == 0) return std::nullopt;
  if (reaped < 0) return 255;  // An end that we cannot read is no success.
  return WIFSIGNALED(status) ? 128 + WTERMSIG(status) : WEXITSTATUS(status);
}

}  // namespace

ProcessGroup::ProcessGroup(const std::vector<std::string>& command, const fs::path& folder,
                           Streams streams) {
  const auto held = put_off_interruptions();
  keeper_ = spawn({"/bin/sh", "-c", "read _; kill -KILL 0"}, "/", {.in = lifeline_.reader()}, 0);
  lifeline_.close_reader();
  try {
    program_ = spawn(command, folder, streams, keeper_);
  } catch (const std::system_error&) {
    end();
    throw;
  }
}

ProcessGroup::~ProcessGroup() {
  end();
}

std::optional<int> ProcessGroup::status() {
  const auto held = put_off_interruptions();
  if (!status_) status_ = reap(program_, WNOHANG);
  return status_;
}

void ProcessGroup::end() {
  const auto held = put_off_interruptions();
  if (keeper_ == 0) return;
  const bool running = program_ != 0 && !status_;
  if (running) kill_with_descendants(program_);
  kill(-keeper_, SIGKILL);
  if (running) status_ = reap(program_, 0);
  reap(keeper_, 0);
  keeper_ = 0;
}

}  // namespace cocogen::pipeline
