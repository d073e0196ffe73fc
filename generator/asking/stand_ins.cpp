#include "asking/stand_ins.hpp"

#include <algorithm>
#include <map>

#include "asking/free_term.hpp"
#include "asking/user_text.hpp"
#include "core/components.hpp"

namespace cocogen::asking {
namespace {

using gallina::Binders;
using gallina::Clause;
using gallina::name;
using gallina::Term;
using gallina::Terms;

Binders bound(const std::vector<spec::Entry>& entries, const Quoting& quote) {
  return gallina::each_of(entries, [&](const spec::Entry& entry) {
    return gallina::binder(name(entry.name.value).at(entry.name.span), quote(entry.value));
  });
}

// Where it reads plain `Type`, Rocq puts a type with no data field in `Prop`.
Term any_type() {
  return gallina::token("((fun sort => sort) Type)");
}

class StandIns {
 public:
  StandIns(const spec::Spec& spec, const Quoting& quote, Session& session)
      : spec_(spec), quote_(quote), session_(session) {
    for (const spec::Type& type : spec.types) {
      if (!type.existing) types_.push_back(&type);
    }
    for (const spec::Definition& definition : spec.definitions) {
      if (!definition.existing) definitions_.push_back(&definition);
    }
    for (std::size_t i = 0; i < types_.size(); ++i) {
      vertices_[types_[i]->name.value] = i;
      for (const spec::Constructor& constructor : types_[i]->constructors) {
        vertices_[constructor.name.value] = i;
        if (types_[i]->constructors.size() > 1) continue;
        for (const spec::Entry& field : constructor.fields) vertices_[field.name.value] = i;
      }
    }
    for (std::size_t i = 0; i < definitions_.size(); ++i) {
      vertices_[definitions_[i]->name.value] = types_.size() + i;
    }
  }

  Reply declare() {
    for (const std::vector<std::size_t>& component : core::strong_components(needs())) {
      std::vector<const spec::Type*> types;
      std::vector<const spec::Definition*> definitions;
      for (const std::size_t vertex : component) {
        if (vertex < types_.size()) {
          types.push_back(types_[vertex]);
        } else {
          definitions.push_back(definitions_[vertex - types_.size()]);
        }
      }
      Reply reply = types.empty() ? Reply() : declare(types);
      if (reply.ok && !definitions.empty())
        reply = declare(definitions, computes_[component.back()]);
      if (!reply.ok) return reply;
    }
    return {};
  }

 private:
  void add_edges(const Located& text, const std::set<std::string>& hidden,
                 std::vector<std::size_t>& edges) const {
    for (const std::string& word : words_of(text)) {
      const auto found = vertices_.find(word);
      if (found != vertices_.end() && !hidden.contains(word)) edges.push_back(found->second);
    }
  }

  static std::set<std::string> names_in(
      std::initializer_list<const std::vector<spec::Entry>*> lists) {
    std::set<std::string> names;
    for (const auto* const entries : lists) {
      for (const spec::Entry& entry : *entries) names.insert(entry.name.value);
    }
    return names;
  }

  // A definition that a type mentions has to compute, so it also needs what its body names.
  core::Graph needs() {
    core::Graph graph(types_.size() + definitions_.size());
    for (std::size_t i = 0; i < types_.size(); ++i) {
      std::set<std::string> hidden = names_in({&types_[i]->params, &types_[i]->indices});
      for (const spec::Constructor& each : types_[i]->constructors)
        hidden.merge(names_in({&each.fields}));
      for (const Located* const text : terms_of(*types_[i])) add_edges(*text, hidden, graph[i]);
    }
    const auto add = [&](std::size_t vertex, const Located& text) {
      const spec::Definition& own = *definitions_[vertex - types_.size()];
      add_edges(text, names_in({&own.params, &own.args}), graph[vertex]);
    };
    for (std::size_t vertex = types_.size(); vertex < graph.size(); ++vertex) {
      const spec::Definition& own = *definitions_[vertex - types_.size()];
      add(vertex, own.type);
      for (const auto* const entries : {&own.params, &own.args}) {
        for (const spec::Entry& entry : *entries) add(vertex, entry.value);
      }
    }
    computes_.resize(graph.size());
    std::vector<std::size_t> pending;
    for (const std::vector<std::size_t>& edges : graph)
      pending.insert(pending.end(), edges.begin(), edges.end());
    while (!pending.empty()) {
      const std::size_t vertex = pending.back();
      pending.pop_back();
      if (vertex < types_.size() || computes_[vertex]) continue;
      computes_[vertex] = true;
      add(vertex, definitions_[vertex - types_.size()]->body);
      pending.insert(pending.end(), graph[vertex].begin(), graph[vertex].end());
    }
    return graph;
  }

  Reply declare(const std::vector<const spec::Definition*>& group, bool computes) {
    std::vector<Clause> clauses;
    clauses.reserve(group.size());
    for (const spec::Definition* const each : group) {
      clauses.push_back(
          {each->name.value, binders_of(*each, quote_), quote_(each->type), quote_(each->body),
           each->structural ? name(each->structural->value) : Term(), each->name.span});
    }
    const char* const command = group.front()->structural ? "Fixpoint" : "Definition";
    if (computes && session_.run(gallina::define_together(command, clauses)).ok) return {};
    for (const Clause& clause : clauses) {
      Reply reply =
          session_.run(gallina::parameter(clause.name, gallina::forall(clause.binders, clause.type))
                           .at(clause.span));
      if (!reply.ok) return reply;
    }
    return {};
  }

  Reply declare(const std::vector<const spec::Type*>& group) {
    std::vector<gallina::InductiveType> block;
    for (const spec::Type* const type : group) {
      const Binders params = bound(type->params, quote_);
      gallina::InductiveType& made = block.emplace_back();
      made.header = {type->name.value, params,
                     gallina::forall(bound(type->indices, quote_), any_type())};
      for (const spec::Constructor& each : type->constructors) {
        made.constructors.push_back({each.name.value, bound(each.fields, quote_),
                                     each.builds
                                         ? quote_(*each.builds)
                                         : name(type->name.value)(gallina::names_of(params))});
      }
    }
    const std::string command = group.front()->inductive ? "Inductive" : "CoInductive";
    const Span& place = group.front()->name.span;
    Reply reply = session_.run(gallina::inductive(command, block).at(place));
    // Rocq does not know that a named functor is strictly positive.
    if (!reply.ok && reply.text.find("strictly positive") != std::string::npos &&
        spec_.context.empty()) {
      reply = session_.run(
          gallina::inductive("#[bypass_check(positivity)] " + command, block).at(place));
    }
    for (const spec::Type* const type : group) {
      if (reply.ok) add_conventions(*type);
    }
    return reply;
  }

  // Params are implicit on constructors, and the fields of a single constructor are destructors.
  void add_conventions(const spec::Type& type) {
    const auto hidden = [](const spec::Entry& entry) {
      return gallina::bracketed("{", "", "}", {name(entry.name.value)});
    };
    for (const spec::Constructor& each : type.constructors) {
      Terms words = gallina::terms(name(each.name.value), gallina::each_of(type.params, hidden));
      for (const spec::Entry& field : each.fields)
        words.push_back(field.implicit ? hidden(field) : gallina::hole());
      if (words.size() > 1) session_.run(gallina::command("Arguments", words));
    }
    if (type.constructors.size() != 1) return;
    const spec::Constructor& only = type.constructors.front();
    const Binders family =
        gallina::binders(bound(type.params, quote_), bound(type.indices, quote_));
    const Term value = name("cocogen'value");
    const Term field = name("cocogen'field");
    for (std::size_t i = 0; i < only.fields.size(); ++i) {
      Terms parts = gallina::holes(type.params.size() + only.fields.size());
      parts[type.params.size() + i] = field;
      // One that Rocq cannot type is left out. A body that uses it is then told so.
      session_.run(gallina::define(
          "Definition",
          {only.fields[i].name.value,
           gallina::binders(
               gallina::implicit(family),
               gallina::binder(value, name(type.name.value)(gallina::names_of(family)))),
           {},
           gallina::match({{value}},
                          {{{gallina::explicitly(name(only.name.value))(parts)}, field}})}));
    }
  }

  const spec::Spec& spec_;
  const Quoting& quote_;
  Session& session_;
  std::vector<const spec::Type*> types_;
  std::vector<const spec::Definition*> definitions_;
  std::map<std::string, std::size_t> vertices_;  // The types', then the definitions'.
  std::vector<bool> computes_;
};

}  // namespace

Binders binders_of(const spec::Definition& definition, const Quoting& quote) {
  return gallina::binders(gallina::implicit(bound(definition.params, quote)),
                          bound(definition.args, quote));
}

Reply declare_stand_ins(const spec::Spec& spec, const Quoting& quote, Session& session) {
  return StandIns(spec, quote, session).declare();
}

}  // namespace cocogen::asking
