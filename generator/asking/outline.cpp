#include "asking/outline.hpp"

#include "rocq/types/emit_types.hpp"
#include "rocq/written.hpp"

namespace cocogen::asking {
namespace {

gallina::Sentence declaration_of(const core::Definition& definition) {
  if (definition.defined_as) {
    return gallina::define("Definition",
                           {definition.name, {}, {}, rocq::written(definition.defined_as)});
  }
  if (definition.existing) return {};
  const gallina::Binders bound = gallina::binders(
      gallina::implicit(rocq::written(definition.params)), rocq::written(definition.args));
  const gallina::Term result = rocq::written(definition.result.shown());
  if (!definition.result.type->is_sort())
    return gallina::parameter(definition.name, gallina::forall(bound, result));
  return gallina::define("Definition",
                         {definition.name, bound, result, rocq::written(definition.shown_body())});
}

}  // namespace

gallina::Sentences outline_of(const core::Module& module) {
  gallina::Sentences inside{gallina::command("Import", {gallina::name("CHP.Generated")})};
  gallina::Sentences before = inside;
  for (const core::Declaration& declaration : module.declarations) {
    if (const auto* const group = std::get_if<core::Group>(&declaration)) {
      for (const core::Definition* const member : group->members)
        inside.push_back(declaration_of(*member));
    } else if (const auto& types = std::get<core::TypeGroup>(declaration);
               !types.members.front()->existing) {
      const rocq::Sections sections = rocq::emit_types(types);
      before.push_back(gallina::together(sections.before));
      inside.push_back(gallina::together(sections.signature));
    }
  }
  return {gallina::block("Module Export", module.name + "'types", before),
          gallina::block("Module Export", module.name, inside)};
}

}  // namespace cocogen::asking
