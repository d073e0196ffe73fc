#pragma once

#include <string_view>

namespace cocogen {

// The text of `templates/<name>`, embedded at build time. The name includes its extension.
// Throws std::logic_error if there is no such file.
std::string_view template_text(std::string_view name);

}  // namespace cocogen
