#include "asking/elaborator.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "asking/adoption.hpp"
#include "asking/corecursive_sentence.hpp"
#include "asking/free_term.hpp"
#include "asking/rejection.hpp"
#include "asking/spec_reader.hpp"
#include "asking/translation.hpp"
#include "core/circular_type.hpp"
#include "core/layer.hpp"
#include "core/nesting.hpp"
#include "productivity/group.hpp"

namespace cocogen::asking {
namespace {

constexpr DiagnosticKind kUnreadable{"rocq-answer-unreadable", Outcome::RocqFailed};

// Takes back all that is added to the module and the catalogue, unless it is kept.
class Attempt {
 public:
  Attempt(core::Module& module, Catalogue& catalogue)
      : module_(module),
        catalogue_(catalogue),
        types_(module.types.size()),
        definitions_(module.definitions.size()),
        checks_(module.checks.size()),
        roles_(catalogue.size()),
        declarations_(module.declarations) {}
  Attempt(const Attempt&) = delete;
  Attempt& operator=(const Attempt&) = delete;

  ~Attempt() {
    module_.declarations = std::move(declarations_);
    if (kept_) return;
    catalogue_.truncate(roles_);
    module_.types.resize(types_);
    module_.definitions.resize(definitions_);
    module_.checks.resize(checks_);
  }

  // The new declarations, in order.
  std::vector<core::Declaration> ordered() {
    if (const core::Codata* const type = core::order_declarations(module_)) {
      throw Rejected{core::circular_type(*type)};
    }
    core::derive_functors(module_);
    using Member = std::variant<const core::Codata*, const core::Definition*>;
    std::set<Member> earlier;
    const auto first_member = [](const core::Declaration& declaration) {
      return std::visit([](const auto& group) { return Member(group.members.front()); },
                        declaration);
    };
    for (std::size_t i = 0; i < types_; ++i) earlier.insert(&module_.types[i]);
    for (std::size_t i = 0; i < definitions_; ++i) earlier.insert(&module_.definitions[i]);
    std::vector<core::Declaration> added = module_.declarations;
    std::erase_if(added, [&](const auto& each) { return earlier.contains(first_member(each)); });
    return added;
  }

  void keep(const std::vector<core::Declaration>& added) {
    declarations_.insert(declarations_.end(), added.begin(), added.end());
    kept_ = true;
  }

 private:
  core::Module& module_;
  Catalogue& catalogue_;
  std::size_t types_;
  std::size_t definitions_;
  std::size_t checks_;
  std::size_t roles_;
  std::vector<core::Declaration> declarations_;
  bool kept_ = false;
};

// Whether some type that was found cannot be set up. It then counts as data.
bool excludes_types(Translation& translation, const std::vector<core::Declaration>& added) {
  for (const core::Declaration& declaration : added) {
    const auto* const types = std::get_if<core::TypeGroup>(&declaration);
    Diagnostics errors;
    if (types != nullptr) core::check_type_group(*types, errors);
    if (!errors.failed()) continue;
    if (translation.types.is_described(*types->members.front()))
      throw Rejected{errors.all().front()};
    for (const core::Codata* const member : types->members) {
      translation.excluded.types.try_emplace(translation.types.found().at(member),
                                             as_obstacle(errors.all().front(), *member));
    }
    return true;
  }
  return false;
}

// Whether the analysis refuses some function that was found. It then reads its arguments whole.
bool excludes_functions(Translation& translation, const std::vector<core::Declaration>& added,
                        productivity::Analysis analysis) {
  const auto& found = translation.functions.found();
  std::size_t left = found.size();
  const std::size_t before = translation.excluded.functions.size();
  for (const core::Declaration& declaration : added) {
    const auto* const group = std::get_if<core::Group>(&declaration);
    if (group == nullptr || left == 0) continue;
    Diagnostics refusals;
    analysis.add(*group, refusals);
    for (const core::Definition* const member : group->members) {
      if (!found.contains(member)) continue;
      --left;
      if (refusals.failed()) translation.excluded.functions.insert(found.at(member));
    }
    if (translation.excluded.functions.size() > before) return true;
  }
  return false;
}

// Whether some definition is refused while producers are left out. They are then followed.
bool needs_producers(Excluded& excluded, const std::vector<core::Declaration>& added,
                     const productivity::Analysis& earlier) {
  if (excluded.producers != Excluded::Producers::Skipped) return false;
  productivity::Analysis analysis = earlier;
  const auto is_refused = [&](const core::Declaration& declaration) {
    const auto* const group = std::get_if<core::Group>(&declaration);
    Diagnostics ignored;
    return group != nullptr &&
           analysis.add(*group, ignored).rule == productivity::GroupAnalysis::Rule::Refused;
  };
  if (std::ranges::none_of(added, is_refused)) return false;
  excluded.producers = Excluded::Producers::Followed;
  return true;
}

Located unchanged(const Located& text) {
  return text;
}

void add_definitions(Translation& translation, const std::vector<AskedDefinition>& all) {
  std::vector<core::Definition*> entered;
  entered.reserve(all.size());
  for (const AskedDefinition& asked : all) entered.push_back(&enter_definition(translation, asked));
  for (std::size_t i = 0; i < all.size(); ++i)
    fill_definition(translation, all[i], *entered[i], unchanged);
}

void check_terms(const std::vector<const Located*>& terms) {
  Diagnostics errors;
  for (const Located* const term : terms) check_free_term(*term, errors);
  if (errors.failed()) throw Rejected{errors.all().front()};
}

}  // namespace

Elaborator::Elaborator(Session& session, core::Module& module,
                       const productivity::Analysis& analysis, Taken taken,
                       Diagnostics& diagnostics)
    : session_(session),
      module_(module),
      analysis_(analysis),
      taken_(std::move(taken)),
      diagnostics_(diagnostics) {}

Elaborator::Added Elaborator::elaborate(const Span& place, const std::function<void()>& prepare,
                                        const Work& work) {
  const Session::State start = session_.mark();
  Added added;
  try {
    prepare();
    Environment environment(session_);
    for (Excluded excluded; !added;) {
      Attempt attempt(module_, catalogue_);
      Translation translation(environment, catalogue_, module_, excluded, taken_);
      work(translation);
      const std::vector<core::Declaration> ordered = attempt.ordered();
      if (excludes_types(translation, ordered) ||
          excludes_functions(translation, ordered, analysis_) ||
          needs_producers(excluded, ordered, analysis_))
        continue;
      attempt.keep(ordered);
      added = ordered;
    }
  } catch (const Rejected& rejected) {
    diagnostics_.report(rejected.diagnostic);
  } catch (const Unreadable& unreadable) {
    diagnostics_.report(
        {kUnreadable, place,
         fmt::format("Rocq was asked about this, and its answer cannot be read at `{}`",
                     unreadable.what()),
         "move the unusual part to a definition of its own that takes no codata"});
  }
  session_.back_to(start);
  return added;
}

void Elaborator::adopt(const core::Module& module, const std::string& library) {
  adopted_.push_back(&module);
  elaborate(
      module.span, [] {},
      [&](Translation& translation) { asking::adopt(translation, module, library); });
}

Elaborator::Added Elaborator::spec(const spec::Spec& spec,
                                   const std::vector<spec::Functor>& functors) {
  SpecReader reader(spec, functors, adopted_);
  return elaborate(
      spec.module.span, [&] { reader.run(session_, diagnostics_); },
      [&](Translation& translation) { reader.translate(translation); });
}

Elaborator::Added Elaborator::corecursive(const Located& sentence,
                                          const std::vector<spec::Definition>& hints) {
  std::optional<CorecursiveSentence> read;
  return elaborate(
      sentence.span,
      [&] {
        for (const spec::Definition& hint : hints) check_terms(terms_of(hint));
        read.emplace(sentence).run(session_);
      },
      [&](Translation& translation) {
        add_definitions(translation, read->read(translation, hints));
      });
}

Elaborator::Preview Elaborator::preview(const Located& sentence,
                                        const std::vector<spec::Definition>& hints) {
  Diagnostics errors;
  Elaborator trial(session_, module_, analysis_, taken_, errors);
  const Attempt undone(module_, catalogue_);
  trial.catalogue_ = catalogue_;
  const Added added = trial.corecursive(sentence, hints);
  Preview seen{.types = trial.catalogue_.types_since(catalogue_.size())};
  productivity::Analysis analysis = analysis_;
  for (const core::Declaration& declaration : added.value_or(std::vector<core::Declaration>())) {
    const auto* const group = std::get_if<core::Group>(&declaration);
    if (group == nullptr) continue;
    analysis.add(*group, errors);
    seen.definitions += static_cast<std::size_t>(
        std::ranges::count(group->members, false, &core::Definition::existing));
  }
  seen.is_productive = !errors.failed();
  return seen;
}

Elaborator::Added Elaborator::describe(const spec::Definition& entry) {
  return elaborate(
      entry.name.span, [&] { check_terms(terms_of(entry)); },
      [&](Translation& translation) {
        add_definitions(translation, {existing_definition(translation, entry)});
      });
}

Elaborator::Added Elaborator::describe(const spec::Type& entry) {
  return elaborate(
      entry.name.span, [&] { check_terms(terms_of(entry)); },
      [&](Translation& translation) {
        translation.types.describe(&translation.environment.named(entry.name), entry);
        translation.types.find_described();
      });
}

void Elaborator::leave_scope() {
  catalogue_.truncate(scopes_.back());
  scopes_.pop_back();
}

}  // namespace cocogen::asking
