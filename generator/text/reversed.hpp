#pragma once

namespace cocogen {

// A container from its last element to its first. It stands for `std::views::reverse`, which
// Clang 14, and so Debian 12's clang-tidy and libFuzzer, cannot compile.
template <typename Container>
class Reversed {
 public:
  explicit Reversed(Container& container) : container_(&container) {}

  [[nodiscard]] auto begin() const { return container_->rbegin(); }
  [[nodiscard]] auto end() const { return container_->rend(); }

 private:
  Container* container_;
};

}  // namespace cocogen
