#include "core/program.hpp"

#include <algorithm>
#include <unordered_map>

#include "core/components.hpp"

namespace cocogen::core {
namespace {

void add_types(const std::vector<Binding>& bindings, Terms& terms) {
  for (const Binding& binding : bindings) terms.push_back(binding.term);
}

Terms terms_of(const Codata& type) {
  Terms terms;
  add_types(type.params, terms);
  add_types(type.indices, terms);
  for (const Constructor& constructor : type.constructors) {
    add_types(constructor.fields, terms);
    if (constructor.builds) terms.push_back(constructor.builds);
  }
  return terms;
}

// A vertex for each type of the module, then one for each definition.
class Uses {
 public:
  explicit Uses(const Module& module) {
    for (const Codata& type : module.types) types_.emplace(&type, types_.size());
    for (const Definition& definition : module.definitions) {
      definitions_.emplace(&definition, types_.size() + definitions_.size());
    }
    for (const Codata& type : module.types) {
      add_vertex(terms_of(type));
      for (const Codata* const member : type.group) graph_.back().push_back(types_.at(member));
    }
    for (const Definition& definition : module.definitions) {
      Terms terms = terms_outside_body(definition);
      terms.insert(terms.begin(), definition.body);
      add_vertex(terms);
    }
  }

  [[nodiscard]] const Graph& graph() const { return graph_; }

 private:
  void add_vertex(const Terms& terms) {
    std::vector<std::size_t>& edges = graph_.emplace_back();
    const auto add = [&](const auto& vertices, const auto* used) {
      if (const auto found = vertices.find(used); found != vertices.end()) {
        edges.push_back(found->second);
      }
    };
    for (const TermPtr& term : terms) {
      for_each_node(term, [&](const TermPtr& node) {
        add(types_, node->type->codata);
        if (!node->global) return;
        add(types_, node->global->codata);
        add(definitions_, node->global->definition);
      });
    }
  }

  std::unordered_map<const Codata*, std::size_t> types_;
  std::unordered_map<const Definition*, std::size_t> definitions_;
  Graph graph_;
};

}  // namespace

Terms terms_outside_body(const Definition& definition) {
  Terms terms;
  for (const auto* bindings : {&definition.params, &definition.args, &definition.hypotheses}) {
    add_types(*bindings, terms);
  }
  for (const auto* demands : {&definition.demands, &definition.assumed}) {
    for (const StatedDemand& demand : *demands) terms.push_back(demand.expression);
  }
  for (const TermPtr& term : {definition.result.term, definition.domain, definition.measure,
                              definition.until, definition.bound, definition.seed}) {
    if (term) terms.push_back(term);
  }
  return terms;
}

const Codata* order_declarations(Module& module) {
  const std::size_t types = module.types.size();
  module.declarations.clear();
  for (const std::vector<std::size_t>& component : strong_components(Uses(module).graph())) {
    if (component.front() < types) {
      const Codata& first = module.types[component.front()];
      if (component.size() != first.group.size()) return &first;
      module.declarations.emplace_back(TypeGroup{first.group});
      continue;
    }
    Group group;
    for (const std::size_t vertex : component) {
      group.members.push_back(&module.definitions[vertex - types]);
    }
    const Definition* const first = group.members.front();
    group.recursive = component.size() > 1 || std::ranges::count(first->body->calls, first) > 0;
    module.declarations.emplace_back(std::move(group));
  }
  return nullptr;
}

}  // namespace cocogen::core
