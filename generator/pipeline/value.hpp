#pragma once

#include <string>
#include <string_view>

// What Rocq prints for `Eval`.
namespace cocogen::pipeline {

// Without the warnings before it and the type after it.
std::string value_in(const std::string& answer);

// Whether reduction stopped at a `match` or a `fix`, other than in a function that waits for its
// argument. An axiom or an opaque proof does that.
bool is_stuck(std::string_view value);

}  // namespace cocogen::pipeline
