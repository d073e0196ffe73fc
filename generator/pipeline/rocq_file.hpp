#pragma once

#include "spec/spec.hpp"
#include "text/printed.hpp"

namespace cocogen::pipeline {

// The text to compile for an input that is a Rocq file.
Printed rewritten(const spec::Spec& input);

}  // namespace cocogen::pipeline
