#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace cocogen {

// The candidate that `name` is most likely a misspelling of, if any is close. The first wins a tie.
std::optional<std::string> nearest(std::string_view name,
                                   const std::vector<std::string>& candidates);

// "did you mean `x`?", or `otherwise` if no candidate is close.
std::string did_you_mean(std::string_view name, const std::vector<std::string>& candidates,
                         std::string_view otherwise = "");

}  // namespace cocogen
