#include "asking/places.hpp"

#include "source/tokens.hpp"
#include "syntax/identifier.hpp"

namespace cocogen::asking {

Places::Places(const Located& text) : whole_(text.slice(0, text.value.size())) {
  for (auto token = source::next_token(text.value, 0); token;
       token = source::next_token(text.value, token->end())) {
    if (token->kind != source::Token::Kind::Word) continue;
    uses_[std::string(syntax::unqualified(token->text))].spans.push_back(
        text.slice(token->begin, token->end()));
  }
}

Span Places::next(const std::string& name, const Span& otherwise) {
  const auto found = uses_.find(name);
  if (found == uses_.end()) return otherwise;
  Uses& uses = found->second;
  return uses.spans[uses.next++ % uses.spans.size()];
}

}  // namespace cocogen::asking
