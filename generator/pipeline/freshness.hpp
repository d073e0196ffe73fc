#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "pipeline/generated.hpp"
#include "pipeline/prover.hpp"

namespace cocogen::pipeline {

// Knows which modules Rocq has verified with nothing changed since. A hidden file beside each `.vo`
// holds a digest of the text, the command, and the compiled files that the text may load.
class Freshness {
 public:
  Freshness(const std::vector<GeneratedModule>& modules, std::filesystem::path folder,
            const Prover& prover);

  [[nodiscard]] bool up_to_date(const GeneratedModule& module) const;
  void record(const GeneratedModule& module) const;
  // Also removes the `.vo`, so that nothing loads an old version of a module that fails.
  void forget(const GeneratedModule& module) const;

 private:
  [[nodiscard]] std::string digest(const GeneratedModule& module) const;
  [[nodiscard]] std::filesystem::path compiled(const GeneratedModule& module) const;
  [[nodiscard]] std::filesystem::path stamp(const GeneratedModule& module) const;

  const std::vector<GeneratedModule>& modules_;
  std::filesystem::path folder_;
  std::string command_;
  // For a name, the states of the compiled files of that name that this run does not write.
  std::map<std::string, std::string, std::less<>> libraries_;
};

}  // namespace cocogen::pipeline
