#include "cli/large_stack.hpp"

#include <pthread.h>

#include <cstddef>

namespace cocogen::cli {
namespace {

// Only the pages that are touched take memory.
constexpr std::size_t kLargestStack = std::size_t{256} << 20;
constexpr std::size_t kUsualStack = std::size_t{8} << 20;

bool start(pthread_t& thread, std::size_t stack, std::function<void()>& task) {
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, stack);
  const auto call = [](void* argument) -> void* {
    (*static_cast<std::function<void()>*>(argument))();
    return nullptr;
  };
  const bool started = pthread_create(&thread, &attributes, call, &task) == 0;
  pthread_attr_destroy(&attributes);
  return started;
}

}  // namespace

void on_large_stack(std::function<void()> task) {
  pthread_t thread{};
  // A limit on the address space may not allow the full size.
  for (std::size_t stack = kLargestStack; stack > kUsualStack; stack /= 4) {
    if (!start(thread, stack, task)) continue;
    pthread_join(thread, nullptr);
    return;
  }
  task();
}

}  // namespace cocogen::cli
