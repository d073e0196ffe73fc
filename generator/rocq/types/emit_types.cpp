#include "rocq/types/emit_types.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "rocq/types/declared.hpp"
#include "rocq/types/encoding.hpp"
#include "rocq/types/existing.hpp"
#include "rocq/types/layers.hpp"
#include "rocq/types/views.hpp"

namespace cocogen::rocq {
namespace {

using typing::Codata;

constexpr DiagnosticKind kLayerForm{"inductive-layer-form", Outcome::BadInput};
constexpr DiagnosticKind kDependentIndex{"dependent-index", Outcome::BadInput};
constexpr DiagnosticKind kMixedGroup{"mixed-type-group", Outcome::BadInput};
constexpr DiagnosticKind kMutualParams{"mutual-params", Outcome::BadInput};

// Gives whether the group has an inductive layer.
bool check_layers(const types::Members& group, Diagnostics& diagnostics) {
  const auto found =
      std::ranges::find_if(group, [](const Codata* type) { return type->source->inductive; });
  if (found == group.end()) return false;
  const Codata& layer = **found;
  const bool holds = !layer.params.empty() && layer.params.back().written->text == "Type";
  if (group.size() > 1 || !holds || !layer.indices.empty()) {
    diagnostics.report({kLayerForm, layer.source->name.span,
                        fmt::format("the inductive layer `{}` must hold its codata through its "
                                    "last param, and have no index",
                                    layer.name),
                        fmt::format("add a last param `X`, write `X` for the coinductive type in "
                                    "its fields, and let that type have a field `{} ... T`",
                                    layer.name)});
  }
  return true;
}

// Whether a field mentions a type that the same module declares, which is not yet in scope before
// the module type.
bool needs_module(const Codata& layer) {
  syntax::Names names;
  for (const typing::Constructor& constructor : layer.constructors) {
    for (const typing::Binding& field : constructor.fields)
      syntax::collect_names(*field.written, names);
  }
  return std::ranges::any_of(layer.module->types, [&](const auto& type) {
    if (type.get() == &layer || type->source->existing || !names.contains(type->name)) return false;
    return !type->source->inductive || needs_module(*type);
  });
}

Sections layer_sections(const types::Group& group, Diagnostics& diagnostics) {
  const Codata& layer = *group.members().front().source;
  if (group.dependent()) {
    diagnostics.report(
        {kLayerForm, layer.source->name.span,
         fmt::format("a field of the inductive layer `{}` depends on an earlier one", layer.name),
         "move that constructor to the coinductive type"});
    return {};
  }
  types::Output out;
  types::emit_layer(group, out);
  const Code code = out.implementation();
  return needs_module(layer) ? Sections{.signature = code, .impl = code} : Sections{.before = code};
}

void check_indices(const Codata& type, Diagnostics& diagnostics) {
  syntax::Names earlier;
  for (const typing::Binding& index : type.indices) {
    syntax::Names used;
    syntax::collect_names(*index.written, used);
    if (std::ranges::any_of(used,
                            [&](const std::string& name) { return earlier.contains(name); })) {
      diagnostics.report(
          {kDependentIndex, index.written->span,
           fmt::format("the type of the index `{}` mentions another index", index.name),
           "make the two one index, whose type is a dependent pair"});
    }
    earlier.insert(index.name);
  }
}

void check_group(const types::Members& group, Diagnostics& diagnostics) {
  const Codata& first = *group.front();
  const auto same_name = [](const auto& a, const auto& b) { return a.name == b.name; };
  for (const Codata* const type : group) {
    check_indices(*type, diagnostics);
    const Span& span = type->source->name.span;
    if (type->source->existing != first.source->existing) {
      diagnostics.report({kMixedGroup, span,
                          fmt::format("`{}` and `{}` are mutual, but only one of them is existing",
                                      type->name, first.name),
                          "give `existing: true` to both or to neither"});
    } else if (!std::ranges::equal(type->params, first.params, same_name)) {
      diagnostics.report(
          {kMutualParams, span,
           fmt::format("`{}` and `{}` are mutual, but their params differ", type->name, first.name),
           "give mutual types the same params, under the same names"});
    }
  }
}

// Extraction inlines a constructor only under its name in the implementation, not through the
// module's alias.
Code constructor_aliases(const types::Members& group) {
  std::vector<Code> aliases;
  for (const Codata* const type : group) {
    for (const typing::Constructor& constructor : type->constructors) {
      aliases.emplace_back(
          fmt::format("Notation {0} := {1}Impl.{0}.", constructor.name, type->module->name));
    }
  }
  return lines(aliases);
}

}  // namespace

Sections emit_types(const std::vector<const Codata*>& group, Diagnostics& diagnostics) {
  const std::size_t known = diagnostics.all().size();
  const bool is_layer = check_layers(group, diagnostics);
  if (!is_layer) check_group(group, diagnostics);
  if (diagnostics.all().size() > known) return {};
  const types::Group named(group, diagnostics);
  if (diagnostics.all().size() > known) return {};
  if (is_layer) return layer_sections(named, diagnostics);
  types::Output out;
  types::emit_views(named, out);
  types::emit_encoding(named, out);
  if (named.existing()) {
    types::emit_existing(named, out);
    types::emit_equality(named, out);
    return {.before = out.implementation()};
  }
  types::emit_declared(named, out);
  types::emit_principles(named, out);
  return {.signature = out.signature(),
          .impl = out.implementation(),
          .after = constructor_aliases(group)};
}

Code split_tactic(const Codata& type, const Code& hypothesis, const Code& left, const Code& right) {
  const types::Scope scope =
      types::Scope().with("T", type.name).with("H", hypothesis).with("x", left).with("y", right);
  return scope(type.source->existing ? "$T'split $H $x $y"
                                     : "CHP.Type.Split.on_views ($T_view_split $H)");
}

std::vector<std::string> generated_names(const Codata& type) {
  const spec::Type& source = *type.source;
  std::vector<std::string> names;
  const auto add = [&](const std::string& stem, std::initializer_list<const char*> suffixes) {
    for (const char* const suffix : suffixes) names.push_back(stem + suffix);
  };
  if (source.inductive) {
    add(type.name,
        {"_spf", "_ind", "_rec", "_rect", "_sind", "'payload", "'arity", "'to", "'make"});
    for (const typing::Constructor& constructor : type.constructors)
      add(constructor.name, {"_related"});
    return names;
  }
  add(type.name,
      {"_view",    "_view_type", "_view_rel",      "_view_upto",  "_view_split", "_upto",
       "_layered", "_separates", "_space",         "_total",      "_corec",      "_corec_eq",
       "'sort",    "'at",        "'functor",       "'family",     "'leaf",       "'corec",
       "'encode",  "'decode",    "'encode_decode", "'encode_rel", "'decode_rel"});
  if (source.existing) {
    add(type.name, {"_equivalence", "_proper", "'rebuilt", "'heads", "'marked", "'delay",
                    "'view_rebuilt", "'view_delay", "'decode_encode", "'view_rel", "'plain",
                    "'always", "'complete", "'related", "'sound"});
  } else {
    add(type.name, {"_case", "_coind", "_eta", "'unfolds"});
  }
  if (types::has_own_bisimilarity(source)) add(type.name, {"_bisim", "_bisim_intro"});
  for (const typing::Constructor& constructor : type.constructors) {
    add(constructor.name,
        {"_view", "_view_rel", "_productive", source.existing ? "_proper" : "_inj"});
    if (!source.existing) names.push_back(type.name + "_view_" + constructor.name);
    if (type.constructors.size() > 1) continue;
    for (const typing::Binding& field : constructor.fields) {
      names.push_back(field.name + "_productive");
      names.push_back(field.name + "_" + (source.existing ? "proper" : constructor.name));
    }
  }
  return names;
}

}  // namespace cocogen::rocq
