#include "rocq/paper/notation.hpp"

#include <stdexcept>

#include "rocq/written.hpp"

namespace cocogen::rocq::paper {
namespace {

using namespace gallina;  // NOLINT(google-build-using-namespace)
using Is = Arrow::Kind;

Term or_hole(const core::TermPtr& term) {
  return term ? written(term) : hole();
}

Term named_argument(const std::string& field, const Term& value) {
  return tuple({assignment(field, value)});
}

Binder binder_of(const core::Binder& bound) {
  return binder(written(bound.pattern), written(bound.annotation));
}

Term functor_of(const Arrow& map, Vocabulary& words) {
  return words[map.ctt && map.ctt->is(Ctt::Kind::Option) ? "optionF" : "listF"];
}

Term own_test(Vocabulary& words) {
  const Term test = name(words.fresh("b"));
  return fun({binder(test)}, test);
}

template <class Write>
Term joined(const std::vector<Arrow>& parts, std::string_view combinator, Vocabulary& words,
            Write write) {
  Term whole = write(parts.front(), words);
  for (std::size_t i = 1; i < parts.size(); ++i) {
    whole = words.binary(combinator, whole, write(parts[i], words));
  }
  return whole;
}

// A principle of composition takes the inner function first.
template <class Prove>
Term composed(const std::vector<Arrow>& parts, const Term& principle, Vocabulary& words,
              Prove prove) {
  Term whole = prove(parts.front(), words);
  for (std::size_t i = 1; i < parts.size(); ++i) whole = principle(prove(parts[i], words), whole);
  return whole;
}

Term operation(const Arrow& arrow, Vocabulary& words) {
  const core::Application call = core::as_application(arrow.term);
  const Terms data =
      each_of(call.arguments, [](const core::TermPtr& each) { return written(each); });
  return generated_for(call.global(), "", words)(data).at(arrow.term->span);
}

Term data_function(const Arrow& arrow, Vocabulary& words) {
  if (!arrow.gives_data) {
    return words["cany"](named_argument("C1", words["constC"](hole())), written(arrow.term));
  }
  return words[arrow.arity == 2 ? "cdata2" : "cdata"](written(arrow.term));
}

}  // namespace

Term generated_for(const core::Global& operation, const std::string& suffix, Vocabulary& words) {
  if (const core::Definition* const definition = operation.definition) {
    return words.generated(*definition->module, counterpart(definition->name) + suffix);
  }
  const core::Codata& type = *operation.codata;
  const std::string& own = operation.kind == core::Global::Kind::Constructor
                               ? type.constructors[operation.position].name
                               : type.constructors.front().fields[operation.position].name();
  return words.generated(*type.module, counterpart(own) + suffix);
}

Term ctt_term(const Ctt& ctt, Vocabulary& words) {
  const Terms given = each_of(ctt.arguments, or_hole);
  const Terms parts = each_of(ctt.parts, [&](const Ctt& part) { return ctt_term(part, words); });
  switch (ctt.kind) {
    case Ctt::Kind::Data:
      return words["constC"](given);
    case Ctt::Kind::Leaf:
      return words.generated(*ctt.codata->module, counterpart(ctt.codata->name))(given);
    case Ctt::Kind::Pair:
      return words.binary("prodC", parts[0], parts[1]);
    case Ctt::Kind::Sum:
      return words["sumC"](parts);
    case Ctt::Kind::List:
      return words["listC"](parts);
    case Ctt::Kind::Option:
      return words["optionC"](parts);
    case Ctt::Kind::Function:
      break;
  }
  return words["expC"](given, parts);
}

Term function_type(const Ctt& input, const Ctt& output, Vocabulary& words) {
  return words.binary("cfun", ctt_term(input, words), ctt_term(output, words));
}

Term first_order(const Arrow& arrow, Vocabulary& words) {
  const auto parts = [&] {
    return each_of(arrow.parts, [&](const Arrow& part) { return first_order(part, words); });
  };
  const auto ctt = [&] { return ctt_term(arrow.ctt.value_or(Ctt()), words); };
  switch (arrow.kind) {
    case Is::Identity:
      return words["cid"];
    case Is::First:
      return words["cfst"];
    case Is::Second:
      return words["csnd"];
    case Is::Constant:
      return words["cconst"](arrow.ctt ? named_argument("C2", ctt()) : Term(), written(arrow.term));
    case Is::Data:
      return data_function(arrow, words);
    case Is::Flatten:
      return words["cflat"](ctt());
    case Is::Operation:
      return operation(arrow, words);
    case Is::Compose:
      return joined(arrow.parts, "ccompose", words, first_order);
    case Is::Pair:
      return joined(arrow.parts, "fpair", words, first_order);
    case Is::Product:
      return joined(arrow.parts, "fproduct", words, first_order);
    case Is::When:
      return words["cwhen"](written(arrow.term), parts());
    case Is::Test:
      return words["cnif"](own_test(words), parts());
    case Is::Uncurry:
      return words["cuncurry"](named_argument("C1", words["constC"](hole())),
                               fun({binder_of(arrow.binder)}, parts().front()));
    case Is::Swap:
      return words["ceswap"](fun({binder_of(arrow.binder)}, parts().front()));
    case Is::Curry:
      return words["cecurry"](parts());
    case Is::Project:
      return words["ceproj"](written(arrow.term));
    case Is::Apply:
      return words["ceapp"];
    case Is::Map:
      return words["fmap"](functor_of(arrow, words), parts());
    case Is::Cons:
      return words["ccons"];
    case Is::InjectLeft:
      return words["cinl"];
    case Is::InjectRight:
      return words["cinr"];
    case Is::Let:
      return let(binder_of(arrow.binder), written(arrow.term), parts().front());
    case Is::Self:
      break;
  }
  throw std::logic_error("a recursive call at the first order");
}

Term second_order(const Arrow& arrow, Vocabulary& words) {
  if (!arrow.is_second_order()) return words["sfindep"](first_order(arrow, words));
  const auto parts = [&] {
    return each_of(arrow.parts, [&](const Arrow& part) { return second_order(part, words); });
  };
  switch (arrow.kind) {
    case Is::Self:
      return words["sfself"];
    case Is::Compose:
      return joined(stages(arrow), "sfcompose", words, second_order);
    case Is::Pair:
      return joined(arrow.parts, "sfpair", words, second_order);
    case Is::When:
      return words["sfwhen"](written(arrow.term), parts());
    case Is::Test:
      return words["sfnif"](own_test(words), parts());
    case Is::Curry:
      return words["sfecurry"](parts());
    case Is::Map:
      return words["sfmap"](functor_of(arrow, words), parts());
    case Is::Let:
      return let(binder_of(arrow.binder), written(arrow.term), parts().front());
    default:
      throw std::logic_error("a combinator has no second order");
  }
}

Term first_order_principles(const Arrow& arrow, Vocabulary& words) {
  const auto parts = [&] {
    return each_of(arrow.parts,
                   [&](const Arrow& part) { return first_order_principles(part, words); });
  };
  const auto pruned = [&](const Term& proof) { return words["pruned"](proof); };
  const auto for_all = [&] { return fun({binder(hole())}, parts().front()); };
  switch (arrow.kind) {
    case Is::Identity:
      return words["productive_id"];
    case Is::First:
      return words["productive_fst"];
    case Is::Second:
      return words["productive_snd"];
    case Is::Constant:
      return words["productive_const"];
    case Is::Data:
      return pruned(words[arrow.arity == 2 ? "productive_data2" : "productive_data"]);
    case Is::Flatten:
      return pruned(words["productive_all"]);
    case Is::Operation: {
      const core::Application call = core::as_application(arrow.term);
      const Term lemma = generated_for(call.global(), "_productive", words);
      // Inside its own proof, a lemma has no implicit argument.
      const std::size_t params = arrow.by_induction ? call.global().definition->params.size() : 0;
      return pruned(
          (params > 0 ? explicitly(lemma) : lemma)(holes(params + call.arguments.size())));
    }
    case Is::Compose:
      return composed(arrow.parts, words["productive_compose"], words, first_order_principles);
    case Is::Pair:
      return words["productive_pair"](parts());
    case Is::Product:
      return words["productive_product"](parts());
    case Is::When:
      return words["productive_when"](parts());
    case Is::Test:
      return pruned(words["productive_nif"](parts()));
    case Is::Uncurry:
      return pruned(words["productive_uncurry"](for_all()));
    case Is::Swap:
      return words["productive_eswap"](for_all());
    case Is::Curry:
      return words["productive_ecurry"](parts());
    case Is::Project:
      return words["productive_eproj"];
    case Is::Apply:
      return pruned(words["productive_eapp"]);
    case Is::Map:
      return words["productive_map"](parts());
    case Is::Cons:
      return pruned(words["productive_cons"]);
    case Is::InjectLeft:
      return words["productive_inl"];
    case Is::InjectRight:
      return words["productive_inr"];
    case Is::Let:
      return parts().front();
    case Is::Self:
      break;
  }
  throw std::logic_error("a recursive call at the first order");
}

Term second_order_principles(const Arrow& arrow, Vocabulary& words) {
  if (!arrow.is_second_order()) return words["so_indep"](first_order_principles(arrow, words));
  const auto parts = [&] {
    return each_of(arrow.parts,
                   [&](const Arrow& part) { return second_order_principles(part, words); });
  };
  switch (arrow.kind) {
    case Is::Self:
      return words["so_pruned"](words["so_self"]);
    case Is::Compose:
      return composed(stages(arrow), words["so_compose"], words, second_order_principles);
    case Is::Pair:
      return words["so_pair"](parts());
    case Is::When:
      return words["so_when"](parts());
    case Is::Test:
      return words["so_pruned"](words["so_nif"](parts()));
    case Is::Curry:
      return words["so_ecurry"](parts());
    case Is::Map:
      return words["so_map"](parts());
    case Is::Let:
      return parts().front();
    default:
      throw std::logic_error("a combinator has no second order");
  }
}

}  // namespace cocogen::rocq::paper
