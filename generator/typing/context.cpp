#include "typing/context.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>
#include <set>

#include "core/components.hpp"
#include "syntax/free_names.hpp"
#include "syntax/operators.hpp"
#include "typing/declarations.hpp"
#include "typing/inference.hpp"

namespace cocogen::typing {
namespace {

using syntax::Kind;
using syntax::Names;
using Positions = std::set<std::size_t>;

constexpr DiagnosticKind kContextInType{"context-in-type", Outcome::BadInput};
constexpr DiagnosticKind kContextOrder{"context-order", Outcome::BadInput};

enum class Role { Param, Arg, Hypothesis };

struct Entry {
  Binding binding;
  Role role = Role::Arg;
  Positions needs = {};  // The earlier entries that its type needs, transitively.
};

// Visits each term of the definition with the names that the definition binds there.
void for_each_term(Definition& definition,
                   const std::function<void(TermPtr&, const Names&)>& visit) {
  Names bound;
  for (auto* bindings : {&definition.params, &definition.args, &definition.hypotheses}) {
    for (Binding& binding : *bindings) {
      visit(binding.written, bound);
      bound.insert(binding.name);
    }
  }
  for (TermPtr* term : {&definition.written_result, &definition.body, &definition.domain,
                        &definition.measure, &definition.bound, &definition.seed}) {
    if (*term) visit(*term, bound);
  }
  Names with_steps = bound;
  with_steps.insert("steps");
  if (definition.until) visit(definition.until, with_steps);
  bound.insert("level");
  for (auto* demands : {&definition.demands, &definition.assumed}) {
    for (StatedDemand& demand : *demands) visit(demand.expression, bound);
  }
}

void for_each_free_name(const TermPtr& term, const Names& bound,
                        const std::function<void(const syntax::Term&)>& visit) {
  syntax::map_free_names(term, bound, [&](const TermPtr& name) {
    visit(*name);
    return name;
  });
}

const TermPtr& conclusion_of(const TermPtr& type) {
  const bool goes_on = (type->kind == Kind::Forall && type->text == "forall") ||
                       (type->kind == Kind::Operator && type->text == "->") ||
                       type->kind == Kind::Scoped;
  return goes_on ? conclusion_of(type->children.back()) : type;
}

class Closer {
 public:
  Closer(Module& module, const Scope& scope, Diagnostics& diagnostics)
      : module_(module), scope_(scope), diagnostics_(diagnostics) {}

  void run() {
    read_entries();
    refuse_in_types();
    find_needs();
    for (std::size_t i = 0; i < entries_.size(); ++i) entries_[i].role = role_of(i);
    for (Positions& needs : needs_) add_hypotheses(needs);
    for (std::size_t i = 0; i < needs_.size(); ++i) close(*module_.definitions[i], needs_[i]);
  }

 private:
  void need(Positions& needs, const std::string& name) {
    const auto found = positions_.find(name);
    if (found == positions_.end()) return;
    named_.insert(found->second);
    needs.insert(found->second);
    needs.insert(entries_[found->second].needs.begin(), entries_[found->second].needs.end());
  }

  void read_entries() {
    const std::vector<Binding> bindings = parse_bindings(module_.source->context, diagnostics_);
    Names later;
    for (const Binding& binding : bindings) later.insert(binding.name);
    for (const Binding& binding : bindings) {
      Entry entry{binding};
      for_each_free_name(binding.written, {}, [&](const syntax::Term& name) {
        need(entry.needs, name.text);
        if (!later.contains(name.text)) return;
        diagnostics_.report({kContextOrder, name.span,
                             fmt::format("`{}` is used before the context declares it", name.text),
                             "an entry of `context` can name only those before it"});
      });
      later.erase(binding.name);
      positions_[binding.name] = entries_.size();
      entries_.push_back(std::move(entry));
    }
  }

  void refuse_in_types() const {
    const auto check = [&](const std::vector<Binding>& bindings, Names& bound) {
      for (const Binding& binding : bindings) {
        for_each_free_name(binding.written, bound, [&](const syntax::Term& name) {
          if (!positions_.contains(name.text)) return;
          diagnostics_.report(
              {kContextInType, name.span,
               fmt::format("`{}` is in `context`, which only definitions see", name.text),
               "add it to the `params` of this type"});
        });
        bound.insert(binding.name);
      }
    };
    for (const auto& type : module_.types) {
      Names params;
      check(type->params, params);
      check(type->indices, params);
      for (const Constructor& constructor : type->constructors) {
        Names fields = params;
        check(constructor.fields, fields);
      }
    }
  }

  void find_needs() {
    const auto& definitions = module_.definitions;
    for (std::size_t i = 0; i < definitions.size(); ++i) definitions_[definitions[i]->name] = i;
    core::Graph graph(definitions.size());
    needs_.resize(definitions.size());
    for (std::size_t i = 0; i < definitions.size(); ++i) {
      Names own;
      for_each_term(*definitions[i], [&](const TermPtr& term, const Names& bound) {
        own = bound;
        for_each_free_name(term, bound, [&](const syntax::Term& name) {
          need(needs_[i], name.text);
          if (definitions_.contains(name.text)) graph[i].push_back(definitions_.at(name.text));
        });
      });
      for (const spec::Entry& assumed : definitions[i]->source->assume) {
        if (!own.contains(assumed.name.value)) need(needs_[i], assumed.name.value);
      }
    }
    for (const std::vector<std::size_t>& component : core::strong_components(graph)) {
      Positions all;
      for (const std::size_t member : component) {
        all.insert(needs_[member].begin(), needs_[member].end());
        for (const std::size_t used : graph[member])
          all.insert(needs_[used].begin(), needs_[used].end());
      }
      for (const std::size_t member : component) needs_[member] = all;
    }
  }

  [[nodiscard]] Role role_of(std::size_t position) const {
    const Entry& entry = entries_[position];
    const TermPtr& conclusion = conclusion_of(entry.binding.written);
    if (is_sort(entry.binding.written) && conclusion->text != "Prop") return Role::Param;
    // A proof that a term names has to be passed like any other value.
    if (named_.contains(position)) return Role::Arg;
    if (conclusion->kind == Kind::Forall) return Role::Hypothesis;
    if (conclusion->kind == Kind::Operator) {
      return syntax::is_logical(conclusion->text) ? Role::Hypothesis : Role::Arg;
    }
    const std::string& head = syntax::head_of(conclusion)->text;
    if (const auto found = positions_.find(head); found != positions_.end()) {
      const bool is_predicate =
          conclusion_of(entries_[found->second].binding.written)->text == "Prop";
      return is_predicate ? Role::Hypothesis : Role::Arg;
    }
    if (const HostDeclaration* const declared = scope_.host(head);
        declared != nullptr && declared->predicate) {
      return Role::Hypothesis;
    }
    // Nothing names it, so if it speaks of values it can only be meant as a fact about them.
    const auto is_value = [&](std::size_t other) { return entries_[other].role == Role::Arg; };
    return std::any_of(entry.needs.begin(), entry.needs.end(), is_value) ? Role::Hypothesis
                                                                         : Role::Arg;
  }

  void add_hypotheses(Positions& needs) const {
    for (std::size_t i = 0; i < entries_.size(); ++i) {
      const Positions& about = entries_[i].needs;
      if (entries_[i].role == Role::Hypothesis &&
          std::includes(needs.begin(), needs.end(), about.begin(), about.end())) {
        needs.insert(i);
      }
    }
  }

  // An entry keeps its name, unless a variable of the definition would hide it from a call.
  [[nodiscard]] std::vector<std::string> local_names(Definition& definition,
                                                     const Positions& needs) const {
    Names binders;
    Names taken;
    for_each_term(definition, [&](const TermPtr& term, const Names& bound) {
      binders.insert(bound.begin(), bound.end());
      syntax::collect_bound_names(*term, binders);
      syntax::collect_names(*term, taken);
    });
    taken.insert(binders.begin(), binders.end());
    for (const Entry& entry : entries_) taken.insert(entry.binding.name);
    std::vector<std::string> names(entries_.size());
    for (const std::size_t i : needs) {
      const std::string& name = entries_[i].binding.name;
      names[i] = binders.contains(name) ? syntax::fresh_name(name + "'", taken) : name;
    }
    return names;
  }

  void close(Definition& definition, const Positions& needs) const {
    if (needs.empty()) return;
    const std::vector<std::string> names = local_names(definition, needs);
    const auto change = [&](const TermPtr& name) {
      if (const auto entry = positions_.find(name->text); entry != positions_.end()) {
        return syntax::make_name(names[entry->second], name->span);
      }
      const auto callee = definitions_.find(name->text);
      if (callee == definitions_.end()) return name;
      return syntax::make_apply(name, passed(*name, needs_[callee->second], names), name->span);
    };
    for_each_term(definition, [&](TermPtr& term, const Names& bound) {
      term = syntax::map_free_names(term, bound, change);
    });
    for (const std::size_t position : std::vector(needs.rbegin(), needs.rend())) {
      const Entry& entry = entries_[position];
      Binding binding = entry.binding;
      binding.name = names[position];
      binding.written = syntax::map_free_names(syntax::clone(binding.written), {}, change);
      std::vector<Binding>* list = &definition.args;
      if (entry.role != Role::Arg)
        list = entry.role == Role::Param ? &definition.params : &definition.hypotheses;
      list->insert(list->begin(), std::move(binding));
    }
  }

  [[nodiscard]] std::vector<TermPtr> passed(const syntax::Term& callee, const Positions& needs,
                                            const std::vector<std::string>& names) const {
    std::vector<TermPtr> arguments;
    for (const Role role : {Role::Param, Role::Arg}) {
      for (const std::size_t i : needs) {
        const bool implicit = role == Role::Param || entries_[i].binding.implicit;
        if (entries_[i].role != role || (implicit && !callee.at_sign)) continue;
        arguments.push_back(syntax::make_name(names[i], callee.span));
      }
    }
    return arguments;
  }

  Module& module_;
  const Scope& scope_;
  Diagnostics& diagnostics_;
  std::vector<Entry> entries_;
  std::unordered_map<std::string, std::size_t> positions_;
  Positions named_;  // The entries that a term or another entry names.
  std::unordered_map<std::string, std::size_t> definitions_;
  std::vector<Positions> needs_;  // For each definition.
};

}  // namespace

void close_context(Module& module, const Scope& scope, Diagnostics& diagnostics) {
  if (!module.source->context.empty()) Closer(module, scope, diagnostics).run();
}

}  // namespace cocogen::typing
