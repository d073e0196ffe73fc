#pragma once

#include <string>

#include "diagnostics/diagnostic.hpp"

namespace cocogen::pipeline {

// Has Graphviz draw a graph. Empty after an error.
std::string svg_of(const std::string& dot, Diagnostics& diagnostics);

}  // namespace cocogen::pipeline
