#pragma once

#include <memory>

#include "spec/errors.hpp"
#include "spec/node.hpp"

namespace cocogen::spec {

// Reads `<spec>` into the tree that the same spec would have in YAML.
NodePtr read_xml(const std::shared_ptr<const SourceFile>& file, Errors& errors);

}  // namespace cocogen::spec
