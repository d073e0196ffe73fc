#pragma once

#include <functional>
#include <list>
#include <mutex>

// What happens on SIGINT, SIGTERM, SIGHUP and SIGQUIT: the registered clean-ups run, newest first,
// and then the signal ends the program as it would have.
namespace cocogen::pipeline {

// Call it before any other thread starts. A signal that is ignored, as under `nohup`, stays so.
void handle_interruptions();

// A clean-up that is registered for as long as this object lives. It runs on another thread.
class OnInterruption {
 public:
  explicit OnInterruption(std::function<void()> clean_up);
  ~OnInterruption();
  OnInterruption(const OnInterruption&) = delete;
  OnInterruption& operator=(const OnInterruption&) = delete;

 private:
  std::list<std::function<void()>>::iterator entry_;
};

// An interruption waits for as long as the result is held.
[[nodiscard]] std::unique_lock<std::recursive_mutex> put_off_interruptions();

}  // namespace cocogen::pipeline
