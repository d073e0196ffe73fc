#pragma once

#include <string>

#include "pipeline/output.hpp"
#include "spec/spec.hpp"
#include "text/printed.hpp"

namespace cocogen::pipeline {

// The Rocq file for one spec. A run's modules are in the order of its specs.
struct GeneratedModule {
  const spec::Spec* source = nullptr;
  Printed printed;

  [[nodiscard]] const std::string& name() const { return source->module.value; }
  [[nodiscard]] std::string file_name() const { return name() + ".v"; }

  // A theory is the user's own file, which is compiled where it is and never written.
  [[nodiscard]] bool is_theory() const { return !source->library.empty(); }
  [[nodiscard]] const std::string& shown_name() const {
    return is_theory() ? source->library : name();
  }
  [[nodiscard]] std::filesystem::path path(const std::filesystem::path& output) const {
    return is_theory() ? source->path : output / file_name();
  }
};

// Not for a theory.
OutputFile file_of(const GeneratedModule& module, const std::filesystem::path& output);

}  // namespace cocogen::pipeline
