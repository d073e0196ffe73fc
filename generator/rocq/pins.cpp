#include "rocq/pins.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "gallina/printer.hpp"
#include "productivity/auxiliary.hpp"
#include "rocq/names.hpp"

namespace cocogen::rocq {
namespace {

using namespace gallina;  // NOLINT(google-build-using-namespace)
using Followed = std::map<std::string, const core::Definition*>;

// Such a name may come from an `Import` in the preamble, which importers do not get.
bool is_described(const core::Definition& definition) {
  return definition.existing && !definition.reference && !definition.defined_as;
}

void add_followed(const productivity::Step& step, Followed& followed) {
  const auto* const call =
      step.node != nullptr ? std::get_if<combinators::Call>(&step.node->is) : nullptr;
  if (call != nullptr && call->definition != nullptr &&
      call->head->global->name == call->definition->name) {
    followed.emplace(call->definition->name, call->definition);
  }
  for (const auto* steps : {&step.children, &step.witnesses}) {
    for (const productivity::Step& inner : *steps) add_followed(inner, followed);
  }
}

void add_followed(const productivity::Auxiliary& auxiliary, Followed& followed) {
  for (const productivity::Auxiliary::Origin& origin : auxiliary.origins)
    followed.emplace(origin.definition->name, origin.definition);
  if (!auxiliary.group) return;
  for (const productivity::Member& member : auxiliary.group->members) {
    for (const auto& dimension : member.dimensions)
      add_followed(dimension.derivation.root, followed);
  }
}

}  // namespace

bool has_known_modules(const core::Module& module) {
  const auto is_standard = [](const Located& library) {
    return library.value.starts_with("Coq.") || library.value.starts_with("Stdlib.");
  };
  const auto adds_modules = [](const std::optional<Located>& text) {
    const auto has = [&](const char* word) { return text->value.find(word) != std::string::npos; };
    return text && (has("Require") || has("Module") || has("Load") || has("Include"));
  };
  std::set<const core::Module*> seen;
  for (std::vector<const core::Module*> pending = {&module}; !pending.empty();) {
    const core::Module& each = *pending.back();
    pending.pop_back();
    if (!seen.insert(&each).second) continue;
    if (has_short_name(each.name) || !std::ranges::all_of(each.libraries, is_standard) ||
        adds_modules(each.preamble) || (&each != &module && adds_modules(each.postamble))) {
      return false;
    }
    pending.insert(pending.end(), each.imports.begin(), each.imports.end());
  }
  return true;
}

Sentences described_names(const core::Module& module) {
  Sentences all;
  for (const core::Definition& each : module.definitions) {
    if (!is_described(each)) continue;
    all.push_back(abbreviation("Notation", internal_name(each, "described"), {}, name(each.name))
                      .at(each.span));
  }
  return all;
}

Sentences pinned_names(const core::Module& module, const productivity::Analysis& analysis,
                       const std::string& prefix) {
  Followed followed;
  for (const core::Definition& each : module.definitions) {
    for (const auto& dimension : analysis.group_of(each).member(each).dimensions) {
      add_followed(dimension.derivation.root, followed);
    }
    for (const productivity::AuxiliaryPtr& auxiliary : analysis.group_of(each).auxiliaries)
      add_followed(*auxiliary, followed);
  }
  const bool loads_more = module.preamble || !module.libraries.empty() || module.imports.size() > 1;
  Sentences all;
  for (const auto& [short_name, definition] : followed) {
    const core::Module& owner = *definition->module;
    if (&owner == &module || (definition->existing ? !is_described(*definition) : !loads_more))
      continue;
    const std::string full = definition->existing
                                 ? internal_name(*definition, "described")
                                 : prefix + "." + owner.name + "." + owner.name + "." + short_name;
    all.push_back(abbreviation("Local Notation", short_name, {}, name(full)));
  }
  return all;
}

}  // namespace cocogen::rocq
