#pragma once

#include <nlohmann/json_fwd.hpp>

#include "diagnostics/diagnostic.hpp"

namespace cocogen {

// `{id, severity, message, help, location, notes: [{message, location}]}`. A location is null or
// `{file, line, column, end_line, end_column}`, with the end just past the span.
nlohmann::json to_json(const Diagnostic& diagnostic);

// `[{message, location}]`
nlohmann::json to_json(const std::vector<Note>& notes);

// An array of diagnostics.
nlohmann::json to_json(const Diagnostics& diagnostics);

}  // namespace cocogen
