#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "spec/errors.hpp"
#include "spec/node.hpp"

// Reads the values of keys. In each function, `key` is the key that the value belongs to.
namespace cocogen::spec {

enum class Content : std::uint8_t { Prose, Sentences, Path, Term, Name, ModuleName, QualifiedName };

// The trimmed text. Nothing after an error, and for blank prose or sentences.
std::optional<Located> read_text(const Node& node, std::string_view key, Content content,
                                 Errors& errors);

// Checks that a text is one name, and says whether it is.
bool check_name(const Located& name, Content content, Errors& errors);

bool read_flag(const Located& text, Errors& errors);

// A blank value or `null` is the empty list. `example` shows a list of this kind.
std::vector<NodePtr> read_list(const Node& node, std::string_view key, std::string_view example,
                               Errors& errors);

// Reports a node that is not `expected`, or the cause of that if it is a familiar one.
void report_shape(const Node& node, std::string_view subject, std::string_view expected,
                  std::string_view help, Errors& errors);

}  // namespace cocogen::spec
