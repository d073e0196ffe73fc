#include "gallina/in_section.hpp"

#include "gallina/nodes.hpp"

namespace cocogen::gallina {

bool ends_with_section(const Sentence& sentence) {
  if (const auto* const plain = as<node::Command>(sentence)) {
    return plain->keywords.starts_with("Local ");
  }
  return as<node::Abbreviation>(sentence) != nullptr ||
         as<node::TacticDefinition>(sentence) != nullptr;
}

Sentence as_let(const Sentence& definition) {
  const node::Definition& own = *as<node::Definition>(definition);
  return define_together(own.command == "Definition" ? "Let" : "Let " + own.command, own.clauses);
}

}  // namespace cocogen::gallina
