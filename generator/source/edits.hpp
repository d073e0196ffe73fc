#pragma once

#include <memory>
#include <vector>

#include "source/outline.hpp"
#include "text/printed.hpp"

namespace cocogen::source {

// `text` takes the place of `extent`, which is empty for an insertion.
struct Edit {
  Extent extent;
  Printed text = {};
};

// A part of a file, which is its own origin.
Printed copy_of(const std::shared_ptr<const SourceFile>& file, Extent extent);

// The file with the edits made. They do not overlap, and insertions at one place keep their order.
Printed edited(const std::shared_ptr<const SourceFile>& file, std::vector<Edit> edits);

}  // namespace cocogen::source
