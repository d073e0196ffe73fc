#pragma once

#include <cstddef>
#include <initializer_list>
#include <memory>
#include <string>
#include <vector>

#include "diagnostics/source.hpp"
#include "text/printed.hpp"

namespace cocogen {

// A tree of Rocq text, printed last. It is immutable and cheap to copy and to share.
class Code {
 public:
  Code() = default;
  Code(std::string text);                   // NOLINT(google-explicit-constructor)
  Code(const char* text);                   // NOLINT(google-explicit-constructor)
  Code(std::initializer_list<Code> parts);  // Concatenates.
  explicit Code(std::vector<Code> parts);

  // Rocq's errors inside the result are reported at `span`.
  [[nodiscard]] Code at(const Span& span) const;
  // Lines that start inside the result are indented by two more columns.
  [[nodiscard]] Code indented() const;
  // Never indented: for users' sentences and strings, whose lines must stay as they are.
  static Code verbatim(const Located& text);

  [[nodiscard]] bool empty() const { return node_ == nullptr; }
  [[nodiscard]] Printed print() const;
  [[nodiscard]] std::string str() const { return print().text; }

 private:
  struct Node;
  explicit Code(Node node);
  void print_to(Printed& out, std::size_t indent) const;

  std::shared_ptr<const Node> node_;
};

// Skips empty parts.
Code join(const std::vector<Code>& parts, const Code& separator);
Code words(const std::vector<Code>& parts);
Code lines(const std::vector<Code>& parts);
Code parens(const Code& inner);
// `(head arguments...)`, or `head` alone. The arguments must be atomic.
Code call(const Code& head, const std::vector<Code>& arguments);

}  // namespace cocogen
