#pragma once

#include <string>
#include <string_view>
#include <vector>

// The goals that `print` in `coq-lib/Tactics/Obligations.v` writes.
namespace cocogen::pipeline {

struct Goal {
  struct Assumption {
    std::string name;
    std::string type;
    std::string value = {};  // Of a local definition.
    bool is_fact = false;

    bool operator==(const Assumption&) const = default;
  };

  bool is_open = true;  // Otherwise it was handed to a `proof`, which may have closed it.
  // Such as `fib'at12`, a name that the module's text has at the call. Empty if a `proof` lost it.
  std::string call;
  std::string kind;  // `demand`, `measure` or `hypothesis`.
  std::vector<Assumption> assumptions;
  std::string conclusion;
  std::size_t sentence = 0;  // Where the sentence that printed it starts.

  // The definition whose goal it is. Empty if `call` is.
  [[nodiscard]] std::string definition() const { return call.substr(0, call.rfind("'at")); }
};

// Each goal once, without the assumptions that only the certificate uses. `out` is from a run
// with `-time`.
std::vector<Goal> read_goals(std::string_view out);

// As an editor shows it, indented.
std::string to_string(const Goal& goal);

}  // namespace cocogen::pipeline
