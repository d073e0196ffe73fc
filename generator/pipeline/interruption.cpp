#include "pipeline/interruption.hpp"

#include <csignal>
#include <cstdlib>
#include <system_error>
#include <thread>

namespace cocogen::pipeline {
namespace {

struct Registry {
  std::recursive_mutex mutex;
  std::list<std::function<void()>> clean_ups;  // Newest first.
};

// Never destroyed, since a signal can come while the program exits.
Registry& registry() {
  static auto* const only = new Registry;
  return *only;
}

void await_interruption(sigset_t signals) {
  int signal = 0;
  if (sigwait(&signals, &signal) != 0) return;
  // The lock is kept, so other threads stop before they start a process or make a folder.
  registry().mutex.lock();
  for (const auto& clean_up : registry().clean_ups) clean_up();
  pthread_sigmask(SIG_UNBLOCK, &signals, nullptr);
  std::raise(signal);
  std::_Exit(128 + signal);  // A container's first process survives its own signals.
}

}  // namespace

void handle_interruptions() {
  sigset_t signals;
  sigemptyset(&signals);
  for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGQUIT}) {
    struct sigaction action {};
    sigaction(signal, nullptr, &action);
    if (action.sa_handler != SIG_IGN) sigaddset(&signals, signal);
  }
  pthread_sigmask(SIG_BLOCK, &signals, nullptr);
  try {
    std::thread(await_interruption, signals).detach();
  } catch (const std::system_error&) {
    pthread_sigmask(SIG_UNBLOCK, &signals, nullptr);  // With no thread, signals act at once.
  }
}

OnInterruption::OnInterruption(std::function<void()> clean_up) {
  const auto held = put_off_interruptions();
  entry_ = registry().clean_ups.insert(registry().clean_ups.begin(), std::move(clean_up));
}

OnInterruption::~OnInterruption() {
  const auto held = put_off_interruptions();
  registry().clean_ups.erase(entry_);
}

std::unique_lock<std::recursive_mutex> put_off_interruptions() {
  return std::unique_lock(registry().mutex);
}

}  // namespace cocogen::pipeline
