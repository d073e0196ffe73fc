#include "spec/yaml.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>
#include <string>
#include <utility>

#include "diagnostics/suggest.hpp"
#include "spec/limits.hpp"
#include "spec/lookalikes.hpp"
#include "spec/yaml_events.hpp"
#include "spec/yaml_mistakes.hpp"
#include "spec/yaml_scalar.hpp"

namespace cocogen::spec {
namespace {

constexpr DiagnosticKind kSecondDocument{"second-document", Outcome::BadInput};
constexpr DiagnosticKind kUnknownAnchor{"unknown-anchor", Outcome::BadInput};
constexpr DiagnosticKind kYamlTag{"yaml-tag", Outcome::BadInput};
constexpr DiagnosticKind kCompoundKey{"compound-key", Outcome::BadInput};
constexpr DiagnosticKind kMergeOfNonMap{"merge-of-non-map", Outcome::BadInput};

using Event = YamlEvent::Kind;

// The size of a tree with its aliases written out.
struct Size {
  std::size_t values = 0;
  std::size_t bytes = 0;
};

struct Anchored {
  NodePtr node;
  Size size;
  std::size_t height = 0;
};

class TreeBuilder {
 public:
  TreeBuilder(const std::shared_ptr<const SourceFile>& file, Errors& errors)
      : events_(file, errors), backslashes_(file->text), errors_(&errors) {}

  NodePtr document() {
    NodePtr root;
    YamlEvent event = events_.next();
    const Span start{event.span.file, 0, 0};
    for (; event.kind != Event::End; event = events_.next()) {
      NodePtr next = node(event, 0);
      if (next->blank()) continue;
      if (root) {
        errors_->abandon({kSecondDocument, next->span(), "a second YAML document starts here",
                          "a file holds one spec; remove the `---` above, or move this to its "
                          "own file"});
      }
      root = std::move(next);
    }
    return root ? root : std::make_shared<const Node>(Node{Node::Kind::Scalar, {"", start, {}}});
  }

 private:
  NodePtr node(const YamlEvent& event, std::size_t depth) {
    if (event.kind == Event::Alias) return alias(event, depth);
    if (depth > limits::kNesting) errors_->too_deep(event.span, "lists and maps");
    check_tag(event);
    const Size before = size_;
    const std::size_t deepest = std::exchange(deepest_, depth);
    grow({1, event.value.size()}, event.span);
    auto built = std::make_shared<Node>();
    if (event.kind == Event::Scalar) {
      built->text = locate(event);
      if (event.style == ScalarStyle::DoubleQuoted) {
        if (const auto lost = backslashes_.find(event.span)) errors_->report(*lost);
      }
      built->unquoted = event.style == ScalarStyle::Plain;
    } else {
      collection(*built, event, depth);
    }
    if (!event.anchor.empty()) {
      const Size size{size_.values - before.values, size_.bytes - before.bytes};
      anchors_[event.anchor] = {built, size, deepest_ - depth};
    }
    deepest_ = std::max(deepest_, deepest);
    return built;
  }

  void collection(Node& built, const YamlEvent& start, std::size_t depth) {
    built.kind = start.kind == Event::List ? Node::Kind::List : Node::Kind::Map;
    built.text.span = start.span;
    std::vector<NodePtr> merged;
    YamlEvent event = events_.next();
    for (; event.kind != Event::Close && event.kind != Event::End; event = events_.next()) {
      NodePtr child = node(event, depth + 1);
      if (built.is(Node::Kind::List)) {
        built.items.push_back(std::move(child));
        continue;
      }
      NodePtr value = node(events_.next(), depth + 1);
      if (!child->is(Node::Kind::Scalar)) {
        errors_->abandon({kCompoundKey, child->span(),
                          "YAML reads these brackets as a key, because a colon follows",
                          "put the whole value in quotes"});
      }
      check_indentation(child->text);
      if (child->unquoted && child->text.value == "<<") {
        merged.push_back(std::move(value));
      } else {
        built.pairs.push_back({std::move(child), std::move(value)});
      }
    }
    built.text.span.end = std::max(start.span.end, event.span.end);
    if (!merged.empty()) merge(built, merged);
  }

  // `<<: *a` or `<<: [*a, *b]` supplies the keys that the map does not have yet.
  void merge(Node& map, const std::vector<NodePtr>& values) {
    std::set<std::string_view> present;
    for (const Node::Pair& pair : map.pairs) present.insert(pair.key->text.value);
    for (const NodePtr& value : values) {
      for (const NodePtr& source :
           value->is(Node::Kind::List) ? value->items : std::vector{value}) {
        if (!source->is(Node::Kind::Map)) {
          errors_->report({kMergeOfNonMap, source->span(), "`<<` merges maps, and this is not one",
                           "follow `<<:` with an alias of a map, such as `*base`"});
        }
        for (const Node::Pair& pair : source->pairs) {
          if (present.insert(pair.key->text.value).second) map.pairs.push_back(pair);
        }
      }
    }
  }

  NodePtr alias(const YamlEvent& event, std::size_t depth) {
    const auto found = anchors_.find(event.anchor);
    if (found == anchors_.end()) {
      std::vector<std::string> names;
      names.reserve(anchors_.size());
      for (const auto& [name, anchored] : anchors_) names.push_back(name);
      errors_->abandon(
          {kUnknownAnchor, event.span,
           fmt::format("no value that ends before here has the anchor {}",
                       quote("&" + event.anchor)),
           did_you_mean(event.anchor, names, "if this `*` is part of a term, quote the term")});
    }
    aliased_ = true;
    deepest_ = std::max(deepest_, depth + found->second.height);
    if (deepest_ > limits::kNesting) errors_->too_deep(event.span, "lists and maps");
    grow(found->second.size, event.span);
    return found->second.node;
  }

  void grow(Size more, const Span& span) {
    size_.values += more.values;
    size_.bytes += more.bytes;
    if (aliased_ && (size_.values > limits::kValues || size_.bytes > limits::kFileBytes)) {
      errors_->expands_too_far(span, "aliases");
    }
    if (size_.values > limits::kValues) errors_->too_many_values(span);
  }

  // False spaces before a key put it in another map, and all further errors would mislead.
  void check_indentation(const Located& key) {
    const std::optional<Diagnostic> lookalike = find_lookalike(key);
    if (lookalike && lookalike->span.begin == key.span.begin) errors_->abandon(*lookalike);
  }

  // Ignoring a tag would drop the start of a term such as `!x + 1` without a word.
  void check_tag(const YamlEvent& event) {
    static const std::set<std::string_view> harmless{"str", "seq", "map", "bool", "int"};
    constexpr std::string_view kStandard = "tag:yaml.org,2002:";
    const std::string_view tag = event.tag;
    if (tag.empty()) return;
    if (tag.starts_with(kStandard) && harmless.contains(tag.substr(kStandard.size()))) return;
    errors_->report({kYamlTag, event.span, "YAML takes a `!` at the start of a value for a tag",
                     "specs have no tags; if this is a term, put it in quotes"});
  }

  YamlEvents events_;
  LostBackslashes backslashes_;
  Errors* errors_;
  std::map<std::string, Anchored> anchors_;
  Size size_;
  std::size_t deepest_ = 0;  // Within the node that is being built.
  bool aliased_ = false;
};

// libyaml takes quadratic time over `%TAG` directives, before it gives any event.
void limit_directives(const std::shared_ptr<const SourceFile>& file, Errors& errors) {
  constexpr std::string_view kDirective = "%TAG";
  std::size_t count = 0;
  for (std::size_t at = file->text.find(kDirective); at != std::string::npos;
       at = file->text.find(kDirective, at + 1)) {
    if (++count <= limits::kTagDirectives) continue;
    errors.abandon(
        {kYamlTag,
         {file, at, at + kDirective.size()},
         fmt::format("this file has more than {} `%TAG` directives", limits::kTagDirectives),
         "specs have no tags; remove the directives"});
  }
}

}  // namespace

NodePtr read_yaml(const std::shared_ptr<const SourceFile>& file, Errors& errors) {
  limit_directives(file, errors);
  return TreeBuilder(file, errors).document();
}

}  // namespace cocogen::spec
