#pragma once

#include <memory>

#include "spec/errors.hpp"
#include "spec/node.hpp"

namespace cocogen::spec {

// Reads the file's one document, which may be JSON. An empty file gives a blank scalar.
NodePtr read_yaml(const std::shared_ptr<const SourceFile>& file, Errors& errors);

}  // namespace cocogen::spec
