#pragma once

#include <string_view>

#include "rocq/types/group.hpp"

namespace cocogen::rocq::types {

// The sentences of a group. The last four arguments of each definition are patterns for `scope`.
class Output {
 public:
  // In the module type as a parameter, and in the implementation.
  void promise(const Scope& scope, std::string_view name, std::string_view binders,
               std::string_view type, std::string_view body) {
    const Code statement = quantified(scope(binders), scope(type));
    signature_.push_back(
        Code{"Parameter ", scope(name), " :\n", statement.indented(), "."}.at(span_));
    define("Definition", scope, name, binders, type, body);
  }

  // In the implementation, under a short name that importers do not get.
  void local(const Scope& scope, std::string_view name, std::string_view binders,
             std::string_view type, std::string_view body) {
    define("Local Definition", scope, name, binders, type, body);
  }

  void define(const char* command, const Scope& scope, std::string_view name,
              std::string_view binders, std::string_view type, std::string_view body) {
    const Code statement{scope(binders), " :\n", scope(type), " :=\n"};
    impl({command, " ", scope(name), scope(binders).empty() ? "" : " ",
          statement.indented().indented(), scope(body).indented(), "."});
  }

  void impl(const Code& sentence) { impl_.push_back(sentence.at(span_)); }

  void both(const Code& sentence) {
    signature_.push_back(sentence.at(span_));
    impl(sentence);
  }

  // Rocq's errors in the sentences that follow are reported here, unless a part knows better.
  void blame(const Span& span) { span_ = span; }

  [[nodiscard]] Code signature() const { return lines(signature_); }
  [[nodiscard]] Code implementation() const { return lines(impl_); }

 private:
  Codes signature_;
  Codes impl_;
  Span span_;
};

}  // namespace cocogen::rocq::types
