#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "diagnostics/source.hpp"
#include "spec/errors.hpp"

namespace cocogen::spec {

inline constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";

// Abandons a file that is too large.
void check_size(const std::string& path, std::string_view bytes, Errors& errors);

// Turns a file as it was saved into UTF-8 with LF line ends, no byte-order mark and no control
// character. The encoding comes from the first bytes or from an XML declaration.
std::shared_ptr<const SourceFile> decode(const std::string& path, std::string_view bytes,
                                         Errors& errors);

}  // namespace cocogen::spec
