#pragma once

#include <vector>

namespace cocogen::gallina {

// Joins items and lists of items into one list, leaving out the empty items. So a part that is
// only sometimes there needs no `if`: `list_of<Term>(params, has_level ? level : Term(), x)`.
template <class Item, class... Parts>
std::vector<Item> list_of(const Parts&... parts) {
  struct Appender {
    std::vector<Item> items;
    void add(const Item& item) {
      if (!item.empty()) items.push_back(item);
    }
    void add(const std::vector<Item>& more) {
      for (const Item& item : more) add(item);
    }
  } appender;
  (appender.add(parts), ...);
  return std::move(appender.items);
}

// The results of `function` on each item.
template <class Items, class Function>
auto each_of(const Items& items, const Function& function) {
  std::vector<decltype(function(*items.begin()))> results;
  results.reserve(items.size());
  for (const auto& item : items) results.push_back(function(item));
  return results;
}

}  // namespace cocogen::gallina
