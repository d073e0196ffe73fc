#pragma once

#include <string>

#include "diagnostics/diagnostic.hpp"

namespace cocogen {

// `file:line:column`, or `cocogen` for a span with no file.
std::string place(const Span& span);

// The message for a person: its heading, the marked source line, the notes and the help. It ends
// with a line end.
std::string render(const Diagnostic& diagnostic, bool colour = false);

// All messages, in the order of their report.
std::string render(const Diagnostics& diagnostics, bool colour = false);

}  // namespace cocogen
