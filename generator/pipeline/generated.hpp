#pragma once

#include <string>

#include "spec/spec.hpp"
#include "text/code.hpp"

namespace cocogen::pipeline {

// The Rocq file for one spec. A run's modules are in the order of its specs.
struct GeneratedModule {
  const spec::Spec* source = nullptr;
  Printed printed;

  [[nodiscard]] const std::string& name() const { return source->module.value; }
  [[nodiscard]] std::string file_name() const { return name() + ".v"; }
};

}  // namespace cocogen::pipeline
