#include "text/code.hpp"

#include <algorithm>
#include <utility>

namespace cocogen {

struct Code::Node {
  std::string text = {};
  std::vector<Code> parts = {};
  Span span = {};
  std::size_t indent = 0;
  bool verbatim = false;
};

Code::Code(Node node) : node_(std::make_shared<const Node>(std::move(node))) {}

Code::Code(std::string text) {
  if (!text.empty()) *this = Code(Node{.text = std::move(text)});
}

Code::Code(const char* text) : Code(std::string(text)) {}

Code::Code(std::initializer_list<Code> parts) : Code(std::vector<Code>(parts)) {}

Code::Code(std::vector<Code> parts) {
  std::erase_if(parts, [](const Code& part) { return part.empty(); });
  if (parts.size() == 1) {
    node_ = parts.front().node_;
  } else if (!parts.empty()) {
    node_ = std::make_shared<const Node>(Node{.parts = std::move(parts)});
  }
}

Code Code::at(const Span& span) const {
  if (empty() || !span.file) return *this;
  return Code(Node{.parts = {*this}, .span = span});
}

Code Code::indented() const {
  return empty() ? *this : Code(Node{.parts = {*this}, .indent = 2});
}

Code Code::verbatim(const Located& text) {
  // A piece for each word, so that an error is reported at its word.
  const std::string& value = text.value;
  const char* const blanks = " \n\t";
  std::vector<Code> pieces;
  for (std::size_t begin = 0; begin < value.size();) {
    const std::size_t word_end = std::min(value.find_first_of(blanks, begin), value.size());
    const std::size_t end = std::min(value.find_first_not_of(blanks, word_end), value.size());
    const Code word(Node{.text = value.substr(begin, word_end - begin), .verbatim = true});
    pieces.push_back(word.at(text.slice(begin, word_end)));
    pieces.push_back(Code(Node{.text = value.substr(word_end, end - word_end), .verbatim = true}));
    begin = end;
  }
  return Code(std::move(pieces));
}

Printed Code::print() const {
  Printed out;
  print_to(out, 0);
  return out;
}

void Code::print_to(Printed& out, std::size_t indent) const {
  if (empty()) return;
  const std::size_t begin = out.text.size();
  for (const char letter : node_->text) {
    const bool starts_line = !out.text.empty() && out.text.back() == '\n';
    if (starts_line && letter != '\n' && !node_->verbatim) out.text.append(indent, ' ');
    out.text.push_back(letter);
  }
  for (const Code& part : node_->parts) part.print_to(out, indent + node_->indent);
  if (node_->span.file) out.origins.push_back({begin, out.text.size(), node_->span});
}

Code join(const std::vector<Code>& parts, const Code& separator) {
  std::vector<Code> joined;
  for (const Code& part : parts) {
    if (part.empty()) continue;
    if (!joined.empty()) joined.push_back(separator);
    joined.push_back(part);
  }
  return Code(std::move(joined));
}

Code words(const std::vector<Code>& parts) {
  static const Code kSpace(" ");
  return join(parts, kSpace);
}

Code lines(const std::vector<Code>& parts) {
  static const Code kNewline("\n");
  return join(parts, kNewline);
}

Code parens(const Code& inner) {
  static const Code kOpen("(");
  static const Code kClose(")");
  return {kOpen, inner, kClose};
}

Code call(const Code& head, const std::vector<Code>& arguments) {
  const Code rest = words(arguments);
  return rest.empty() ? head : parens(words({head, rest}));
}

}  // namespace cocogen
