#pragma once

#include <functional>
#include <map>
#include <string>

#include "text/printed.hpp"

namespace cocogen::rewriting {

using Renaming = std::map<std::string, std::string, std::less<>>;

// Changes these names in generated text, but not in the parts of it that the user wrote.
Printed renamed(const Printed& printed, const Renaming& renaming);

}  // namespace cocogen::rewriting
