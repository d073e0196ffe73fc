#include "spec/keys.hpp"

#include <array>

namespace cocogen::spec {
namespace {

constexpr auto kSpecKeys = std::to_array<Key>({
    {"module"},
    {"format"},
    {"doc"},
    {"imports", Shape::Scalars, "import"},
    {"requires", Shape::Scalars, "require"},
    {"preamble"},
    {"postamble"},
    {"context", Shape::Binders, "context"},
    {"functors", Shape::Records, "functor", Record::Functor},
    {"types", Shape::Records, "type", Record::Type},
    {"definitions", Shape::Records, "definition", Record::Definition},
    {"checks", Shape::Scalars, "check"},
});

constexpr auto kFunctorKeys = std::to_array<Key>({{"name"}, {"instance"}, {"map"}});

constexpr auto kTypeKeys = std::to_array<Key>({
    {"name"},
    {"doc"},
    {"params", Shape::Binders, "param"},
    {"indices", Shape::Binders, "index"},
    {"constructors", Shape::Records, "constructor", Record::Constructor},
    {"existing"},
    {"inductive"},
    {"equality"},
    {"equality_lemma"},
    {"extensionality"},
});

// A constructor's name is the key above these in YAML, and an attribute in XML.
constexpr auto kConstructorKeys =
    std::to_array<Key>({{"fields", Shape::Binders, "field"}, {"builds"}});

constexpr auto kDefinitionKeys = std::to_array<Key>({
    {"name"},
    {"doc"},
    {"params", Shape::Binders, "param"},
    {"args", Shape::Binders, "arg"},
    {"type"},
    {"body"},
    {"struct"},
    {"measure"},
    {"demand", Shape::Binders, "demand"},
    {"demand_lemma"},
    {"assume", Shape::Binders, "assume"},
    {"hypotheses", Shape::Binders, "hypothesis"},
    {"domain"},
    {"until"},
    {"bound"},
    {"seed"},
    {"lemmas"},
    {"proof"},
    {"existing"},
    {"equation"},
});

struct Description {
  std::string_view name;
  std::span<const Key> keys;
};

// In the order of `Record`.
constexpr std::array<Description, 5> kRecords{{
    {"spec", kSpecKeys},
    {"functor", kFunctorKeys},
    {"type", kTypeKeys},
    {"constructor", kConstructorKeys},
    {"definition", kDefinitionKeys},
}};

}  // namespace

std::span<const Key> keys_of(Record record) {
  return kRecords.at(static_cast<std::size_t>(record)).keys;
}

std::string_view name_of(Record record) {
  return kRecords.at(static_cast<std::size_t>(record)).name;
}

std::string_view owner_of(std::string_view key) {
  std::string_view owner;
  // The last owner wins, since a stray `name` or `params` most often belongs to a definition.
  for (const Description& record : kRecords) {
    for (const Key& candidate : record.keys) {
      if (candidate.yaml == key) owner = record.name;
    }
  }
  return owner;
}

std::string enumerate(const std::vector<std::string>& names) {
  std::string listed;
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (i > 0) listed += i + 1 == names.size() ? " and " : ", ";
    listed += "`" + names[i] + "`";
  }
  return listed;
}

}  // namespace cocogen::spec
