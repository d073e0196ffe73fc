#include "rocq/types/emit_types.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "rocq/types/declared.hpp"
#include "rocq/types/encoding.hpp"
#include "rocq/types/existing.hpp"
#include "rocq/types/views.hpp"

namespace cocogen::rocq {
namespace {

using typing::Codata;

constexpr DiagnosticKind kMixedGroup{"mixed-type-group", Outcome::BadInput};
constexpr DiagnosticKind kMutualParams{"mutual-params", Outcome::BadInput};

void check_group(const types::Members& group, Diagnostics& diagnostics) {
  const Codata& first = *group.front();
  const auto same_name = [](const auto& a, const auto& b) { return a.name == b.name; };
  for (const Codata* const type : group) {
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
  std::vector<Code> aliases{types::kAllowAbbreviations};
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
  check_group(group, diagnostics);
  if (diagnostics.all().size() > known) return {};
  const types::Group named(group, diagnostics);
  if (diagnostics.all().size() > known) return {};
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

std::vector<std::string> library_files(const std::vector<const Codata*>& group) {
  return {"CHP.Type.Split",
          group.front()->source->existing ? "CHP.Type.Equality" : "CHP.Type.Declared"};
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
