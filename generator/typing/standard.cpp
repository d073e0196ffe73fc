#include "typing/standard.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "syntax/parser.hpp"
#include "syntax/tree.hpp"

namespace cocogen::typing {
namespace {

struct Signature {
  std::string_view name;
  std::string_view type;  // Its variables are `A` and `B`, in the order of `@name`.
};

// Each has the lemma `<name>_related` in coq-lib/Standard/Lists.v.
constexpr auto kParametric = std::to_array<Signature>({
    {"nil", "list A"},
    {"cons", "A -> list A -> list A"},
    {"Some", "A -> option A"},
    {"None", "option A"},
    {"inl", "A -> A + B"},
    {"inr", "B -> A + B"},
    {"pair", "A -> B -> A * B"},
    {"fst", "A * B -> A"},
    {"snd", "A * B -> B"},
    {"map", "(A -> B) -> list A -> list B"},
    {"combine", "list A -> list B -> list (A * B)"},
    {"split", "list (A * B) -> list A * list B"},
    {"app", "list A -> list A -> list A"},
    {"rev", "list A -> list A"},
    {"rev_append", "list A -> list A -> list A"},
    {"nth", "nat -> list A -> A -> A"},
    {"nth_error", "list A -> nat -> option A"},
    {"hd", "A -> list A -> A"},
    {"hd_error", "list A -> option A"},
    {"tl", "list A -> list A"},
    {"last", "list A -> A -> A"},
    {"removelast", "list A -> list A"},
    {"length", "list A -> nat"},
    {"firstn", "nat -> list A -> list A"},
    {"skipn", "nat -> list A -> list A"},
    {"repeat", "A -> nat -> list A"},
    {"concat", "list (list A) -> list A"},
    {"flat_map", "(A -> list B) -> list A -> list B"},
    {"filter", "(A -> bool) -> list A -> list A"},
    {"find", "(A -> bool) -> list A -> option A"},
    {"existsb", "(A -> bool) -> list A -> bool"},
    {"forallb", "(A -> bool) -> list A -> bool"},
    {"partition", "(A -> bool) -> list A -> list A * list A"},
    {"fold_right", "(B -> A -> A) -> A -> list B -> A"},
    {"fold_left", "(A -> B -> A) -> list B -> A -> A"},
    {"list_prod", "list A -> list B -> list (A * B)"},
    {"option_map", "(A -> B) -> option A -> option B"},
    {"id", "A -> A"},
    {"Nat.iter", "nat -> (A -> A) -> A -> A"},
});

constexpr auto kDataConstructors = std::to_array<Signature>({
    {"O", "nat"},
    {"S", "nat -> nat"},
    {"true", "bool"},
    {"false", "bool"},
    {"tt", "unit"},
    {"Eq", "comparison"},
    {"Lt", "comparison"},
    {"Gt", "comparison"},
});

constexpr auto kBaseTypes = std::to_array<std::string_view>(
    {"nat", "bool", "unit", "comparison", "Z", "N", "positive", "string", "ascii", "Prop"});

TypePtr to_type(const TermPtr& term) {
  Type type{Former::Host, syntax::head_of(term)->text};
  const bool is_operator = term->kind == syntax::Kind::Operator;
  for (const TermPtr& arg : is_operator ? term->children : syntax::arguments_of(*term)) {
    type.args.push_back(to_type(arg));
  }
  static const std::map<std::string, Former> kFormers{{"->", Former::Arrow},
                                                      {"*", Former::Pair},
                                                      {"+", Former::Sum},
                                                      {"list", Former::List},
                                                      {"option", Former::Option}};
  if (const auto found = kFormers.find(type.name); found != kFormers.end()) {
    type = {found->second, "", type.args};
  } else if (type.name == "A" || type.name == "B") {
    type.former = Former::Parameter;
  }
  return std::make_shared<const Type>(std::move(type));
}

TypePtr type_of(const Signature& signature) {
  Diagnostics none;
  return to_type(syntax::parse_term({std::string(signature.type), {}, {}}, none));
}

Standard describe(const Signature& signature) {
  Standard entry{std::string(signature.name), {"A"}, {}, type_of(signature)};
  if (signature.type.find('B') != std::string_view::npos) entry.variables.emplace_back("B");
  while (entry.result->former == Former::Arrow) {
    entry.args.push_back(entry.result->args[0]);
    entry.result = TypePtr(entry.result->args[1]);
  }
  return entry;
}

}  // namespace

std::string_view without_standard_qualifier(std::string_view name) {
  for (const std::string_view prefix :
       {"Coq.", "Stdlib.", "Corelib.", "Init.", "Lists.", "List.", "Datatypes."}) {
    if (name.starts_with(prefix)) name.remove_prefix(prefix.size());
  }
  return name;
}

const std::vector<Standard>& standard_functions() {
  static const std::vector<Standard> kAll = [] {
    std::vector<Standard> all;
    all.reserve(kParametric.size());
    for (const Signature& signature : kParametric) all.push_back(describe(signature));
    return all;
  }();
  return kAll;
}

const Standard* find_standard(std::string_view name) {
  const std::string_view bare = without_standard_qualifier(name);
  for (const Standard& entry : standard_functions()) {
    if (entry.name == bare) return &entry;
  }
  return nullptr;
}

TypePtr standard_data_type(std::string_view name) {
  static const std::map<std::string_view, TypePtr> kTypes = [] {
    std::map<std::string_view, TypePtr> types;
    for (const Signature& signature : kDataConstructors) types[signature.name] = type_of(signature);
    return types;
  }();
  const auto found = kTypes.find(without_standard_qualifier(name));
  return found == kTypes.end() ? nullptr : found->second;
}

const Family* standard_family(std::string_view constructor) {
  static const std::vector<Family> kFamilies{{"O", "S"},
                                             {"true", "false"},
                                             {"tt"},
                                             {"Some", "None"},
                                             {"nil", "cons"},
                                             {"inl", "inr"},
                                             {"pair"},
                                             {"Eq", "Lt", "Gt"},
                                             {"left", "right"},
                                             {"inleft", "inright"},
                                             {"exist"},
                                             {"existT"},
                                             {"eq_refl"},
                                             {"I"},
                                             {"conj"},
                                             {"Z0", "Zpos", "Zneg"},
                                             {"N0", "Npos"},
                                             {"xI", "xO", "xH"},
                                             {"EmptyString", "String"}};
  const std::string_view bare = without_standard_qualifier(constructor);
  for (const Family& family : kFamilies) {
    if (std::find(family.begin(), family.end(), bare) != family.end()) return &family;
  }
  return nullptr;
}

bool is_base_type(std::string_view name) {
  return std::find(kBaseTypes.begin(), kBaseTypes.end(), name) != kBaseTypes.end();
}

}  // namespace cocogen::typing
