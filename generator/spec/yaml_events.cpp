#include "spec/yaml_events.hpp"

#include <yaml.h>

#include <new>
#include <optional>
#include <utility>

#include "diagnostics/utf8.hpp"
#include "spec/yaml_mistakes.hpp"

namespace cocogen::spec {
namespace {

std::string copy(const void* text) {
  return text == nullptr ? "" : static_cast<const char*>(text);
}

ScalarStyle style_of(yaml_scalar_style_t style) {
  if (style == YAML_PLAIN_SCALAR_STYLE) return ScalarStyle::Plain;
  if (style == YAML_SINGLE_QUOTED_SCALAR_STYLE) return ScalarStyle::SingleQuoted;
  return style == YAML_DOUBLE_QUOTED_SCALAR_STYLE ? ScalarStyle::DoubleQuoted : ScalarStyle::Block;
}

std::optional<YamlEvent> convert(const yaml_event_t& event, const Span& span) {
  using Kind = YamlEvent::Kind;
  const auto& data = event.data;
  switch (event.type) {
    case YAML_SCALAR_EVENT:
      return YamlEvent{Kind::Scalar,
                       span,
                       copy(data.scalar.anchor),
                       copy(data.scalar.tag),
                       {reinterpret_cast<const char*>(data.scalar.value), data.scalar.length},
                       style_of(data.scalar.style)};
    case YAML_ALIAS_EVENT:
      return YamlEvent{Kind::Alias, span, copy(data.alias.anchor)};
    case YAML_SEQUENCE_START_EVENT:
      return YamlEvent{Kind::List, span, copy(data.sequence_start.anchor),
                       copy(data.sequence_start.tag)};
    case YAML_MAPPING_START_EVENT:
      return YamlEvent{Kind::Map, span, copy(data.mapping_start.anchor),
                       copy(data.mapping_start.tag)};
    case YAML_SEQUENCE_END_EVENT:
    case YAML_MAPPING_END_EVENT:
      return YamlEvent{Kind::Close, span};
    case YAML_STREAM_END_EVENT:
    case YAML_NO_EVENT:
      return YamlEvent{Kind::End, span};
    case YAML_STREAM_START_EVENT:
    case YAML_DOCUMENT_START_EVENT:
    case YAML_DOCUMENT_END_EVENT:
      break;
  }
  return std::nullopt;
}

}  // namespace

void YamlEvents::DeleteParser::operator()(yaml_parser_s* parser) const {
  const std::unique_ptr<yaml_parser_s> storage(parser);
  yaml_parser_delete(parser);
}

YamlEvents::YamlEvents(std::shared_ptr<const SourceFile> file, Errors& errors)
    : file_(std::move(file)), errors_(&errors), input_(file_->text), parser_(new yaml_parser_t{}) {
  if (yaml_parser_initialize(parser_.get()) == 0) throw std::bad_alloc();
  yaml_parser_set_encoding(parser_.get(), YAML_UTF8_ENCODING);
  yaml_parser_set_input_string(parser_.get(),
                               reinterpret_cast<const unsigned char*>(input_.text().data()),
                               input_.text().size());
}

YamlEvent YamlEvents::next() {
  while (true) {
    yaml_event_t event{};
    if (yaml_parser_parse(parser_.get(), &event) == 0) fail();
    std::optional<YamlEvent> converted = convert(
        event, {file_, input_.offset(event.start_mark.index), input_.offset(event.end_mark.index)});
    yaml_event_delete(&event);
    if (!converted) continue;
    if (converted->kind == YamlEvent::Kind::Scalar) last_scalar_ = converted->span;
    converted->value = input_.restore(std::move(converted->value));
    return std::move(*converted);
  }
}

void YamlEvents::fail() {
  if (parser_->error == YAML_MEMORY_ERROR) throw std::bad_alloc();
  const std::size_t index =
      parser_->error == YAML_READER_ERROR
          ? utf8::length(std::string_view(input_.text()).substr(0, parser_->problem_offset))
          : parser_->problem_mark.index;
  const std::size_t at = input_.offset(index);
  errors_->abandon(explain_yaml_error({
      .file = file_,
      .problem = copy(parser_->problem),
      .at = at,
      .context = copy(parser_->context),
      .context_at = parser_->context == nullptr ? at : input_.offset(parser_->context_mark.index),
      .last_scalar = last_scalar_,
  }));
}

}  // namespace cocogen::spec
