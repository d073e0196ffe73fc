#include "spec/model.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <string>
#include <utility>

#include "diagnostics/suggest.hpp"
#include "spec/binders.hpp"
#include "spec/located.hpp"
#include "spec/record.hpp"
#include "spec/values.hpp"

namespace cocogen::spec {
namespace {

constexpr DiagnosticKind kEmptySpec{"empty-spec", Outcome::BadInput};
constexpr DiagnosticKind kUnknownFormat{"unknown-format", Outcome::BadInput};
constexpr DiagnosticKind kNoConstructors{"no-constructors", Outcome::BadInput};
constexpr DiagnosticKind kMalformedConstructor{"malformed-constructor", Outcome::BadInput};
constexpr DiagnosticKind kBuildsMismatch{"builds-mismatch", Outcome::BadInput};
constexpr DiagnosticKind kNotAnArgument{"not-an-argument", Outcome::BadInput};

// Reads the values of one record by key.
class Fields : public RecordView {
 public:
  Fields(const Node& map, Record kind, Errors& errors)
      : RecordView(map, kind, errors), errors_(&errors) {}

  [[nodiscard]] std::optional<Located> text(std::string_view key, Content content) const {
    const Node* node = find(key);
    return node == nullptr ? std::nullopt : read_text(*node, key, content, *errors_);
  }

  [[nodiscard]] Located required(std::string_view key, Content content) const {
    return require(key) == nullptr ? Located{} : text(key, content).value_or(Located{});
  }

  bool flag(std::string_view key) {
    const std::size_t errors_before = errors_->count();
    const std::optional<Located> word = text(key, Content::Term);
    const bool value = word && read_flag(*word, *errors_);
    if (!value && errors_->count() == errors_before) forget(key);
    return value;
  }

  [[nodiscard]] std::vector<Entry> binders(std::string_view key) const {
    const Node* node = find(key);
    return node == nullptr ? std::vector<Entry>{} : read_binders(*node, key, *errors_);
  }

  [[nodiscard]] std::vector<NodePtr> list(std::string_view key, std::string_view example) const {
    const Node* node = find(key);
    return node == nullptr ? std::vector<NodePtr>{} : read_list(*node, key, example, *errors_);
  }

  [[nodiscard]] std::vector<Located> texts(std::string_view key, Content content,
                                           std::string_view example) const {
    std::vector<Located> all;
    for (const NodePtr& item : list(key, example)) {
      if (auto value = read_text(*item, key, content, *errors_)) all.push_back(std::move(*value));
    }
    return all;
  }

  template <typename T>
  std::vector<T> records(std::string_view key, T (*read)(const Node&, Errors&)) const {
    std::vector<T> all;
    for (const NodePtr& item : list(key, "name: ...")) {
      if (!item->is(Node::Kind::Map)) {
        report_shape(*item, fmt::format("each entry of `{}`", key), "a map",
                     "start it with `- name: ...`, and line its other keys up with `name`",
                     *errors_);
        continue;
      }
      const std::size_t errors_before = errors_->count();
      T value = read(*item, *errors_);
      if (errors_->count() == errors_before && !item->incomplete) all.push_back(std::move(value));
    }
    return all;
  }

 private:
  Errors* errors_;
};

Functor read_functor(const Node& node, Errors& errors) {
  const Fields fields(node, Record::Functor, errors);
  return {fields.required("name", Content::QualifiedName),
          fields.required("instance", Content::QualifiedName),
          fields.text("map", Content::QualifiedName)};
}

// `name`, `name: [fields]` or `name: {fields: [...], builds: ...}`.
Constructor read_constructor(const Node& node, Errors& errors) {
  Constructor constructor;
  const bool bare = node.is(Node::Kind::Scalar);
  if (!bare && node.pairs.size() != 1) {
    errors.report({kMalformedConstructor,
                   node.pairs.empty() ? node.span() : node.pairs[1].key->span(),
                   "each entry of `constructors` is one name with its fields",
                   "start each with its own dash, as in `- scons: [shead: A, stail: stream A]`"});
    return constructor;
  }
  constructor.name = trim(bare ? node.text : node.pairs.front().key->text);
  check_name(constructor.name, Content::Name, errors);
  if (bare) return constructor;
  const Node& value = *node.pairs.front().value;
  const bool keyed = value.pairs.empty() || std::ranges::any_of(value.pairs, [](const auto& pair) {
                       return pair.key->text.value == "fields" || pair.key->text.value == "builds";
                     });
  if (value.is(Node::Kind::Map) && keyed) {
    const Fields fields(value, Record::Constructor, errors);
    constructor.fields = fields.binders("fields");
    constructor.builds = fields.text("builds", Content::Term);
  } else {
    constructor.fields = read_binders(value, "fields", errors);
  }
  check_distinct({&constructor.fields}, errors);
  return constructor;
}

void check_builds(const Type& type, Errors& errors) {
  for (const Constructor& constructor : type.constructors) {
    if (constructor.builds && type.indices.empty()) {
      errors.report({kBuildsMismatch, constructor.builds->span,
                     fmt::format("`builds` gives indices, but `{}` has none", type.name.value),
                     "add `indices` to the type, or remove `builds`"});
    } else if (!constructor.builds && !type.indices.empty()) {
      errors.report({kBuildsMismatch, constructor.name.span,
                     fmt::format("`{}` does not say which indices of `{}` it builds",
                                 constructor.name.value, type.name.value),
                     fmt::format("write it as `{}: {{fields: [...], builds: {} ...}}`",
                                 constructor.name.value, type.name.value)});
    }
  }
}

void read_equality(const Fields& fields, Type& type) {
  type.equality = fields.text("equality", Content::Term);
  type.equality_lemma = fields.text("equality_lemma", Content::QualifiedName);
  type.extensionality = fields.text("extensionality", Content::QualifiedName);
  fields.needs("equality_lemma", "equality", "name the relation that the lemma is about");
}

Type read_type(const Node& node, Errors& errors) {
  const std::size_t errors_before = errors.count();
  Fields fields(node, Record::Type, errors);
  Type type;
  type.existing = fields.flag("existing");
  type.name = fields.required("name", type.existing ? Content::QualifiedName : Content::Name);
  type.doc = fields.text("doc", Content::Prose);
  type.params = fields.binders("params");
  type.indices = fields.binders("indices");
  type.inductive = fields.flag("inductive");
  read_equality(fields, type);
  for (const NodePtr& item : fields.list("constructors", "stop: []")) {
    type.constructors.push_back(read_constructor(*item, errors));
  }
  const Node* const listed =
      type.existing ? fields.find("constructors") : fields.require("constructors");
  if (listed != nullptr && errors.count() == errors_before) {
    if (type.constructors.empty()) {
      errors.report({kNoConstructors, type.name.span,
                     fmt::format("the type `{}` has no constructor", type.name.value),
                     "add at least one to `constructors`"});
    }
    check_builds(type, errors);
  }
  check_distinct({&type.params, &type.indices}, errors);
  for (const std::string_view key : {"equality", "equality_lemma", "extensionality"}) {
    fields.needs(key, "existing",
                 "a declared type has `=` for its equality; remove this, or add `existing: true`");
    fields.excludes(key, "inductive", "give it to the coinductive type that holds this one");
  }
  return type;
}

// Checks that `struct` and `demand` name arguments.
void check_arguments(const Definition& definition, Errors& errors) {
  std::vector<std::string> names;
  names.reserve(definition.args.size());
  for (const Entry& arg : definition.args) names.push_back(arg.name.value);
  const std::set<std::string_view> known(names.begin(), names.end());
  const auto check = [&](const Located& name) {
    if (known.contains(name.value)) return;
    errors.report(
        {kNotAnArgument, name.span,
         fmt::format("`{}` is not an argument of `{}`", name.value, definition.name.value),
         did_you_mean(name.value, names, "name one of the entries of `args`")});
  };
  if (definition.structural) check(*definition.structural);
  for (const Entry& entry : definition.demand) check(entry.name);
}

void check_combinations(const Fields& fields) {
  fields.needs("until", "domain", "add `domain`, the arguments for which `until` comes to hold");
  fields.needs("bound", "until", "add `until`, the test that holds within this bound");
  fields.excludes("until", "measure", "each shows that calls stop; keep one of them");
  for (const std::string_view key : {"measure", "until"}) {
    fields.excludes(key, "struct", "a structural recursion stops by itself; keep one of them");
  }
  fields.excludes("seed", "struct", "a structural recursion needs no seed; remove it");
}

// The keys that a hint in a Rocq file can have too.
void read_aids(const Fields& fields, Definition& definition, Errors& errors) {
  definition.doc = fields.text("doc", Content::Prose);
  definition.measure = fields.text("measure", Content::Term);
  definition.assume = fields.binders("assume");
  definition.hypotheses = fields.binders("hypotheses");
  definition.domain = fields.text("domain", Content::Term);
  definition.until = fields.text("until", Content::Term);
  definition.bound = fields.text("bound", Content::Term);
  definition.seed = fields.text("seed", Content::Term);
  definition.demand_lemma = fields.text("demand_lemma", Content::QualifiedName);
  definition.lemmas = fields.text("lemmas", Content::Sentences);
  definition.proof = fields.text("proof", Content::Sentences);
  definition.equation = fields.text("equation", Content::QualifiedName);
  check_distinct({&definition.params, &definition.args, &definition.hypotheses}, errors);
  check_distinct({&definition.demand}, errors);
  check_distinct({&definition.assume}, errors);
  check_combinations(fields);
}

Definition read_definition(const Node& node, Errors& errors) {
  const std::size_t errors_before = errors.count();
  Fields fields(node, Record::Definition, errors);
  Definition definition;
  definition.existing = fields.flag("existing");
  // Rocq is then asked for its arguments, its type and its equation.
  const bool is_only_named = definition.existing && fields.find("body") == nullptr;
  definition.name =
      fields.required("name", definition.existing ? Content::QualifiedName : Content::Name);
  definition.args = fields.binders("args");
  definition.structural = fields.text("struct", Content::Name);
  definition.demand = fields.binders("demand");
  if (errors.count() == errors_before && !node.incomplete && !is_only_named) {
    check_arguments(definition, errors);
  }
  definition.params = fields.binders("params");
  if (!is_only_named) {
    definition.type = fields.required("type", Content::Term);
    definition.body = fields.required("body", Content::Term);
  }
  read_aids(fields, definition, errors);
  fields.needs("demand_lemma", "demand", "state the demand that the lemma proves");
  fields.needs("equation", "existing",
               "a new definition gets its equation; remove this, or add `existing: true`");
  return definition;
}

// Comes first, because a later format would have keys that this one does not know.
void check_format(const Node& root, Errors& errors) {
  for (const auto& [key, value] : root.pairs) {
    if (key->text.value != "format") continue;
    const std::optional<Located> format = read_text(*value, "format", Content::Term, errors);
    if (!format || format->value == "1") continue;
    errors.abandon(
        {kUnknownFormat, format->span,
         fmt::format("this version of cocogen does not read format {}", quote(format->value)),
         "write `format: 1`, or use a newer cocogen"});
  }
}

}  // namespace

Definition read_definition_hint(const Node& map, Errors& errors) {
  const Fields fields(map, Record::Definition, errors);
  Definition definition;
  definition.name = map.text;
  definition.structural = fields.text("struct", Content::Name);
  definition.demand = fields.binders("demand");
  read_aids(fields, definition, errors);
  return definition;
}

Type read_type_hint(const Node& map, Errors& errors) {
  const Fields fields(map, Record::Type, errors);
  Type type;
  type.name = map.text;
  type.existing = true;
  type.doc = fields.text("doc", Content::Prose);
  read_equality(fields, type);
  return type;
}

Spec read_model(const Node& root, Errors& errors) {
  constexpr std::string_view kStart = "start it with `module: Name`, with a space after the colon";
  if (root.blank()) {
    errors.abandon({kEmptySpec, root.span(), "this file holds no spec",
                    "start it with `module: Name`, or in XML with `<spec module=\"Name\">`"});
  }
  if (!root.is(Node::Kind::Map)) {
    report_shape(root, "a spec", "a map", kStart, errors);
    throw Abandoned();
  }
  check_format(root, errors);
  const Fields fields(root, Record::Spec, errors);
  Spec spec;
  spec.module = fields.required("module", Content::ModuleName);
  spec.doc = fields.text("doc", Content::Prose);
  spec.imports = fields.texts("imports", Content::Path, "streams.yaml");
  spec.libraries = fields.texts("requires", Content::QualifiedName, "Coq.Lists.List");
  spec.preamble = fields.text("preamble", Content::Sentences);
  spec.postamble = fields.text("postamble", Content::Sentences);
  spec.context = fields.binders("context");
  check_distinct({&spec.context}, errors);
  spec.functors = fields.records("functors", read_functor);
  spec.types = fields.records("types", read_type);
  spec.typable = errors.count() == 0;
  spec.definitions = fields.records("definitions", read_definition);
  spec.checks = fields.texts("checks", Content::Term, "shead ones = 1");
  return spec;
}

}  // namespace cocogen::spec
