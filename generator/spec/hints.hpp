#pragma once

#include <memory>

#include "spec/errors.hpp"
#include "spec/rocq_file.hpp"

namespace cocogen::spec {

// Reads the comments `(*cocogen KEYS *)` before and inside a statement into it. One before it is
// for all that it defines, unless its `name` picks one. One inside it is for the next name.
void read_hints(Statement& statement, const std::shared_ptr<const SourceFile>& file,
                Errors& errors);

}  // namespace cocogen::spec
