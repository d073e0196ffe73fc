#include "asking/context.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "asking/free_term.hpp"
#include "asking/translation.hpp"
#include "asking/user_text.hpp"
#include "core/components.hpp"

namespace cocogen::asking {
namespace {

using Becomes = ContextEntry::Becomes;
using Positions = std::set<std::size_t>;

class Closer {
 public:
  Closer(Translation& translation, const std::vector<spec::Entry>& context,
         std::vector<AskedDefinition>& definitions)
      : translation_(translation), definitions_(definitions) {
    for (const spec::Entry& written : context) {
      const Global& global = translation.environment.named(written.name);
      Positions needs;
      add_needs(translation.environment.type_of(global), needs);
      positions_[&global] = entries_.size();
      entries_.push_back({&global, &written});
      needs_of_entry_.push_back(needs);
    }
  }

  void run() {
    std::vector<Positions> needs(definitions_.size());
    const core::Graph calls = direct_needs(needs);
    for (const std::vector<std::size_t>& component : core::strong_components(calls)) {
      Positions all;
      std::vector<const Global*> group;
      group.reserve(component.size());
      for (const std::size_t member : component) {
        group.push_back(definitions_[member].global);
        all.insert(needs[member].begin(), needs[member].end());
        for (const std::size_t callee : calls[member])
          all.insert(needs[callee].begin(), needs[callee].end());
      }
      for (const std::size_t member : component) {
        needs[member] = all;
        definitions_[member].group = group;
      }
      used_.insert(all.begin(), all.end());
    }
    for (std::size_t i = 0; i < entries_.size(); ++i) entries_[i].becomes = becomes(i);
    for (std::size_t i = 0; i < definitions_.size(); ++i) close(definitions_[i], needs[i]);
  }

 private:
  void need(std::size_t entry, Positions& needs) const {
    needs.insert(entry);
    needs.insert(needs_of_entry_[entry].begin(), needs_of_entry_[entry].end());
  }

  void add_needs(const TermPtr& term, Positions& needs) const {
    for_each_part(term, [&](const TermPtr& part) {
      if (const auto found = positions_.find(as_global(part)); found != positions_.end())
        need(found->second, needs);
    });
  }

  // Hints are not elaborated yet, so their words stand for what they use.
  core::Graph direct_needs(std::vector<Positions>& needs) const {
    std::map<const Global*, std::size_t> vertices;
    for (const AskedDefinition& each : definitions_) vertices.emplace(each.global, vertices.size());
    core::Graph calls(definitions_.size());
    for (std::size_t i = 0; i < definitions_.size(); ++i) {
      const Equation& equation = definitions_[i].equation;
      const TermPtr whole = bind_all(Binding::Kind::Fun, equation.variables,
                                     apply_to(equation.result, {equation.body}));
      add_needs(whole, needs[i]);
      for_each_part(whole, [&](const TermPtr& part) {
        if (const auto found = vertices.find(as_global(part)); found != vertices.end())
          calls[i].push_back(found->second);
      });
      const spec::Definition& entry = definitions_[i].entry;
      std::set<std::string> words;
      for (const Located* const text : terms_of(entry)) {
        if (text != &entry.body) words.merge(words_of(*text));
      }
      for (const spec::Entry& assumed : entry.assume) words.insert(assumed.name.value);
      for (const VariablePtr& own : equation.variables) words.erase(own->name);
      for (std::size_t each = 0; each < entries_.size(); ++each) {
        if (words.contains(entries_[each].written->name.value)) need(each, needs[i]);
      }
    }
    return calls;
  }

  Becomes becomes(std::size_t position) {
    Typer& typer = translation_.typer;
    const ContextEntry& entry = entries_[position];
    const TermPtr type = translation_.environment.type_of(*entry.global);
    const TermPtr conclusion = typer.open(type).conclusion;
    const bool is_family = is_sort(typer.whnf(conclusion));
    if (!used_.contains(position) && !is_family && typer.is_static(type))
      return Becomes::Hypothesis;
    const bool follows_params = std::ranges::all_of(
        needs_of_entry_[position],
        [&](std::size_t other) { return entries_[other].becomes == Becomes::Param; });
    TermPtr stated = type;
    while (as<Binding>(stated) != nullptr) stated = TermPtr(as<Binding>(stated)->body);
    const Global* const head = as_global(head_of(stated));
    const bool is_implicit = entry.written->implicit ||
                             (is_family && as<Atom>(typer.whnf(conclusion))->text != "Prop") ||
                             (head != nullptr && translation_.environment.is_class(*head));
    return is_implicit && follows_params ? Becomes::Param : Becomes::Arg;
  }

  void close(AskedDefinition& definition, const Positions& needs) const {
    if (definition.entry.existing) return;
    for (std::size_t i = 0; i < entries_.size(); ++i) {
      const bool applies = entries_[i].becomes == Becomes::Hypothesis &&
                           std::ranges::includes(needs, needs_of_entry_[i]);
      if (applies || needs.contains(i)) definition.context.push_back(entries_[i]);
    }
  }

  Translation& translation_;
  std::vector<AskedDefinition>& definitions_;
  std::vector<ContextEntry> entries_;
  std::vector<Positions> needs_of_entry_;  // The earlier entries that its type needs.
  std::map<const Global*, std::size_t> positions_;
  Positions used_;
};

}  // namespace

void close_definitions(Translation& translation, const std::vector<spec::Entry>& context,
                       std::vector<AskedDefinition>& definitions) {
  Closer(translation, context, definitions).run();
}

}  // namespace cocogen::asking
