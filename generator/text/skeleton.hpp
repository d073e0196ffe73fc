#pragma once

#include <functional>
#include <map>
#include <string>
#include <string_view>

#include "text/printed.hpp"

namespace cocogen {

using SkeletonFields = std::map<std::string, Printed, std::less<>>;

// Fills each `@name@` of a file's skeleton. A field that ends in a line break stands alone on its
// line. A line that is left empty is dropped, and so is a paragraph.
Printed fill_skeleton(std::string_view skeleton, const SkeletonFields& fields);

}  // namespace cocogen
