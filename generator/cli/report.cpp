#include "cli/report.hpp"

#include <unistd.h>

#include <cstdlib>
#include <iostream>
#include <nlohmann/json.hpp>

#include "diagnostics/json.hpp"
#include "diagnostics/render.hpp"

namespace cocogen::cli {
namespace {

std::string_view variable(const char* name) {
  const char* const value = std::getenv(name);
  return value == nullptr ? "" : value;
}

bool wants_colour() {
  return isatty(STDERR_FILENO) != 0 && variable("NO_COLOR").empty() && variable("TERM") != "dumb";
}

std::string json_text(const Report& report) {
  using nlohmann::json;
  json all = {{"exit", static_cast<int>(report.diagnostics.outcome())},
              {"diagnostics", to_json(report.diagnostics)},
              {"verdicts", json::array()},
              {"modules", json::array()},
              {"output", report.output}};
  for (const auto& [module, name, accepted, rule, conditions] : report.verdicts) {
    all["verdicts"].push_back({{"module", module},
                               {"name", name},
                               {"accepted", accepted},
                               {"rule", rule},
                               {"conditions", to_json(conditions)}});
  }
  for (const auto& [name, file, status] : report.modules) {
    all["modules"].push_back({{"name", name}, {"file", file}, {"status", status}});
  }
  // A path need not be UTF-8.
  return all.dump(2, ' ', false, json::error_handler_t::replace) + "\n";
}

}  // namespace

int print(const Report& report, bool json) {
  std::cout << (json ? json_text(report) : report.output) << std::flush;
  if (!json) std::cerr << render(report.diagnostics, wants_colour());
  if (!std::cout) {
    std::cerr << "cocogen: error: cannot write to standard output\n";
    return static_cast<int>(Outcome::BadInput);
  }
  return static_cast<int>(report.diagnostics.outcome());
}

}  // namespace cocogen::cli
