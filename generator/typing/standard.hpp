#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "typing/program.hpp"

// What the engine knows of Rocq's standard library. Names may be qualified.
namespace cocogen::typing {

const std::vector<Standard>& standard_functions();
const Standard* find_standard(std::string_view name);

// The type of a constructor of `nat`, `bool`, `unit` or `comparison`, or null.
TypePtr standard_data_type(std::string_view name);

// All the constructors of a type, in order.
using Family = std::vector<std::string>;
const Family* standard_family(std::string_view constructor);

// True of the types that are no alias of any other, such as `nat`.
bool is_base_type(std::string_view name);

// `name` without a qualifier that denotes `List` or `Datatypes`.
std::string_view without_standard_qualifier(std::string_view name);

}  // namespace cocogen::typing
