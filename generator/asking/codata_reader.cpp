#include "asking/codata_reader.hpp"

#include <algorithm>

#include "asking/substitution.hpp"
#include "asking/translation.hpp"
#include "asking/translator.hpp"
#include "syntax/identifier.hpp"

namespace cocogen::asking {
namespace {

bool mentions_any(const TermPtr& term, const std::vector<const Global*>& globals) {
  bool found = false;
  for_each_part(term, [&](const TermPtr& part) {
    found = found || std::ranges::count(globals, as_global(part)) > 0;
  });
  return found;
}

template <class Item>
std::vector<Item> slice(const std::vector<Item>& all, std::size_t begin,
                        std::size_t end = SIZE_MAX) {
  const auto at = [&](std::size_t i) {
    return all.begin() + static_cast<std::ptrdiff_t>(std::min(i, all.size()));
  };
  return {at(begin), at(end)};
}

// One way to build a layer.
struct Case {
  const Global* constructor = nullptr;  // For a record over a variant, the variant's.
  Variables fields;
  std::vector<TermPtr> built;  // All the arguments of the type.
  TermPtr value;
};

class CodataReader {
 public:
  CodataReader(Translation& translation, const std::vector<const Global*>& block, Span place)
      : translation_(translation),
        environment_(translation.environment),
        typer_(translation.typer),
        block_(block),
        place_(std::move(place)),
        declared_params_(environment_.inductive(*block.front()).param_count) {}

  std::vector<const core::Codata*> read(const std::vector<const spec::Type*>& entries) {
    const bool is_declared = entries.front() != nullptr && !entries.front()->existing;
    is_declared_ = is_declared;
    params_ = typer_.open(environment_.type_of(*block_.front()), declared_params_).variables;
    params_.resize(is_declared ? params_.size() : uniform_params());

    std::vector<core::Codata*> made;
    std::vector<std::vector<Case>> cases;
    for (std::size_t i = 0; i < block_.size(); ++i) {
      cases.push_back(cases_of(*block_[i]));
      made.push_back(&enter(*block_[i], entries[i], cases.back()));
    }
    for (std::size_t i = 0; i < block_.size(); ++i) {
      made[i]->group = {made.begin(), made.end()};
      fill(*made[i], *block_[i], entries[i], cases[i]);
    }
    const bool existential = std::ranges::any_of(made, is_existential);
    for (core::Codata* const type : made) type->existential = existential;
    return {made.begin(), made.end()};
  }

 private:
  // A param that changes from layer to layer is an index, and so is each after it.
  std::size_t uniform_params() {
    std::size_t count = params_.size();
    const auto check = [&](const TermPtr& part) {
      if (std::ranges::count(block_, as_global(head_of(part))) == 0) return;
      for (std::size_t i = 0; i < std::min(count, arguments_of(part).size()); ++i) {
        if (as_variable(arguments_of(part)[i]) != params_[i].get()) count = i;
      }
    };
    for (const Global* const member : block_) {
      for (const Case& each : cases_of(*member)) {
        for (const VariablePtr& field : each.fields) for_each_part(field->type, check);
        check(apply_to(make(member), each.built));
      }
    }
    return count;
  }

  Case opened(const Global* constructor, const std::vector<TermPtr>& given) {
    const Telescope rest = typer_.open(typer_.applied(environment_.type_of(*constructor), given));
    return {constructor, rest.variables, arguments_of(typer_.whnf(rest.conclusion)),
            apply_to(apply_to(make(constructor), given), uses_of(rest.variables))};
  }

  std::vector<Case> cases_of(const Global& type) {
    const std::vector<const Global*>& constructors = environment_.inductive(type).constructors;
    const Global* const variant = is_declared_ ? nullptr : wrapped_variant(translation_, type);
    std::vector<Case> cases;
    if (variant == nullptr) {
      for (const Global* const each : constructors) cases.push_back(opened(each, uses_of(params_)));
      return cases;
    }
    const Inductive& layer = environment_.inductive(*variant);
    for (const Global* const each : layer.constructors) {
      cases.push_back(wrapped(opened(constructors.front(), uses_of(params_)), each, layer));
    }
    return cases;
  }

  // The variant's constructor inside the record's, whose other fields are the record's indices.
  Case wrapped(Case record, const Global* constructor, const Inductive& layer) {
    const VariablePtr field = record.fields.back();
    record.fields.pop_back();
    const std::vector<TermPtr> given = arguments_of(typer_.whnf(field->type));
    const Case inner = opened(constructor, slice(given, 0, layer.param_count));
    Substitution substitution;
    substitution.add(field, inner.value);
    for (std::size_t i = layer.param_count; i < given.size(); ++i) {
      const VariablePtr index = *as<VariablePtr>(given[i]);
      substitution.add(index, inner.built[i]);
      std::erase(record.fields, index);
      for (TermPtr& built : record.built) {
        if (as_variable(built) == index.get()) built = inner.built[i];
      }
    }
    record.fields.insert(record.fields.end(), inner.fields.begin(), inner.fields.end());
    return {constructor, record.fields, record.built, substitution(record.value)};
  }

  // The type gets its names and roles before its fields are read, since those mention it.
  core::Codata& enter(const Global& type, const spec::Type* entry, const std::vector<Case>& cases) {
    Naming& naming = translation_.naming;
    core::Codata& made = translation_.module.types.emplace_back();
    made.name = entry != nullptr ? std::string(syntax::unqualified(entry->name.value))
                                 : naming.stem(type, {"_upto", "_view", "_corec", "_bisim"});
    made.span = entry != nullptr ? entry->name.span : place_;
    made.module = &translation_.module;
    made.existing = !is_declared_;
    made.inductive =
        entry != nullptr ? entry->inductive : !environment_.inductive(type).coinductive;
    if (entry != nullptr && entry->doc) made.doc = entry->doc->value;

    const auto known = std::make_shared<KnownType>(KnownType{&made});
    const Global* const first = environment_.inductive(type).constructors.empty()
                                    ? nullptr
                                    : environment_.inductive(type).constructors.front();
    if (first != nullptr && first != cases.front().constructor) {
      known->wrapper = first->path;
      translation_.catalogue.add(first->path, {Role::Kind::Wrapper, known});
    }
    for (const Case& each : cases) {
      const std::size_t position = made.constructors.size();
      made.constructors.push_back(
          {is_declared_ ? base_name(*each.constructor)
                        : naming.stem(*each.constructor, {"_productive", "_view", "_proper"}),
           is_declared_ ? entry->constructors[position].name.span : made.span,
           {}});
      known->patterns.push_back(each.constructor->path);
      if (!known->wrapper.empty()) continue;
      translation_.catalogue.add(each.constructor->path,
                                 {Role::Kind::Constructor, known, position});
    }
    translation_.catalogue.add(type.path, {Role::Kind::Type, known});
    return made;
  }

  void fill(core::Codata& made, const Global& type, const spec::Type* entry,
            const std::vector<Case>& cases) {
    Translator terms(translation_, Places(made.span));
    const spec::Type* const declared = is_declared_ ? entry : nullptr;
    std::vector<const Global*> projections = projections_of(type, declared);
    if (cases.size() != 1 || projections.size() != cases.front().fields.size() ||
        !translation_.catalogue.find(&type)->type->wrapper.empty() ||
        (made.existing && std::ranges::count(projections, nullptr) > 0)) {
      projections.clear();
    }
    // A projection's lemmas are named after its field.
    std::map<VariablePtr, std::string> stems;
    for (std::size_t i = 0; made.existing && i < projections.size(); ++i) {
      stems[cases.front().fields[i]] =
          translation_.naming.stem(*projections[i], {"_productive", "_proper"});
    }
    std::set<std::string> used;
    const auto bindings = [&](const Variables& variables, const std::vector<spec::Entry>* written) {
      std::vector<core::Binding> all;
      for (const VariablePtr& variable : variables) {
        if (written != nullptr) {
          all.push_back(terms.binding(variable, (*written)[all.size()]));
        } else {
          all.push_back(
              terms.binding(variable, stems.contains(variable)
                                          ? stems.at(variable)
                                          : translation_.naming.variable(variable->name, used)));
        }
      }
      return all;
    };
    made.params = bindings(params_, declared != nullptr ? &declared->params : nullptr);
    const std::set<std::string> params = used;
    const TermPtr family = typer_.applied(environment_.type_of(type), uses_of(params_));
    made.indices =
        bindings(typer_.open(family).variables, declared != nullptr ? &declared->indices : nullptr);
    for (std::size_t i = 0; i < cases.size(); ++i) {
      core::Constructor& constructor = made.constructors[i];
      used = params;
      constructor.fields = bindings(
          cases[i].fields, declared != nullptr ? &declared->constructors[i].fields : nullptr);
      if (!made.indices.empty())
        constructor.builds = terms.type(apply_to(make(&type), cases[i].built));
      if (made.existing) constructor.applied = terms.plain(cases[i].value);
    }
    add_projections(made, type, projections);
    if (!made.existing) return;
    made.reference = core::make_global(translation_.naming.reference(type));
    made.polymorphic = environment_.is_polymorphic(type);
    if (!made.inductive) add_equality(made, type, entry);
  }

  // For each field of a type with one constructor, the constant that reads it, or null.
  std::vector<const Global*> projections_of(const Global& type, const spec::Type* declared) {
    std::vector<std::string> names = environment_.field_names(type);
    if (is_standard(&type, "Streams.Stream")) names = {"hd", "tl"};
    for (std::size_t i = 0; declared != nullptr && i < names.size(); ++i) {
      names[i] = declared->constructors.front().fields[i].name.value;
    }
    std::vector<const Global*> projections;
    for (const std::string& name : names) {
      const Global* const named =
          name == "_" ? nullptr : environment_.find(parent_path(type) + "." + name);
      const std::optional<Projection> taken =
          named != nullptr ? typer_.projection(*named) : std::nullopt;
      const bool fits = taken && taken->field == projections.size() &&
                        mentions_any(environment_.type_of(*named), {&type});
      projections.push_back(fits ? named : nullptr);
    }
    return projections;
  }

  void add_projections(core::Codata& made, const Global& type,
                       const std::vector<const Global*>& projections) {
    const std::shared_ptr<const KnownType> known = translation_.catalogue.find(&type)->type;
    for (std::size_t i = 0; i < projections.size(); ++i) {
      core::Constructor& only = made.constructors.front();
      if (made.existing)
        only.projections.push_back(
            core::make_global(translation_.naming.reference(*projections[i])));
      only.fields[i].projection = core::make_global({.kind = core::Global::Kind::Destructor,
                                                     .name = only.fields[i].name(),
                                                     .codata = &made,
                                                     .position = i});
      if (projections[i] != nullptr)
        translation_.catalogue.add(projections[i]->path, {Role::Kind::Destructor, known, i});
    }
  }

  void add_equality(core::Codata& made, const Global& type, const spec::Type* entry) {
    const auto text = [](const std::optional<Located>& written) {
      return written ? core::make_verbatim(*written) : nullptr;
    };
    if (entry != nullptr) {
      made.equality = text(entry->equality);
      made.equality_lemma = text(entry->equality_lemma);
      made.extensionality = text(entry->extensionality);
      if (made.equality || made.extensionality || !entry->constructors.empty()) return;
    }
    if (type.path == "ITree.Core.ITreeDefinition.itree") {
      const core::TermPtr relation = core::make_global({.name = "ITree.Eq.Eqit.eq_itree"});
      made.equality = core::make_apply(relation, {core::make_global({.name = "Logic.eq"})},
                                       core::unknown_type(), made.span);
      return;
    }
    // Equations that were generated earlier are stated with their own `T_bisim`.
    const Global* const usual = is_standard(&type, "Streams.Stream")
                                    ? environment_.find(parent_path(type) + ".EqSt")
                                    : environment_.find(base_name(type) + "_bisim");
    if (usual == nullptr || !mentions_any(environment_.type_of(*usual), {&type}) ||
        (!is_standard(&type, "Streams.Stream") &&
         environment_.find(base_name(type) + "_separates") == nullptr)) {
      return;
    }
    // Its params are explicit if they were the variables of a section.
    std::string relation = translation_.naming.reference(*usual).name;
    Variables params = typer_.open(environment_.type_of(*usual)).variables;
    params.resize(std::max<std::size_t>(params.size(), 2) - 2);
    if (std::ranges::count(params, Variable::Passed::Explicitly, &Variable::passed) > 0) {
      relation.insert(0, "@");
      for (std::size_t i = 0; i < params.size(); ++i) relation += " _";
    }
    made.equality = core::make_verbatim({relation, {}, {}});
  }

  // Whether its limits exist only for chains.
  static bool is_existential(const core::Codata* type) {
    const std::function<bool(const core::TypePtr&)> reaches = [&](const core::TypePtr& field) {
      return field->former == core::Former::Functor ||
             (field->codata != nullptr && field->codata->existential) ||
             std::ranges::any_of(field->args, reaches);
    };
    bool found = !type->indices.empty();
    for (const core::Constructor& constructor : type->constructors) {
      for (const core::Binding& field : constructor.fields) {
        found = found || reaches(field.type) ||
                std::ranges::any_of(constructor.fields, [&](const core::Binding& other) {
                  return field.term->mentions(other.variable.id);
                });
      }
    }
    return found;
  }

  Translation& translation_;
  Environment& environment_;
  Typer& typer_;
  const std::vector<const Global*>& block_;
  Span place_;
  std::size_t declared_params_;
  bool is_declared_ = false;
  Variables params_;
};

// The analysis follows these wherever they stand, so a record over one stays as it is.
bool is_followed_former(const Global& type) {
  return type.path.find(".Init.") != std::string::npos && !is_standard(&type, "Specif.sigT");
}

}  // namespace

const Global* wrapped_variant(Translation& translation, const Global& type) {
  Environment& environment = translation.environment;
  if (type.kind != Global::Kind::Inductive) return nullptr;
  const Inductive& record = environment.inductive(type);
  if (!record.coinductive || record.constructors.size() != 1 ||
      environment.field_count(*record.constructors.front()) != 1) {
    return nullptr;
  }
  const Variables bound =
      translation.typer.open(environment.type_of(*record.constructors.front())).variables;
  const TermPtr field = translation.typer.whnf(bound.back()->type);
  const Global* const variant = as_global(head_of(field));
  if (variant == nullptr || variant->kind != Global::Kind::Inductive ||
      !mentions_any(field, record.block) || is_followed_former(*variant)) {
    return nullptr;
  }
  const Inductive& layer = environment.inductive(*variant);
  const auto is_recursive = [&](const Global* constructor) {
    return std::ranges::any_of(
        translation.typer.open(environment.type_of(*constructor)).variables,
        [&](const VariablePtr& each) { return mentions_any(each->type, layer.block); });
  };
  const auto is_variable = [](const TermPtr& index) { return as_variable(index) != nullptr; };
  const bool is_flat =
      !layer.coinductive && !layer.constructors.empty() &&
      std::ranges::none_of(layer.constructors, is_recursive) &&
      std::ranges::all_of(slice(arguments_of(field), layer.param_count), is_variable);
  return is_flat ? variant : nullptr;
}

std::vector<const core::Codata*> read_codata(Translation& translation,
                                             const std::vector<const Global*>& block,
                                             const std::vector<const spec::Type*>& entries,
                                             const Span& place) {
  return CodataReader(translation, block, place).read(entries);
}

}  // namespace cocogen::asking
