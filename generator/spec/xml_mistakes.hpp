#pragma once

#include <string_view>

#include "diagnostics/diagnostic.hpp"

namespace cocogen::spec {

// Names the usual causes of a syntax error that pugixml met at `place`.
Diagnostic explain_xml_error(const Span& place, std::string_view description);

Diagnostic xml_syntax_error(const Span& place, std::string_view text, std::string_view help);

}  // namespace cocogen::spec
