#include "spec/xml.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <optional>
#include <pugixml.hpp>
#include <string>
#include <utility>

#include "diagnostics/utf8.hpp"
#include "spec/keys.hpp"
#include "spec/limits.hpp"
#include "spec/located.hpp"
#include "spec/lookalikes.hpp"
#include "spec/record.hpp"
#include "spec/values.hpp"
#include "spec/xml_entities.hpp"
#include "spec/xml_mistakes.hpp"

namespace cocogen::spec {
namespace {

constexpr DiagnosticKind kWrongRoot{"wrong-root", Outcome::BadInput};
constexpr DiagnosticKind kStrayText{"stray-text", Outcome::BadInput};
constexpr DiagnosticKind kMarkupInText{"markup-in-text", Outcome::BadInput};

// With no conversion on, pugixml's strings are parts of the buffer, which gives their places.
constexpr unsigned kOptions =
    pugi::parse_cdata | pugi::parse_ws_pcdata | pugi::parse_doctype | pugi::parse_fragment;

// Namespace declarations, and the attributes by which editors find the schema.
bool is_for_editors(std::string_view attribute) {
  return attribute == "xmlns" || attribute.starts_with("xmlns:") || attribute.starts_with("xml:") ||
         attribute.ends_with(":noNamespaceSchemaLocation") ||
         attribute.ends_with(":schemaLocation");
}

bool is_text(const pugi::xml_node& node) {
  return node.type() == pugi::node_pcdata || node.type() == pugi::node_cdata;
}

class TreeBuilder {
 public:
  TreeBuilder(const std::shared_ptr<const SourceFile>& file, Errors& errors)
      : file_(file), buffer_(file->text + "\n"), errors_(&errors), entities_(errors) {}

  NodePtr document() {
    pugi::xml_document document;
    const pugi::xml_parse_result parsed =
        document.load_buffer_inplace(buffer_.data(), buffer_.size(), kOptions, pugi::encoding_utf8);
    if (!parsed) {
      const std::size_t at = std::min(static_cast<std::size_t>(parsed.offset), file_->text.size());
      errors_->abandon(explain_xml_error({file_, at, at}, parsed.description()));
    }
    NodePtr root;
    for (const pugi::xml_node& child : document.children()) {
      if (child.type() == pugi::node_doctype) entities_.declare(span(child.value()));
      if (is_text(child)) refuse_text(child, "outside `<spec>`");
      if (child.type() != pugi::node_element) continue;
      if (root || std::string_view(child.name()) != "spec") {
        errors_->abandon({kWrongRoot, span(child.name()),
                          "the file must hold one `<spec>` element, and nothing beside it",
                          "put everything between `<spec module=\"...\">` and `</spec>`"});
      }
      root = record(child, Record::Spec);
    }
    return root ? root : scalar({"", {file_, 0, 0}, {}});
  }

 private:
  [[nodiscard]] Span span(std::string_view part) const {
    const std::size_t size = file_->text.size();
    const auto begin = static_cast<std::size_t>(part.data() - buffer_.data());
    return {file_, std::min(begin, size), std::min(begin + part.size(), size)};
  }

  std::shared_ptr<Node> make(Node::Kind kind, Located text) {
    if (++values_ > limits::kValues) errors_->too_many_values(text.span);
    return std::make_shared<Node>(Node{kind, std::move(text)});
  }

  NodePtr scalar(Located text) { return make(Node::Kind::Scalar, std::move(text)); }

  NodePtr key(std::string_view name, const Span& place) {
    return scalar({std::string(name), place, std::vector(name.size() + 1, place.begin)});
  }

  NodePtr one_pair(NodePtr name, NodePtr value) {
    const auto map = make(Node::Kind::Map, {"", name->span(), {}});
    map->pairs.push_back({std::move(name), std::move(value)});
    return map;
  }

  // Says whether there was anything but white space to refuse.
  bool refuse_text(const pugi::xml_node& text, std::string_view where) {
    if (*text.value() == '\0') return false;
    const Located stray = trim(verbatim(span(text.value())));
    if (stray.value.empty()) return false;
    const Located first = substring(stray, 0, utf8::at(stray.value, 0).size);
    errors_->report(find_lookalike(first).value_or(
        Diagnostic{kStrayText, stray.span, fmt::format("text has no meaning {}", where),
                   "put it in an element such as `<body>` or `<doc>`, or in a comment"}));
    return true;
  }

  Located value_of(const pugi::xml_attribute& attribute) {
    LocatedBuilder builder(span(attribute.name()));
    if (*attribute.value() != '\0') entities_.expand(span(attribute.value()), true, builder);
    return builder.finish();
  }

  Located text_of(const pugi::xml_node& element) {
    LocatedBuilder builder(span(element.name()));
    for (const pugi::xml_node& child : element.children()) {
      if (!is_text(child)) {
        const bool named = child.type() == pugi::node_element;
        errors_->report({kMarkupInText, span(named ? child.name() : element.name()),
                         fmt::format("`<{}>` holds only text", element.name()),
                         "write `<` as `&lt;`, or put the text between `<![CDATA[` and `]]>`"});
      } else if (*child.value() != '\0') {
        const Span place = span(child.value());
        if (child.type() == pugi::node_cdata) {
          builder.append(child.value(), place.begin, place.end);
        } else {
          entities_.expand(place, false, builder);
        }
      }
    }
    return dedent(builder.finish());
  }

  // The element's attributes, which must be among `known`.
  std::map<std::string, Located> attributes(const pugi::xml_node& element,
                                            const std::vector<std::string>& known) {
    std::map<std::string, Located> found;
    for (const pugi::xml_attribute& attribute : element.attributes()) {
      const Located name = verbatim(span(attribute.name()));
      if (is_for_editors(name.value)) continue;
      if (std::ranges::find(known, name.value) == known.end()) {
        errors_->report(unknown_key(name, "attribute", owner(element), known));
      } else if (const auto [first, fresh] = found.emplace(name.value, value_of(attribute));
                 !fresh) {
        errors_->report(repeated_key(name, first->second.span));
      }
    }
    return found;
  }

  static std::string owner(const pugi::xml_node& element) {
    return fmt::format("`<{}>`", element.name());
  }

  NodePtr text_element(const pugi::xml_node& element) {
    attributes(element, {});
    return scalar(text_of(element));
  }

  // `<arg name="x" type="nat"/>`, `<demand arg="x">level</demand>` or `<param>A</param>`.
  NodePtr binder(const pugi::xml_node& element) {
    auto given = attributes(element, {"name", "arg", "type", "value", "implicit"});
    std::optional<Located> name = either(given, "name", "arg");
    std::optional<Located> value = either(given, "type", "value");
    if (Located text = trim(text_of(element)); !text.value.empty()) {
      if (name && value) {
        errors_->report({kStrayText, text.span, "this entry has its value in an attribute already",
                         "keep only one of the two"});
      }
      (name ? value : name) = std::move(text);
    }
    Located written = name.value_or(Located{"", span(element.name()), {}});
    if (const auto implicit = given.find("implicit");
        implicit != given.end() && read_flag(trim(implicit->second), *errors_)) {
      LocatedBuilder builder(written.span);
      builder.append("implicit ", written.span.begin, written.span.begin);
      builder.append(written.value, written.span.begin, written.span.end);
      written = builder.finish();
    }
    return value ? one_pair(scalar(written), scalar(*value)) : scalar(written);
  }

  std::optional<Located> either(const std::map<std::string, Located>& given, const std::string& one,
                                const std::string& other) {
    const auto first = given.find(one);
    const auto second = given.find(other);
    if (second == given.end()) {
      return first == given.end() ? std::nullopt : std::optional(first->second);
    }
    if (first != given.end()) {
      errors_->report(repeated_key({one, second->second.span, {}}, first->second.span));
    }
    return second->second;
  }

  NodePtr entry(const pugi::xml_node& element, const Key& list) {
    if (list.shape == Shape::Scalars) return text_element(element);
    if (list.shape == Shape::Binders) return binder(element);
    NodePtr map = record(element, list.record);
    if (list.record != Record::Constructor) return map;
    const pugi::xml_attribute name = element.attribute("name");
    return one_pair(scalar(name.empty() ? Located{"", map->span(), {}} : value_of(name)), map);
  }

  // A scalar may be an attribute or an element; a list is its repeated elements.
  NodePtr record(const pugi::xml_node& element, Record kind) {
    const auto map = make(Node::Kind::Map, {"", span(element.name()), {}});
    std::vector<std::string> scalars;
    std::vector<std::string> elements;
    for (const Key& known : keys_of(kind)) {
      elements.emplace_back(known.xml());
      if (known.shape == Shape::Scalar) scalars.emplace_back(known.xml());
    }
    if (kind == Record::Constructor) scalars.emplace_back("name");
    const std::size_t errors_before = errors_->count();
    for (auto& [name, value] : attributes(element, scalars)) {
      if (kind == Record::Constructor && name == "name") continue;
      const Span place = span(element.attribute(name.c_str()).name());
      map->pairs.push_back({key(name, place), scalar(std::move(value))});
    }
    map->incomplete = errors_->count() > errors_before;
    std::map<std::string_view, std::shared_ptr<Node>> lists;
    for (const pugi::xml_node& child : element.children()) {
      if (is_text(child) && refuse_text(child, "directly inside " + owner(element))) {
        map->incomplete = true;
      }
      if (child.type() != pugi::node_element) continue;
      const Located name = verbatim(span(child.name()));
      const std::span<const Key> keys = keys_of(kind);
      const auto known = std::ranges::find(keys, name.value, &Key::xml);
      if (known == keys.end()) {
        errors_->report(unknown_key(name, "element", owner(element), elements));
        map->incomplete = true;
      } else if (known->shape == Shape::Scalar) {
        map->pairs.push_back({scalar(name), text_element(child)});
      } else {
        std::shared_ptr<Node>& list = lists[known->yaml];
        if (!list) {
          list = make(Node::Kind::List, {"", name.span, {}});
          map->pairs.push_back({key(known->yaml, name.span), list});
        }
        list->items.push_back(entry(child, *known));
      }
    }
    return map;
  }

  std::shared_ptr<const SourceFile> file_;
  std::string buffer_;  // pugixml writes into it, and takes its last byte for a terminator.
  Errors* errors_;
  XmlEntities entities_;
  std::size_t values_ = 0;
};

}  // namespace

NodePtr read_xml(const std::shared_ptr<const SourceFile>& file, Errors& errors) {
  return TreeBuilder(file, errors).document();
}

}  // namespace cocogen::spec
