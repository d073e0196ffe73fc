#pragma once

#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "spec/errors.hpp"
#include "spec/keys.hpp"
#include "spec/node.hpp"

namespace cocogen::spec {

// `role` is "key", "attribute" or "element", and `owner` is what has no such thing.
Diagnostic unknown_key(const Located& key, std::string_view role, std::string_view owner,
                       const std::vector<std::string>& known);

Diagnostic repeated_key(const Located& key, const Span& first);

// A map whose keys have been checked against those of its kind of record.
class RecordView {
 public:
  RecordView(const Node& map, Record kind, Errors& errors);

  // Null if the key is absent.
  [[nodiscard]] const Node* find(std::string_view key) const;

  // The same, but an absent key is an error, unless a misspelling of it has been reported.
  [[nodiscard]] const Node* require(std::string_view key) const;

  // Refuses `key` without `needed`. `why` is the help.
  void needs(std::string_view key, std::string_view needed, std::string_view why) const;

  // Refuses `key` together with `other`.
  void excludes(std::string_view key, std::string_view other, std::string_view why) const;

  // Treats a flag that is false, or a list that is empty, as absent from now on.
  void forget(std::string_view key);

 private:
  void add(const Node::Pair& pair);
  [[nodiscard]] bool may_be_misspelt(std::string_view key) const;

  const Node* map_;
  Record kind_;
  Errors* errors_;
  std::map<std::string_view, Node::Pair> pairs_;
  std::set<std::string, std::less<>> misspelt_;
  bool incomplete_;
};

}  // namespace cocogen::spec
