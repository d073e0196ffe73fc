#pragma once

#include <initializer_list>
#include <string_view>
#include <vector>

#include "spec/errors.hpp"
#include "spec/node.hpp"
#include "spec/spec.hpp"

namespace cocogen::spec {

// Reads the binder list under `key`, which decides whether a name may be bare or implicit.
std::vector<Entry> read_binders(const Node& node, std::string_view key, Errors& errors);

// Refuses a name that occurs twice in lists that share a scope.
void check_distinct(std::initializer_list<const std::vector<Entry>*> lists, Errors& errors);

}  // namespace cocogen::spec
